/// The tight bound: which of the further duals to try on an instance, and rounding up to the *unit*, which divides the
/// cost of every solution. The first dual stays as it is, since the guarantees rest on it. See docs/solving.md.
#pragma once

#include "algorithms/result.hpp"

namespace routecert {

/// Whether there is a further dual that can beat the first one on such an instance.
bool has_tight_duals(Instance const& instance);

/// Does nothing for prize-collecting and cycle cover, whose bounds have no unit.
void round_to_unit(Bound& bound, Run const& run);

/// Adds each dual that raises the value of a bound that is rounded to the unit, until that is `enough`.
void tighten(Bound& bound, Rational const& enough, Run const& run);

} // namespace routecert
