#include "graph/components.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

namespace routecert {

namespace {

/// Tarjan's algorithm: no arc leads to a higher label.
template <class Graph>
std::vector<int> strong_labels(Graph const& graph)
{
    std::vector<std::pair<unsigned, unsigned>> arcs;
    arcs.reserve(graph.arc_count());
    for (Vertex tail = 0; tail < graph.vertex_count(); ++tail)
        for (Arc const arc : graph.out(tail))
            arcs.emplace_back(tail, graph.head(arc));
    boost::compressed_sparse_row_graph<> const copy(boost::edges_are_sorted, arcs.begin(), arcs.end(),
                                                    graph.vertex_count());
    std::vector<int> labels(graph.vertex_count());
    boost::strong_components(copy, boost::make_iterator_property_map(labels.begin(), get(boost::vertex_index, copy)));
    return labels;
}

} // namespace

Partition Partition::by_label(std::vector<int> const& labels)
{
    Partition result;
    std::vector<int> number(labels.size(), none);
    for (int const label : labels) {
        if (label == none) {
            result.class_of.push_back(none);
            continue;
        }
        if (number[label] == none) {
            number[label] = result.size();
            result.classes.emplace_back();
        }
        result.classes[number[label]].push_back(static_cast<Vertex>(result.class_of.size()));
        result.class_of.push_back(number[label]);
    }
    return result;
}

Vertex DisjointSets::find(Vertex vertex)
{
    while (parent_[vertex] != vertex) {
        parent_[vertex] = parent_[parent_[vertex]];
        vertex = parent_[vertex];
    }
    return vertex;
}

void DisjointSets::join(Vertex first, Vertex second)
{
    first = find(first);
    second = find(second);
    parent_[std::max(first, second)] = std::min(first, second);
    count_ -= first == second ? 0 : 1;
}

void DisjointSets::join(Digraph const& graph, ArcMultiset const& arcs)
{
    for (Arc const arc : arcs)
        join(graph.tail(arc), graph.head(arc));
}

Partition DisjointSets::partition(Vertex left_out)
{
    Vertex const skipped = left_out == none ? none : find(left_out);
    auto const label = [&](Vertex vertex) { return find(vertex) == skipped ? none : find(vertex); };
    return Partition::by_label(mapped(indices(parent_.size()), label));
}

Partition strong_components(Digraph const& graph)
{
    return Partition::by_label(strong_labels(graph));
}

Partition strong_components(CostGraph const& graph)
{
    return Partition::by_label(topological_ranks(graph));
}

std::vector<int> topological_ranks(CostGraph const& graph)
{
    auto ranks = graph.is_complete() ? std::vector<int>(graph.vertex_count(), 0) : strong_labels(graph);
    for (int& rank : ranks)
        rank = graph.vertex_count() - 1 - rank;
    return ranks;
}

VertexSet first_source_component(Digraph const& graph)
{
    auto const components = strong_components(graph);
    std::vector<bool> entered(components.size());
    for (Arc arc = 0; arc < graph.arc_count(); ++arc)
        if (int const head = components.class_of[graph.head(arc)]; head != components.class_of[graph.tail(arc)])
            entered[head] = true;
    return components.classes[std::find(entered.begin(), entered.end(), false) - entered.begin()];
}

} // namespace routecert
