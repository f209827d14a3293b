/// One function per kind of problem.
/// Each checks that the solution is feasible and the bound valid, and recomputes both.
#pragma once

#include "core/tasks.hpp"
#include "core/walk.hpp"

namespace routecert::checker {

/// The solution `walks` costs `cost`, and no solution costs less than `bound`.
struct Proved {
    std::vector<Walk> walks;
    Rational cost;
    Rational bound;
    /// The instance's arcs, where the bound needs them changed: with the node r for the ends of an open ATSP walk, and
    /// with the depot first for CVRP without revisits.
    Graph own_arcs;
    mutable std::optional<TaskMetric> known_metric;

    /// For the four problems with tasks. On a matrix it takes cubic time, so it is made only if it is asked for.
    TaskMetric const& metric(Instance const& instance) const
    {
        return known_metric ? *known_metric : known_metric.emplace(instance);
    }
};

Proved check_atsp(Instance const& instance, Json walks, Json bound);
/// Steiner cycle and rural postman.
Proved check_task_tour(Instance const& instance, Json walks, Json bound);
/// CVRP and CARP.
Proved check_capacitated(Instance const& instance, Json walks, Json bound);
Proved check_prize_collecting(Instance const& instance, Json walks, Json bound);
Proved check_cycle_cover(Instance const& instance, Json walks, Json bound);

} // namespace routecert::checker
