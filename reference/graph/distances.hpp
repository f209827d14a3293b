/// Cheapest paths between some of the vertices of a graph.
#pragma once

#include "graph/cost_graph.hpp"

namespace routecert {

class Distances {
public:
    /// The graph must outlive this.
    Distances(CostGraph const& graph, VertexSet const& among);

    VertexSet const& vertices() const { return vertices_; }
    bool reaches(Vertex from, Vertex to) const { return between(from, to) >= 0; }
    /// Negative if there is no path.
    Rational const& between(Vertex from, Vertex to) const { return table_[place_[from] * size_ + place_[to]]; }
    /// Extends `walk` from its last vertex to `to`, along a cheapest path.
    void extend(std::vector<Vertex>& walk, Vertex to) const;

private:
    CostGraph const& graph_;
    VertexSet vertices_;
    std::size_t size_;
    std::vector<int> place_;
    std::vector<Rational> table_;
};

} // namespace routecert
