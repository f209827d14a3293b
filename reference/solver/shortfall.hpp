/// What an answer lacks of what was asked for, and why. `solve` and `certify` say it alike.
#pragma once

#include "improve/polish/base/aim.hpp"

namespace routecert {

/// Sets `stopped` if a limit has kept the run from a goal: the guarantee, optimality, a gap or the decision of a claim.
/// Adds the notices on that, on any other early end, and on a gap that is missed.
void add_shortfall(Answer& answer, Result const& ours, Instance const& instance, Options const& options,
                   Aim const& aim);

} // namespace routecert
