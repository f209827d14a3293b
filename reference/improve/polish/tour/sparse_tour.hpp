/// The tour search on a sparse graph, steered by a dual of the LP, in memory linear in the graph.
#pragma once

#include "algorithms/result.hpp"

namespace routecert {

/// An order of `tasks` that is likely cheaper under the metric d than `order`. They are the run's own, but two-way
/// links may be held to a direction. `guaranteed` lends its bound, its LP solution and the scale of its cost.
/// The search ends early at a cost of `enough`.
std::vector<int> improve_sparse_tour(std::vector<Task> const& tasks, std::vector<int> const& order,
                                     Result const& guaranteed, Rational const& enough, Run const& run);

} // namespace routecert
