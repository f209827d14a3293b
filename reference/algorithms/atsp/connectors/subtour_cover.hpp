/// The subtour cover: one rounding of x that reaches out of every component of a partial solution.
/// Proofs: proofs-notes/subtour-cover.md, proofs-notes/cover-degree.md.
#pragma once

#include "algorithms/atsp/connectors/split_circulation.hpp"
#include "algorithms/atsp/laminar/vertebrate_pair.hpp"
#include "contracts/ledger.hpp"

#include <functional>

namespace routecert {

/// Balanced arcs F that leave every part of `partial`.
/// Requires  x is positive and balanced, the backbone meets each set of two or more vertices [vertebrate-pair], and
///           `partial` is balanced, local and off the backbone [partial-solution].
/// Ensures   c(F) ≤ 2·LP + mass(off the backbone), and each component of F that avoids the backbone is local and
///           enters each vertex with y > 0 at most twice.
ArcMultiset subtour_cover(VertebratePair const& pair, ArcMultiset const& partial, Ledger& ledger);

/// Gives z a forced helper vertex in a part where no vertex can be forced.
using CoreStep = std::function<void(SplitCirculation& z, VertexSet const& part, VertexSet const& core)>;

/// The steps that this cover shares with the priced one, with all their contracts but those on cost and degree.
RoundedCover cover_by_rounding(VertebratePair const& pair, ArcMultiset const& partial, CoreStep const& force_helper,
                               Ledger& ledger);

/// How often the arcs enter one vertex at most, among the vertices that count.
int most_entries(Digraph const& graph, ArcMultiset const& arcs, std::function<bool(Vertex)> const& counts);

} // namespace routecert
