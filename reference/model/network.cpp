#include "model/network.hpp"

#include "graph/components.hpp"
#include "graph/dijkstra.hpp"

#include <fmt/core.h>

namespace routecert {

CostGraph network_of(Instance const& instance)
{
    if (auto const& costs = instance.costs)
        return CostGraph::tabulate(instance.n, [&](Vertex tail, Vertex head) {
            return costs->has(tail, head) ? std::optional(costs->at(tail, head)) : std::nullopt;
        });

    std::vector<CostedArc> steps;
    for (auto const& link : instance.links) {
        steps.push_back({link.from, link.to, link.cost});
        if (link.two_way)
            steps.push_back({link.to, link.from, link.cost});
    }
    return graph_of_arcs(instance.n, std::move(steps));
}

std::vector<int> cheapest_links(Instance const& instance, CostGraph const& network)
{
    std::vector<int> link_of_arc(network.arc_count(), none);
    for (int index = static_cast<int>(instance.links.size()) - 1; index >= 0; --index) {
        auto const& link = instance.links[index];
        for (Arc const arc : {network.find(link.from, link.to), link.two_way ? network.find(link.to, link.from) : none})
            if (arc != none && network.cost(arc) == link.cost)
                link_of_arc[arc] = index;
    }
    return link_of_arc;
}

std::string link_name(Instance const& instance, int index, std::function<std::string(Vertex)> const& vertex)
{
    auto const& link = instance.links[index];
    auto const parallel = std::ranges::count_if(instance.links, [&](Link const& other) {
        return std::minmax(other.from, other.to) == std::minmax(link.from, link.to) &&
               (other.from == link.from || other.two_way || link.two_way);
    });
    return (link.two_way ? fmt::format("the edge between {} and {}", vertex(link.from), vertex(link.to))
                         : fmt::format("the arc from {} to {}", vertex(link.from), vertex(link.to))) +
           (parallel > 1 ? fmt::format(" (link {}, counted from 0)", index) : "");
}

void require_mutual_reach(Instance const& instance, CostGraph const& network, std::vector<Vertex> const& vertices)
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
