/// Cutting a tour C of the tasks into routes within the capacity D. Task 0 is the depot.
/// Proofs: proofs-notes/greedy-split.md, proofs-notes/optimal-split.md.
#pragma once

#include "algorithms/tasks.hpp"

namespace routecert {

/// The tasks of each route, without the depot.
using Routes = std::vector<std::vector<int>>;

/// Σ q_v·(d(O, v) + d(v, O))/D: each customer's share of a trip from the depot and back. No solution beats it.
Rational radial_bound(TaskMetric const& tasks, Rational const& capacity);

/// Algorithm 1 of the paper. A route fills up until a task does not fit; that task gets a route alone.
/// The routes cost at most 3·d(C) + 2·radial.
Routes greedy_split(TaskMetric const& tasks, Rational const& capacity, std::vector<int> const& customers);

/// The cheapest cuts, by a shortest path over the cut points. The routes cost at most d(C) + 2·radial.
Routes optimal_split(TaskMetric const& tasks, Rational const& capacity, std::vector<int> const& customers);

/// Each route as a cyclic order that begins with the depot.
std::vector<std::vector<int>> from_depot(Routes routes);

} // namespace routecert
