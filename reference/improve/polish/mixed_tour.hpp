/// Polishing a postman's tour with two-way tasks, by moves that choose directions.
///
/// These are the fleet search's, which needs a table. So it gets one region of the graph at a time, and each stretch of
/// the tour outside the region is a single one-way task to it.
#pragma once

#include "algorithms/result.hpp"
#include "improve/polish/fleet/fleet_plan.hpp"

namespace routecert {

/// An order of the tasks that is likely cheaper than `tour`, which costs about `cost`. Ends early at `enough`.
std::vector<int> improve_mixed_tour(std::vector<Visit> tour, Rational const& cost, Rational const& enough,
                                    Run const& run);

} // namespace routecert
