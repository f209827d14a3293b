/// The one inequality behind every lower bound.
///
/// A dual has a potential a_v for each node and weights y_U on sets of nodes. With δ(U) the arcs that have exactly one
/// end in U, it is feasible if every arc (u, v) satisfies
///
///     a_v − a_u + Σ{y_U : (u, v) ∈ δ(U)}  ≤  c(u, v).
///
/// Add this up over closed walks: the potentials cancel, so the walks cost at least Σ y_U · (their steps in δ(U)).
/// Each problem says which sets it allows, and how often its solutions must cross them.
#pragma once

#include "base/json.hpp"
#include "core/graph.hpp"

namespace routecert::checker {

struct WeightedSet {
    std::vector<int> members; ///< increasing, and at least one
    Rational y;
    Json place;
};

struct Dual {
    std::vector<Rational> potentials;
    std::vector<WeightedSet> sets;
    Json place;
};

/// The `potentials` and `sets` of an object, for a graph with this many nodes.
Dual read_dual(Json dual, int nodes);

/// Ensures that the dual is feasible. The sets may be any family, and the weights may have any sign.
/// Apart from sorting, it takes O(arcs + Σ|U|) operations if the family is laminar and O(arcs + Σ|U|²) otherwise.
void check_feasible(Graph const& graph, Dual const& dual);

} // namespace routecert::checker
