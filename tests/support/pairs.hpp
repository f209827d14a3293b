/// Laminar instances, vertebrate pairs and partial solutions for tests: stored ones and random ones.
#pragma once

#include "algorithms/atsp/laminar/vertebrate_pair.hpp"
#include "base/random.hpp"
#include "contracts/ledger.hpp"

#include <nlohmann/json_fwd.hpp>

namespace routecert::test {

/// The format is in tests/data/README.md.
LaminarInstance laminar_from(nlohmann::json const& file);
/// The file's `H`.
ArcMultiset partial_from(nlohmann::json const& file, Digraph const& graph);

/// One vertex from each set of two or more, as far as needed.
VertexSet sparse_backbone(LaminarFamily const& family, Random& random);
ArcMultiset random_local_circuits(VertebratePair const& pair, Random& random);

void require_reached(Ledger const& ledger, std::initializer_list<Branch> wanted);

} // namespace routecert::test
