/// The fleet search on the tasks of an instance.
#pragma once

#include "problems/result.hpp"
#include "problems/split.hpp"

namespace routecert {

/// Routes within the capacity that are likely cheaper than `routes`, which cost about `cost`. Without revisits, they
/// step directly from task to task and avoid absent arcs if they can.
Routes improve_routes(Routes const& routes, Rational const& cost, Rational const& bound, Run const& run);

} // namespace routecert
