/// Multisets of arcs. One is *balanced* if it enters each vertex as often as it leaves it.
#pragma once

#include "graph/digraph.hpp"
#include "routecert/rational.hpp"

#include <span>

namespace routecert {

bool is_balanced(Digraph const& graph, ArcMultiset const& arcs);

/// The sum of weight[i] over the arcs or vertices i of `list`.
Rational total(std::span<Rational const> weight, std::vector<int> const& list);

/// The ends of the arcs.
VertexSet vertices_of(Digraph const& graph, ArcMultiset const& arcs);

/// The vertices that `path` steps through, from `start` on.
std::vector<Vertex> vertices_along(Digraph const& graph, Vertex start, Path const& path);

/// One closed walk per component of a balanced multiset, from its lowest vertex, that uses each arc once.
std::vector<Path> euler_tours(Digraph const& graph, ArcMultiset const& arcs);

/// A closed walk, split into closed walks that repeat no vertex.
std::vector<Path> circuits(Digraph const& graph, Path const& closed_walk);

} // namespace routecert
