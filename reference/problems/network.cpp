#include "problems/network.hpp"

#include "graph/components.hpp"
#include "graph/dijkstra.hpp"

#include <utility>

namespace routecert {

CostGraph network_of(Instance const& instance)
{
    if (auto const& costs = instance.costs)
        return CostGraph::tabulate(instance.n, [&](Vertex tail, Vertex head) {
            return costs->has(tail, head) ? std::optional(costs->at(tail, head)) : std::nullopt;
        });

    std::vector<std::vector<std::pair<Vertex, Rational>>> steps(instance.n);
    for (auto const& link : instance.links) {
        steps[link.from].emplace_back(link.to, link.cost);
        if (link.two_way)
            steps[link.to].emplace_back(link.from, link.cost);
    }
    CostGraph graph;
    for (Vertex tail = 0; tail < instance.n; ++tail) {
        graph.add_vertex();
        std::sort(steps[tail].begin(), steps[tail].end());
        Vertex last = none;
        for (auto const& [head, cost] : steps[tail])
            if (head != tail && std::exchange(last, head) != head)
                graph.add_arc(head, cost);
    }
    return graph;
}

void require_mutual_reach(Instance const& instance, CostGraph const& network, VertexSet const& vertices)
{
    auto const components = strong_components(network);
    for (Vertex to : vertices) {
        Vertex from = vertices.front();
        if (components.class_of[from] == components.class_of[to])
            continue;
        if (dijkstra(network, network.costs(), from).settled[to])
            std::swap(from, to);
        throw NoSolution("there is no path from vertex " + instance.numbering.name(from) + " to vertex " +
                         instance.numbering.name(to));
    }
}

} // namespace routecert
