#include "improve/polish/fleet/fleet_ruin.hpp"

#include <algorithm>

namespace routecert {

namespace {

constexpr int split_odds = 2;
constexpr int distance_order_odds = 4;

void remove_tasks(FleetState& state, FleetPlan::Spot first, int count)
{
    for (int i = 0; i < count; ++i)
        state.removed.push_back(state.plan.routes()[first.route].visits[first.position + i].task());
    state.plan.erase(first, count);
}

/// Removes a random string of consecutive tasks around `spot`. A split string leaves some in its middle.
void remove_string(FleetState& state, FleetPlan::Spot spot, RuinStyle const& style)
{
    auto& random = state.random;
    int const last = state.plan.routes()[spot.route].last();
    int const count = random.between(1, std::min(last, style.longest_string));
    bool const is_split = style.is_varied && count > 1 && count < last && random.one_in(split_odds);
    int const spared = is_split ? random.between(1, last - count) : 0;
    int const length = count + spared;
    int const earliest = std::max(1, spot.position - length + 1);
    int const latest = std::min(spot.position, last - length + 1);
    int const begin = random.between(earliest, latest);
    int const first_part = is_split ? random.between(1, count - 1) : count;
    remove_tasks(state, {spot.route, begin}, first_part);
    if (is_split)
        remove_tasks(state, {spot.route, begin + spared}, count - first_part);
}

/// A stable sort that asks for no memory.
void sort_removed(std::vector<int>& removed, auto key)
{
    for (std::size_t next = 1; next < removed.size(); ++next)
        for (auto i = next; i > 0 && key(removed[i]) < key(removed[i - 1]); --i)
            std::swap(removed[i], removed[i - 1]);
}

} // namespace

void ruin_fleet(FleetState& state, int seed, RuinStyle const& style)
{
    auto& random = state.random;
    auto& removed = state.removed;
    int const wanted = random.between(2, style.most_tasks);
    removed.clear();
    remove_string(state, state.plan.spot(seed), style);
    for (int const neighbour : state.neighbours[seed]) {
        if (std::ssize(removed) >= wanted)
            break;
        if (auto const spot = state.plan.spot(neighbour); !state.plan.routes()[spot.route].has_changed)
            remove_string(state, spot, style);
    }
    removed = random.shuffled(std::move(removed));
    if (style.is_varied && random.one_in(distance_order_odds)) {
        int const sign = random.one_in(3) ? 1 : -1; // mostly far tasks first, since they shape the routes
        sort_removed(removed, [&](int task) { return sign * state.model.gap(depot_visit, Visit(task)); });
    } else if (random.one_in(2)) { // heavy tasks first, while there is room for them
        sort_removed(removed, [&](int task) { return -state.model.tasks[task].load; });
    }
}

} // namespace routecert
