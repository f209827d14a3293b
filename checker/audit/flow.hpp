/// A point x of a linear program, and its rows.
#pragma once

#include "audit/multiset.hpp"
#include "core/graph.hpp"

namespace routecert::checker {

struct FlowArc {
    int tail;
    int head;
    Rational x;
};

/// Ensures that the arcs are in increasing order and no loops, that x > 0, and that x is balanced.
std::vector<FlowArc> read_flow(Json list, int nodes);

/// c(tail, head) for an arc of the list, which must be an arc of the graph.
Rational const& cost_in(Graph const& graph, Json list, FlowArc const& arc);

/// Ensures x(δ(U)) ≥ 2·demand[w] for each set U without a source and each w ∈ U. Requires that x is balanced.
void check_cuts(Json place, std::vector<FlowArc> const& arcs, std::vector<int> const& sources,
                std::vector<Rational> const& demand);

} // namespace routecert::checker
