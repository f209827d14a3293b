/// One search that fixes a *nice* path from a vertex to every other: one that visits each set in at most one stretch.
/// Proof: proofs-notes/passages.md.
#pragma once

#include "graph/dijkstra.hpp"

#include <tuple>

namespace routecert {

/// Dijkstra's search, but it finishes each set that it has entered before it takes an arc out of that set.
/// `around(arc)` is the number of the smallest set that holds both ends. The search ends on reaching `target`, if any.
/// Ties go by the order of the vertices, so a search in G[W] finds the same paths as one in G.
template <class Number, class Around>
PathTree<Number> nice_tree(Digraph const& graph, std::span<Number const> cost, Around around, Vertex source,
                           Vertex target = none)
{
    int const n = graph.vertex_count();
    PathTree<Number> tree{std::vector<Number>(n), std::vector<Arc>(n, none), std::vector<bool>(n)};
    using Label = std::tuple<int, Number, Vertex, Vertex, Arc>; // inner sets have higher numbers, and go first
    std::priority_queue<Label, std::vector<Label>, std::greater<>> queue;
    for (queue.emplace(0, 0, source, none, none); !queue.empty();) {
        auto const [level, distance, at, before, last_arc] = queue.top();
        queue.pop();
        if (tree.settled[at])
            continue;
        tree.settled[at] = true;
        tree.distance[at] = distance;
        tree.last_arc[at] = last_arc;
        if (at == target)
            break;
        for (Arc const arc : graph.out(at))
            if (!tree.settled[graph.head(arc)])
                queue.emplace(-around(arc), distance + cost[arc], graph.head(arc), at, arc);
    }
    return tree;
}

} // namespace routecert
