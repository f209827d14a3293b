/// The fleet search on the tasks of an instance.
#pragma once

#include "algorithms/capacitated/split.hpp"
#include "algorithms/result.hpp"

namespace routecert {

/// Few tasks have few plans, so the steps begin low and soon reach their limit.
long fleet_steps(long tasks);

/// Routes within the capacity that are likely cheaper than `routes`, which cost about `cost`. Without revisits, they
/// step directly from task to task and avoid absent arcs if they can. For a limited fleet, `routes` keep to the limit
/// and so does the result, but its loads need an exact check, since demands may have been rounded.
/// The search ends early at a cost of `enough`.
Routes improve_routes(Routes const& routes, Rational const& cost, Rational const& enough, Run const& run,
                      Rational const& share_of_effort = 1);

/// Goes on polishing a fleet's solution, with far more work than improve_routes, and keeps what is exactly cheaper and
/// feasible. Ends early at a cost of `enough`. Does nothing if `result` has no solution.
void polish_fleet_further(Result& result, Rational const& enough, Run const& run);

/// For a limited fleet: the first routes that a search from `routes` finds within the capacity and the limit, if any.
/// Their loads need that check too.
std::optional<Routes> pack_routes(Routes const& routes, Run const& run);

} // namespace routecert
