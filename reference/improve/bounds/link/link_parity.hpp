/// Exact separation of parity cuts, after Padberg and Rao: if one is violated, so is one of a Gomory–Hu tree's cuts.
#pragma once

#include "improve/bounds/link/link_graph.hpp"

namespace routecert {

/// Sets that an odd number of tasks leave. If `crossings` cross any such set less than once, one of these is such a
/// set, unless it lies in a huge component of the crossed links. Adds its work to `steps`.
std::vector<std::vector<Vertex>> odd_sets(LinkGraph const& graph, std::vector<double> const& crossings, long& steps);

} // namespace routecert
