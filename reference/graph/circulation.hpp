/// Minimum-cost circulation:
///
///     min Σ cost(e)·f(e):   inflow = outflow at each vertex,   lower(e) ≤ f(e) ≤ upper(e)
#pragma once

#include "graph/digraph.hpp"
#include "routecert/rational.hpp"

namespace routecert {

struct FlowArc {
    Vertex tail;
    Vertex head;
    Rational lower;
    Rational upper;
    Rational cost; ///< at least 0
};

/// The flow on each arc, or nothing if there is no circulation. It is integral if the bounds are.
std::optional<std::vector<Rational>> cheapest_circulation(int vertices, std::vector<FlowArc> const& arcs);

/// Lowers `flow` along cycles of its support until there are none. Returns how many it cancelled.
int cancel_cycles(Digraph const& graph, std::vector<Rational>& flow);

/// Whether the support of `flow` has no cycle.
inline bool is_acyclic(Digraph const& graph, std::vector<Rational> flow)
{
    return cancel_cycles(graph, flow) == 0;
}

} // namespace routecert
