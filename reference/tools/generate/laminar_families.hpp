/// Instances with fractional LP optima.
/// Random metrics mostly have integral ones, and reach few branches of the algorithm.
#pragma once

#include "algorithms/atsp/laminar/laminar.hpp"
#include "base/random.hpp"
#include "routecert/instance.hpp"

namespace routecert {

/// x is a weighted mean of Hamiltonian cycles that each visit every set of a random hierarchy in one stretch.
/// Requires  n ≥ 2 [family-size].
LaminarInstance tour_mixture(int n, Random& random);

/// x is a mean of covers by short cycles that happens to satisfy all cuts, with a few vertices blown up into sets.
/// Requires  n ≥ 2 [family-size].
LaminarInstance cycle_cover_mixture(int n, Random& random);

/// The support with its laminar costs. Its LP has the value Σ 2y.
Instance instance_of(LaminarInstance const& laminar);

/// The family of Charikar, Goemans and Karloff, whose integrality ratio tends to 2. x = 1/2 is optimal.
/// Requires  levels ≥ 1 and width ≥ 2 [family-size].
Instance charikar_goemans_karloff(int levels, int width);

} // namespace routecert
