/// Directed multigraphs, and the lists of vertices and arcs that all algorithms speak in.
#pragma once

#include "base/lists.hpp"

#include <algorithm>
#include <vector>

namespace routecert {

using Vertex = int;
using Arc = int;
constexpr int none = -1;

using VertexSet = std::vector<Vertex>; ///< increasing
using ArcMultiset = std::vector<Arc>;  ///< in any order; an arc stands once per copy
using Path = std::vector<Arc>;         ///< each arc starts where the one before it ends

/// 0, 1, ..., count - 1.
std::vector<int> indices(std::size_t count);

inline bool contains(VertexSet const& set, Vertex vertex)
{
    return std::binary_search(set.begin(), set.end(), vertex);
}

/// Where `vertex` stands in `set`, which holds it.
inline int position(VertexSet const& set, Vertex vertex)
{
    return static_cast<int>(std::lower_bound(set.begin(), set.end(), vertex) - set.begin());
}

VertexSet difference(VertexSet const& first, VertexSet const& second);
VertexSet intersection(VertexSet const& first, VertexSet const& second);
/// The members of `list`, sorted and once each.
VertexSet as_set(std::vector<Vertex> list);

template <class Item>
void append(std::vector<Item>& list, std::vector<Item> const& more)
{
    list.insert(list.end(), more.begin(), more.end());
}

template <class Item>
std::vector<Item> concatenated(std::vector<std::vector<Item>> const& lists)
{
    std::vector<Item> result;
    for (auto const& list : lists)
        append(result, list);
    return result;
}

/// table[i] for each i of `list`, such as the same list in another numbering.
template <class Item>
std::vector<Item> translate(std::vector<int> const& list, std::vector<Item> const& table)
{
    return mapped(list, [&](int index) { return table[index]; });
}

/// Vertices and arcs are numbered in the order they were added.
class Digraph {
public:
    explicit Digraph(int vertices = 0) : out_(vertices), in_(vertices) {}

    Vertex add_vertex();
    Arc add_arc(Vertex tail, Vertex head);

    int vertex_count() const { return static_cast<int>(out_.size()); }
    int arc_count() const { return static_cast<int>(tail_.size()); }
    Vertex tail(Arc arc) const { return tail_[arc]; }
    Vertex head(Arc arc) const { return head_[arc]; }
    std::vector<Arc> const& out(Vertex vertex) const { return out_[vertex]; }
    std::vector<Arc> const& in(Vertex vertex) const { return in_[vertex]; }

private:
    std::vector<Vertex> tail_, head_;
    std::vector<std::vector<Arc>> out_, in_;
};

/// G[U]. Its vertex i is the i-th member of U.
struct Subgraph {
    Digraph graph;
    std::vector<Arc> original; ///< for each of its arcs
};

Subgraph induced(Digraph const& graph, VertexSet const& members);

} // namespace routecert
