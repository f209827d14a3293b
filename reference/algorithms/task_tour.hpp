/// One closed walk: ATSP itself, and by Theorem 1 of the paper Steiner cycle and rural postman, as ATSP on the metric
/// of the tasks. Proofs: proofs-notes/atsp.md, proofs-notes/task-tour.md.
#pragma once

#include "algorithms/result.hpp"
#include "algorithms/tasks.hpp"

namespace routecert {

/// The ATSP algorithm on d, with its walk cut down to the first visits. There must be a task.
/// Ensures   d(order) ≤ α·LP, and LP is at least the traversal cost of the
///           two-way tasks if there are two tasks or more.
Derivation tour_of_tasks(TaskMetric const& tasks, Run const& run);

/// The walks that serve each of `orders`.
/// Ensures   they cost at most Σ d(order) plus the traversal cost of the two-way tasks, service aside.
Solution expand(TaskMetric const& tasks, std::vector<std::vector<int>> const& orders, Run const& run);

/// Throws NoSolution unless the graph is strongly connected.
Result solve_salesman(Run const& run);
Result solve_task_tour(Run const& run);

} // namespace routecert
