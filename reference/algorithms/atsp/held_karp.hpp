/// The LP of ATSP, for closed walks:
///
///     min c(x):   x balanced,   x(δ(U)) ≥ 2 for ∅ ≠ U ≠ V,   x ≥ 0
///
/// It has no degree equations, so its dual has y ≥ 0 on single vertices too, as the algorithm needs.
/// Proof: proofs-notes/cut-lp.md.
#pragma once

#include "lp/cut_lp.hpp"

namespace routecert {

/// A row for each single vertex, under a ceiling that no closed walk reaches.
/// From `first_equation` on, if that is given, they are degree equations: the LP is then that of Hamiltonian cycles.
CutModel held_karp_model(CostGraph const& graph, Vertex first_equation = none);

/// Violated rows x(δ(U)) ≥ 2 for sets U that avoid `roots`.
template <class Number>
std::vector<CutRow> rootless_cuts(int vertices, VertexSet const& roots, Point<Number> const& point)
{
    std::vector<Number> supply(vertices);
    for (Vertex const root : roots)
        supply[root] = vertices; // more than all others can draw
    return mapped(starved_sets(point.x, std::move(supply), std::vector<Number>(vertices, 1)),
                  [](auto const& set) { return CutRow{set.members}; });
}

/// Violated rows x(δ(U)) ≥ 2, each by its smaller side.
template <class Number>
std::vector<CutRow> subtour_cuts(int vertices, Point<Number> const& point)
{
    auto rows = rootless_cuts(vertices, {0}, point);
    for (auto& row : rows)
        if (2 * std::ssize(row.members) > vertices)
            row.members = difference(indices(vertices), row.members);
    return rows;
}

/// Requires  the graph is strongly connected [graph-strong]. The result then has a point.
CutOptimum held_karp(CostGraph const& graph, Ledger& ledger, UnlistedArcs const* unlisted = nullptr);

} // namespace routecert
