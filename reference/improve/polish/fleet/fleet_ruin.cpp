#include "improve/polish/fleet/fleet_ruin.hpp"

#include <algorithm>

namespace routecert {

namespace {

constexpr int split_odds = 2;
constexpr int distance_order_odds = 4;

} // namespace

void FleetRuin::remove(FleetPlan::Spot first, int count)
{
    for (int i = 0; i < count; ++i)
        removed_.push_back(state_.plan.routes()[first.route].visits[first.position + i].task());
    state_.plan.erase(first, count);
}

/// Removes a random string of consecutive tasks around `spot`. A split string leaves some in its middle.
void FleetRuin::remove_string(FleetPlan::Spot spot, RuinStyle const& style)
{
    int const last = state_.plan.routes()[spot.route].last();
    int const count = random_.between(1, std::min(last, style.longest_string));
    bool const is_split = style.is_varied && count > 1 && count < last && random_.one_in(split_odds);
    int const spared = is_split ? random_.between(1, last - count) : 0;
    int const length = count + spared;
    int const earliest = std::max(1, spot.position - length + 1);
    int const latest = std::min(spot.position, last - length + 1);
    int const begin = random_.between(earliest, latest);
    int const first_part = is_split ? random_.between(1, count - 1) : count;
    remove({spot.route, begin}, first_part);
    if (is_split)
        remove({spot.route, begin + spared}, count - first_part);
}

/// A stable sort that asks for no memory.
template <class Key>
void FleetRuin::sort_removed(Key key)
{
    for (std::size_t next = 1; next < removed_.size(); ++next)
        for (auto i = next; i > 0 && key(removed_[i]) < key(removed_[i - 1]); --i)
            std::swap(removed_[i], removed_[i - 1]);
}

std::vector<int> const& FleetRuin::around(int seed, RuinStyle const& style)
{
    int const wanted = random_.between(2, style.most_tasks);
    removed_.clear();
    remove_string(state_.plan.spot(seed), style);
    for (int const neighbour : state_.neighbours[seed]) {
        if (std::ssize(removed_) >= wanted)
            break;
        if (auto const spot = state_.plan.spot(neighbour); !state_.plan.routes()[spot.route].has_changed)
            remove_string(spot, style);
    }
    removed_ = random_.shuffled(std::move(removed_));
    if (style.is_varied && random_.one_in(distance_order_odds)) {
        int const sign = random_.one_in(3) ? 1 : -1; // mostly far tasks first, since they shape the routes
        sort_removed([&](int task) { return sign * model_.gap(depot_visit, Visit(task)); });
    } else if (random_.one_in(2)) { // heavy tasks first, while there is room for them
        sort_removed([&](int task) { return -model_.tasks[task].load; });
    }
    return removed_;
}

} // namespace routecert
