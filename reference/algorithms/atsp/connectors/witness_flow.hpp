/// The witness flow f, which leads everything that enters a set of the family on to the backbone:
///
///     f = x where the rank rises,   f = 0 where it falls,   0 ≤ f ≤ x elsewhere,   outflow ≥ inflow off B
///
/// Proof: proofs-notes/witness-flow.md.
#pragma once

#include "algorithms/atsp/laminar/vertebrate_pair.hpp"
#include "contracts/ledger.hpp"

namespace routecert {

/// The one that crosses the boundaries of `parts` least, and among those has the least Σ f.
/// Ensures   it exists, and its support is acyclic.
std::vector<Rational> witness_flow(VertebratePair const& pair, Partition const& parts, Ledger& ledger);

} // namespace routecert
