/// Exact optima of small instances by dynamic programming. It shares no algorithm with the solver that it judges.
#pragma once

#include "routecert/instance.hpp"

namespace routecert {

/// Nothing if the instance has no solution. Takes about 2^n·n² steps.
std::optional<Rational> brute_force_optimum(Instance const& instance);

} // namespace routecert
