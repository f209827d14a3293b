/// From wherever the floating-point solver stands to a dual that is exactly feasible.
#pragma once

#include "lp/master.hpp"

namespace routecert {

/// Does the work when it is called, once, which may be after the master has gone on.
using Repair = std::function<std::optional<CutOptimum>()>;

/// The guide's present dual, rounded to a binary grid and lowered until it overprices no arc, listed or not. One that
/// is nearly feasible loses little; one that is so far off that this takes too long yields nothing.
///
/// The result has no point, and its value is Σ 2·y·need. That bounds the LP only if there are no extra variables, whose
/// prices are the caller's matter.
Repair planned_repair(Master& master);

} // namespace routecert
