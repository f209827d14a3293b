#include "improve/polish/fleet/fleet_state.hpp"

namespace routecert {

namespace {

constexpr std::size_t neighbours_to_ruin = 40;

/// For each task, those with the cheapest round trips to it. The depot cannot move, so it is nobody's neighbour.
std::vector<std::vector<int>> neighbouring_tasks(FleetModel const& model)
{
    constexpr Weight beyond_any_round_trip = 4 * forbidden;
    WeightMatrix const round_trips(model.size(), [&](int task, int other) {
        return other == depot_visit.task() ? beyond_any_round_trip : model.fit(Visit(task), other, Visit(task)).weight;
    });
    std::size_t const others = model.size() - 2; // neither the task itself nor the depot
    return round_trips.nearest(std::min(neighbours_to_ruin, others));
}

} // namespace

FleetState::FleetState(FleetModel const& model, FleetPlan start)
    : plan(std::move(start)), prices(model, plan), neighbours(neighbouring_tasks(model))
{
}

} // namespace routecert
