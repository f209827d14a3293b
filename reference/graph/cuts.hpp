/// The minimum-cut search behind every LP here. A set U is *starved* if
///
///     capacity(arcs that enter U) + supply(U)  <  need(w)   for some w in U.
#pragma once

#include "graph/digraph.hpp"
#include "routecert/rational.hpp"

namespace routecert {

template <class Number>
struct ArcValue {
    Vertex tail;
    Vertex head;
    Number value;
};

struct StarvedSet {
    VertexSet members;
    Vertex needy; ///< w
};

/// Some starved sets. With Rational it finds at least one if there is one; with double it overlooks slight cases.
template <class Number>
std::vector<StarvedSet> starved_sets(std::vector<ArcValue<Number>> const& capacities, std::vector<Number> supply,
                                     std::vector<Number> const& need);

} // namespace routecert
