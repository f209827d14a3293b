#include "improve/polish/fleet/fleet_insertion.hpp"

#include <algorithm>

namespace routecert {

namespace {

constexpr int neighbours_to_join = 12;
constexpr int blink_odds = 50; ///< an insertion overlooks one better position in so many

std::optional<WeightMatrix> transposed_unless_symmetric(WeightMatrix const& table)
{
    for (int row = 0; row < table.size(); ++row)
        for (int column = 0; column < row; ++column)
            if (table(row, column) != table(column, row))
                return WeightMatrix(table.size(), [&](int to, int from) { return table(from, to); });
    return std::nullopt;
}

} // namespace

FleetInserter::FleetInserter(FleetState& state)
    : model_(state.model), state_(state), transposed_(transposed_unless_symmetric(model_.travel)),
      arrivals_(transposed_ ? *transposed_ : model_.travel)
{
}

/// The innermost loop. It is FleetModel::fit, but reads only the task's own rows of the tables, which stay cached.
template <bool two_way>
void FleetInserter::look_into(int task, FleetPlan::Spot first, int end, Weight penalty, Insertion& best)
{
    auto const& route = state_.plan.routes()[first.route];
    auto const from = static_cast<int>(model_.tasks[task].from);
    auto const to = static_cast<int>(model_.tasks[task].to);
    auto fixed = penalty + (first.position == 1 ? model_.per_route : 0); // the first gap has that cost too
    for (int position = first.position; position <= end; ++position, fixed = penalty) {
        auto const before = static_cast<int>(model_.exit(route.visits[position - 1]));
        auto const after = static_cast<int>(model_.entry(route.visits[position]));
        auto const forward = arrivals_(from, before) + model_.travel(to, after);
        auto const backward = two_way ? arrivals_(to, before) + model_.travel(from, after) : forward;
        auto const weight = fixed + std::min(forward, backward) - route.gaps[position];
        if (weight < best.weight && (best.spot.route == none || !state_.random.one_in(blink_odds)))
            best = {{first.route, position}, Visit(task, backward < forward), weight};
    }
}

/// Offers the positions of a route from `first` to `end`, both included.
void FleetInserter::consider(int task, FleetPlan::Spot first, int end, Insertion& best)
{
    auto const penalty = state_.loading(first.route, model_.tasks[task].load);
    if (penalty == OverloadPrices::no_room || (penalty > 0 && penalty >= best.weight))
        return;
    if (model_.tasks[task].two_way)
        look_into<true>(task, first, end, penalty, best);
    else
        look_into<false>(task, first, end, penalty, best);
}

void FleetInserter::insert(int task)
{
    Insertion best{{}, Visit(task)};
    for (int route = 0; route < (model_.one_route ? 1 : std::ssize(state_.plan.routes())); ++route)
        consider(task, {route, 1}, state_.plan.routes()[route].last() + 1, best);
    state_.plan.insert(best.spot, best.visit);
}

void FleetInserter::insert_nearby(int task)
{
    Insertion best{{}, Visit(task)};
    for (int const route : state_.plan.changed())
        consider(task, {route, 1}, state_.plan.routes()[route].last() + 1, best);
    for (int const neighbour : state_.nearest(task, neighbours_to_join))
        if (auto const spot = state_.plan.spot(neighbour); !state_.plan.routes()[spot.route].has_changed)
            consider(task, spot, spot.position + 1, best);
    if (best.weight > model_.fit(depot_visit, task, depot_visit).weight)
        insert(task); // a route of its own would be better, so the neighbours are full
    else
        state_.plan.insert(best.spot, best.visit);
}

} // namespace routecert
