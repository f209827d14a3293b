/// The triangle inequality, and the shortcuts that it allows.
#pragma once

#include "graph/cost_graph.hpp"

namespace routecert {

/// Going from `from` to `to` by way of `via` is cheaper than directly, or there is no direct arc.
struct Detour {
    Vertex from;
    Vertex via;
    Vertex to;
};

/// Nothing if the arcs satisfy the triangle inequality. A strongly connected graph is then complete.
std::optional<Detour> cheaper_detour(CostGraph const& graph);

/// The vertices of a walk, each at its first visit only.
std::vector<Vertex> first_visits(std::vector<Vertex> const& walk);

/// The closed walk along `order`.
inline std::vector<Vertex> closed(std::vector<Vertex> order)
{
    if (order.size() > 1)
        order.push_back(order.front());
    return order;
}

/// A closed walk from the same start, without the repeated visits that can be left out at no extra cost.
/// Under the triangle inequality, that is all of them.
std::vector<Vertex> shortcut(CostGraph const& graph, std::vector<Vertex> const& closed_walk);

} // namespace routecert
