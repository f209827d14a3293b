#include "algorithms/capacitated/packing.hpp"

#include "algorithms/tasks.hpp"
#include "base/wording.hpp"
#include "exact/exact_text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace routecert {

namespace {

[[noreturn]] void refuse_fleet(Instance const& instance, std::string const& cause, Rational const& needed)
{
    throw NoSolution(fmt::format("{}, so at least {} routes of capacity {} are needed, but the limit is {}", cause,
                                 needed.str(), exact_text(instance.capacity),
                                 counted(instance.vehicles.value(), "vehicle")));
}

/// A route holds at most ⌊D/t⌋ demands of t or more. `demands` are positive and increase.
void require_places(Instance const& instance, std::vector<Rational> const& demands)
{
    for (auto least = demands.begin(); least != demands.end(); ++least) {
        auto const count = demands.end() - least;
        auto const per_route = (instance.capacity / *least).floor();
        if (auto const needed = (count / per_route).ceil(); needed > instance.vehicles.value())
            refuse_fleet(instance, fmt::format("{} demands are {} or more", count, exact_text(*least)), needed);
    }
}

/// Among the demands of t or more, one above D − t has a route to itself.
void require_room(Instance const& instance, std::vector<Rational> const& demands, Rational shared)
{
    auto const& capacity = instance.capacity;
    auto alone = demands.end(); // from here on; `shared` is the sum from `least` up to here
    for (auto least = demands.begin(); least != alone && 2 * *least <= capacity; shared -= *least++) {
        while (alone[-1] + *least > capacity)
            shared -= *--alone;
        auto const lonely = demands.end() - alone;
        if (auto const needed = lonely + (shared / capacity).ceil(); needed > instance.vehicles.value())
            refuse_fleet(instance,
                         fmt::format("no demand of {} or more fits beside any of the {} largest, and the other such "
                                     "demands add up to {}",
                                     exact_text(*least), lonely, exact_text(shared)),
                         needed);
    }
}

} // namespace

void require_enough_vehicles(Instance const& instance)
{
    if (!instance.vehicles)
        return;
    std::vector<Rational> demands;
    Rational sum;
    for (auto const& task : tasks_of(instance))
        if (task.demand > 0)
            sum += demands.emplace_back(task.demand);
    if (auto const needed = (sum / instance.capacity).ceil(); needed > *instance.vehicles)
        refuse_fleet(instance, "the total demand is " + exact_text(sum), needed);
    std::sort(demands.begin(), demands.end());
    require_places(instance, demands);
    require_room(instance, demands, sum);
}

} // namespace routecert
