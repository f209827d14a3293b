/// Polishing: local search from the guaranteed solution, for all seven problems.
#pragma once

#include "improve/polish/base/aim.hpp"

namespace routecert {

/// Replaces the solution only by an exactly cheaper one, so the guarantee stays.
void polish(Result& result, Aim const& aim, Run const& run, Rational const& share_of_effort = 1);

} // namespace routecert
