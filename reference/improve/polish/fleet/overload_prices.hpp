/// What a search pays for loading a route beyond the capacity. An unlimited fleet never needs to. A limited one may be
/// so full that every way from one packing to another leads through overloads.
#pragma once

#include "improve/polish/fleet/fleet_plan.hpp"

namespace routecert {

/// Each route has its own price, which rises while the route is overloaded. So an overload that cannot be mended where
/// it is moves on to other routes. All prices fall while none is overloaded.
class OverloadPrices {
public:
    /// In place of a penalty, where no overload is allowed. The sum of two still fits.
    static constexpr Weight no_room = Weight(1) << 60;

    OverloadPrices(FleetModel const& model, FleetPlan const& start);

    /// What the penalty of a route gains if its load goes from `before` to `after`.
    Weight change(int route, std::int64_t before, std::int64_t after) const
    {
        if (prices_.empty())
            return after <= capacity_ ? 0 : no_room;
        return penalty(route, after) - penalty(route, before);
    }
    /// The weight of the plan with its penalties.
    Weight charged(FleetPlan const& plan) const;
    /// After each step, with the plan that the search goes on from.
    void adapt(FleetPlan const& plan);
    /// In place of adapt(), for a long search from a plan that fits: all routes keep one price, which settles where
    /// the plan fits for a set share of the time.
    void adapt_together(FleetPlan const& plan);

private:
    Weight penalty(int route, std::int64_t load) const
    {
        if (load <= capacity_)
            return 0;
        return static_cast<Weight>(__int128_t(prices_[route]) * (load - capacity_ + least_overload_) >> load_bits_);
    }

    std::int64_t capacity_;
    std::int64_t least_overload_; ///< added to each, so that even the smallest has a penalty
    int load_bits_;               ///< a price is for a load of 2 to this power, which is about the capacity
    Weight highest_ = 0;          ///< up to this price, all penalties together stay below no_room
    long steps_overloaded_ = 0;   ///< since all routes last fitted
    std::vector<Weight> prices_;  ///< none for an unlimited fleet
};

} // namespace routecert
