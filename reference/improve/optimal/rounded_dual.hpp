/// Any feasible dual bounds a leaf of a search tree,
/// so the floating-point one is rounded and repaired, not solved anew.
#pragma once

#include "lp/master.hpp"

namespace routecert {

/// The guide's dual on multiples of `grid`, feasible on every arc in exact arithmetic; or nothing if that fails.
/// Every y and every block's weight is rounded down, which makes no cycle dearer, and the potentials are then lowered
/// until no arc is overpriced. Single vertices may have y < 0.
std::optional<CutDual> rounded_dual(Master& master, Rational const& grid);

} // namespace routecert
