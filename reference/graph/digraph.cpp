#include "graph/digraph.hpp"

#include <iterator>
#include <numeric>

namespace routecert {

std::vector<int> indices(std::size_t count)
{
    std::vector<int> list(count);
    std::iota(list.begin(), list.end(), 0);
    return list;
}

VertexSet difference(VertexSet const& first, VertexSet const& second)
{
    VertexSet result;
    std::set_difference(first.begin(), first.end(), second.begin(), second.end(), std::back_inserter(result));
    return result;
}

VertexSet intersection(VertexSet const& first, VertexSet const& second)
{
    VertexSet result;
    std::set_intersection(first.begin(), first.end(), second.begin(), second.end(), std::back_inserter(result));
    return result;
}

VertexSet as_set(std::vector<Vertex> list)
{
    std::sort(list.begin(), list.end());
    list.erase(std::unique(list.begin(), list.end()), list.end());
    return list;
}

Vertex Digraph::add_vertex()
{
    out_.emplace_back();
    in_.emplace_back();
    return vertex_count() - 1;
}

Arc Digraph::add_arc(Vertex tail, Vertex head)
{
    Arc const arc = arc_count();
    tail_.push_back(tail);
    head_.push_back(head);
    out_[tail].push_back(arc);
    in_[head].push_back(arc);
    return arc;
}

Subgraph induced(Digraph const& graph, VertexSet const& members)
{
    Subgraph result{Digraph(static_cast<int>(members.size())), {}};
    for (Vertex tail = 0; tail < result.graph.vertex_count(); ++tail)
        for (Arc const arc : graph.out(members[tail]))
            if (contains(members, graph.head(arc))) {
                result.graph.add_arc(tail, position(members, graph.head(arc)));
                result.original.push_back(arc);
            }
    return result;
}

} // namespace routecert
