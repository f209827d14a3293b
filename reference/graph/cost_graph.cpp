#include "graph/cost_graph.hpp"

#include <stdexcept>
#include <tuple>

namespace routecert {

Vertex CostGraph::tail(Arc arc) const
{
    return static_cast<Vertex>(std::upper_bound(first_.begin(), first_.end(), arc) - first_.begin()) - 1;
}

Arc CostGraph::find(Vertex tail, Vertex head) const
{
    auto const arcs = out(tail);
    if (arcs.size() == vertex_count() - 1)
        return head == tail ? none : arcs.first + head - (head > tail ? 1 : 0);
    auto const end = head_.begin() + arcs.last;
    auto const found = std::lower_bound(head_.begin() + arcs.first, end, head);
    return found != end && *found == head ? static_cast<Arc>(found - head_.begin()) : none;
}

Rational CostGraph::cost_along(std::vector<Vertex> const& vertices) const
{
    Rational total;
    for (std::size_t i = 1; i < vertices.size(); ++i) {
        Arc const arc = find(vertices[i - 1], vertices[i]);
        if (arc == none)
            throw std::logic_error("a walk steps along an arc that does not exist");
        total += cost(arc);
    }
    return total;
}

CostGraph with_arcs(CostGraph const& graph, std::vector<CostedArc> arcs)
{
    for (Vertex tail = 0; tail < graph.vertex_count(); ++tail)
        for (Arc const arc : graph.out(tail))
            arcs.push_back({tail, graph.head(arc), graph.cost(arc)});
    return graph_of_arcs(graph.vertex_count(), std::move(arcs));
}

CostGraph graph_of_arcs(int vertices, std::vector<CostedArc> arcs)
{
    std::sort(arcs.begin(), arcs.end(), [](CostedArc const& a, CostedArc const& b) {
        return std::tie(a.tail, a.head, a.cost) < std::tie(b.tail, b.head, b.cost);
    });
    CostGraph result;
    auto arc = arcs.begin();
    for (Vertex tail = 0; tail < vertices; ++tail) {
        result.add_vertex();
        for (Vertex last = none; arc != arcs.end() && arc->tail == tail; last = arc->head, ++arc)
            if (arc->head != last && arc->head != tail)
                result.add_arc(arc->head, std::move(arc->cost));
    }
    return result;
}

std::vector<CostedArc> reversed_arcs(std::vector<CostedArc> arcs)
{
    for (auto& arc : arcs)
        std::swap(arc.tail, arc.head);
    return arcs;
}

CostGraph with_arcs_reversed(CostGraph const& graph)
{
    std::vector<std::vector<std::pair<Vertex, Arc>>> into(graph.vertex_count());
    for (Vertex tail = 0; tail < graph.vertex_count(); ++tail)
        for (Arc const arc : graph.out(tail))
            into[graph.head(arc)].emplace_back(tail, arc);
    CostGraph result;
    for (auto const& arcs : into) {
        result.add_vertex();
        for (auto const& [tail, arc] : arcs)
            result.add_arc(tail, graph.cost(arc));
    }
    return result;
}

} // namespace routecert
