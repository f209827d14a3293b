/// Cheapest paths under costs >= 0, in a Digraph or a CostGraph, with rational or integer costs.
#pragma once

#include "graph/digraph.hpp"

#include <optional>
#include <queue>
#include <span>

namespace routecert {

template <class Number>
struct PathTree {
    std::vector<Number> distance;
    std::vector<Arc> last_arc;
    std::vector<bool> settled; ///< the other entries mean something only where this is set

    template <class Graph>
    Path path_to(Graph const& graph, Vertex target) const
    {
        Path path;
        for (Arc arc = last_arc[target]; arc != none; arc = last_arc[graph.tail(arc)])
            path.push_back(arc);
        std::reverse(path.begin(), path.end());
        return path;
    }
};

/// A graph with each arc turned round, for a search towards a vertex.
struct TurnedDigraph {
    Digraph const& graph;

    int vertex_count() const { return graph.vertex_count(); }
    std::vector<Arc> const& out(Vertex vertex) const { return graph.in(vertex); }
    Vertex head(Arc arc) const { return graph.tail(arc); }
};

/// Uses the arcs with `usable(arc)`, and ends after settling a vertex with `done(vertex, distance)`.
template <class Graph, class Number, class Usable, class Done>
PathTree<Number> dijkstra(Graph const& graph, std::span<Number const> cost, Vertex source, Usable usable, Done done)
{
    int const n = graph.vertex_count();
    PathTree<Number> tree{std::vector<Number>(n), std::vector<Arc>(n, none), std::vector<bool>(n)};
    using Queued = std::pair<Number, Vertex>;
    std::priority_queue<Queued, std::vector<Queued>, std::greater<>> queue;
    for (queue.emplace(0, source); !queue.empty();) {
        Vertex const tail = queue.top().second;
        queue.pop();
        if (tree.settled[tail])
            continue;
        tree.settled[tail] = true;
        if (done(tail, tree.distance[tail]))
            break;
        for (Arc const arc : graph.out(tail)) {
            Vertex const head = graph.head(arc);
            if (tree.settled[head] || !usable(arc))
                continue;
            Number const distance = tree.distance[tail] + cost[arc];
            if (tree.last_arc[head] == none || distance < tree.distance[head]) {
                tree.distance[head] = distance;
                tree.last_arc[head] = arc;
                queue.emplace(distance, head);
            }
        }
    }
    return tree;
}

template <class Graph, class Number>
PathTree<Number> dijkstra(Graph const& graph, std::span<Number const> cost, Vertex source)
{
    return dijkstra(
        graph, cost, source, [](Arc) { return true; }, [](Vertex, Number const&) { return false; });
}

/// Nothing if no path of usable arcs leads from `source` to `target`.
template <class Graph, class Number, class Usable>
std::optional<Path> cheapest_path(Graph const& graph, std::span<Number const> cost, Vertex source, Vertex target,
                                  Usable usable)
{
    auto const tree = dijkstra(graph, cost, source, usable, [&](Vertex at, Number const&) { return at == target; });
    return tree.settled[target] ? std::optional(tree.path_to(graph, target)) : std::nullopt;
}

} // namespace routecert
