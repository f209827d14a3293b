/// CVRP and CARP with a limit on the vehicles. Even finding a solution is NP-hard, so no algorithm has a factor. The
/// bound has the limit as a row. The solution starts as the split of the guaranteed tour, and local search packs it
/// into few enough routes and improves it.
/// See proofs-notes/limited-fleet.md.
#pragma once

#include "improve/polish/base/aim.hpp"

namespace routecert {

/// Result::has_solution is false if the search found none. Throws NoSolution only with a proof.
Result limited_fleet_result(Aim const& aim, Run const& run);

} // namespace routecert
