/// What the parts of the search over routes work on together.
#pragma once

#include "base/random.hpp"
#include "improve/polish/fleet/overload_prices.hpp"

#include <span>

namespace routecert {

struct FleetState {
    std::span<int const> nearest(int task, std::size_t count) const
    {
        return std::span(neighbours[task]).first(std::min(count, neighbours[task].size()));
    }
    /// What the penalty of a route gains with so much more load.
    Weight loading(int route, std::int64_t extra) const
    {
        auto const load = plan.routes()[route].load();
        return prices.change(route, load, load + extra);
    }

    FleetModel const& model;
    Random& random;
    FleetPlan plan;
    OverloadPrices prices;
    std::vector<std::vector<int>> neighbours; ///< of each task, the nearest first
    std::vector<int> removed;                 ///< the tasks that the last ruin took out, in the order to put them back
};

} // namespace routecert
