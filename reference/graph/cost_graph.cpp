#include "graph/cost_graph.hpp"

#include <stdexcept>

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

} // namespace routecert
