/// Components, with and without regard to direction.
#pragma once

#include "graph/cost_graph.hpp"

namespace routecert {

/// Classes of vertices, numbered in the order of their lowest members.
struct Partition {
    std::vector<int> class_of;
    std::vector<VertexSet> classes;

    /// Vertices with equal labels form a class. Labels are less than the number of vertices, or `none` for no class.
    static Partition by_label(std::vector<int> const& labels);
    int size() const { return static_cast<int>(classes.size()); }
    VertexSet lowest_members() const
    {
        return mapped(classes, [](auto const& members) { return members[0]; });
    }
};

/// Components that ignore direction, as they grow.
class DisjointSets {
public:
    explicit DisjointSets(int size) : parent_(indices(size)), count_(size) {}

    /// The lowest member of the component.
    Vertex find(Vertex vertex);
    void join(Vertex first, Vertex second);
    void join(Digraph const& graph, ArcMultiset const& arcs);
    int count() const { return count_; }
    /// Without the component of `left_out`, if that is given.
    Partition partition(Vertex left_out = none);

private:
    std::vector<Vertex> parent_;
    int count_;
};

Partition strong_components(Digraph const& graph);
Partition strong_components(CostGraph const& graph);

/// For each vertex, the place of its strong component in an order that no arc runs against.
std::vector<int> topological_ranks(CostGraph const& graph);

/// The first strong component that no arc enters.
VertexSet first_source_component(Digraph const& graph);

} // namespace routecert
