#include "improve/polish/fleet/overload_prices.hpp"

#include <algorithm>
#include <bit>

namespace routecert {

namespace {

// In one step, a price changes by one part in so many.
constexpr int rise_when_stuck = 64;
constexpr int rise_when_overloaded = 1024;
constexpr int fall_when_all_fit = 256;
constexpr int fall_when_others_overflow = 4096;
constexpr int common_rise = 128;
constexpr int common_fall = 64;

/// Slow changes give the cheapest plans, but may never lead back to one that fits.
constexpr int steps_until_stuck = 200;
constexpr int overloads_per_capacity = 256; ///< the least overload counts as one of so many parts

constexpr Weight lowest_price = 1 << 12; ///< so that each of those parts is more than 0

} // namespace

OverloadPrices::OverloadPrices(FleetModel const& model, FleetPlan const& start)
    : capacity_(model.capacity), least_overload_(model.capacity / overloads_per_capacity),
      load_bits_(static_cast<int>(std::bit_width(static_cast<std::uint64_t>(model.capacity))))
{
    if (!model.most_routes)
        return;
    highest_ = no_room / 4 / model.size();
    // A whole vehicle's load begins at the weight of the whole plan.
    prices_.assign(*model.most_routes, std::clamp(start.weight(), lowest_price, highest_));
}

Weight OverloadPrices::charged(FleetPlan const& plan) const
{
    auto weight = plan.weight();
    for (int route = 0; route < std::min(std::ssize(prices_), std::ssize(plan.routes())); ++route)
        weight += penalty(route, plan.routes()[route].load());
    return weight;
}

void OverloadPrices::adapt(FleetPlan const& plan)
{
    if (prices_.empty())
        return;
    bool const fits = !plan.is_overloaded();
    steps_overloaded_ = fits ? 0 : steps_overloaded_ + 1;
    int const rise = steps_overloaded_ < steps_until_stuck ? rise_when_overloaded : rise_when_stuck;
    int const fall = fits ? fall_when_all_fit : fall_when_others_overflow;
    for (int route = 0; auto& price : prices_) {
        bool const overflows = route < std::ssize(plan.routes()) && plan.routes()[route].load() > capacity_;
        price += overflows ? price / rise : -price / fall;
        ++route;
    }
    int const divisor = std::ranges::max(prices_) > highest_ ? 2 : 1; // which keeps their proportions
    for (auto& price : prices_)
        price = std::max(price / divisor, lowest_price);
}

void OverloadPrices::adapt_together(FleetPlan const& plan)
{
    if (prices_.empty())
        return;
    auto const price = prices_.front();
    auto const change = plan.is_overloaded() ? price / common_rise : -price / common_fall;
    std::ranges::fill(prices_, std::clamp(price + change, lowest_price, highest_));
}

} // namespace routecert
