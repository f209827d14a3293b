/// The graph of an instance, with the cheapest way to step from each vertex to each other.
#pragma once

#include "graph/cost_graph.hpp"
#include "routecert/instance.hpp"

namespace routecert {

CostGraph network_of(Instance const& instance);

/// Throws NoSolution, naming two of `vertices`, unless they can all reach each other.
void require_mutual_reach(Instance const& instance, CostGraph const& network, VertexSet const& vertices);

} // namespace routecert
