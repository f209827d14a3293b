/// The optima of the auxiliary problems that the paper reduces to, by brute force.
#pragma once

#include "routecert/instance.hpp"

namespace routecert {

/// The optimum once each task is a vertex, in the middle of its link: of ATSP on the tasks, or of CVRP for a fleet.
/// Requires  the instance is within the reach of the brute force [small-instance], and has a task or a depot, and a
///           solution [optimum-exists].
Rational reduced_optimum(Instance const& instance);

/// Σ t over the two-way tasks.
Rational two_way_traversal(Instance const& instance);

/// The least, over all sets S of k vertices, of the cheapest cover whose every component meets S.
/// Requires  the cycle cover is within the reach of the brute force [small-instance],
///           and has a solution [optimum-exists].
Rational least_rooted_optimum(Instance const& instance);

} // namespace routecert
