/// Local search over routes: relocation, swaps and tail exchanges, with directions chosen anew. The perturbation takes
/// out strings of neighbouring tasks and puts them back greedily.
#pragma once

#include "improve/polish/base/effort.hpp"
#include "improve/polish/fleet/fleet_plan.hpp"

namespace routecert {

/// The lightest plan met. No route that changes exceeds the capacity. For a limited fleet `plan` may be overloaded, and
/// so is the result if no other was met.
FleetPlan search_fleet(FleetModel const& model, FleetPlan const& plan, Effort const& effort, Random& random);

/// The same for a long search, by simulated annealing. Most steps only take out strings and put them back, and so cost
/// far less (Christiaens and Vanden Berghe, "Slack induction by string removals for vehicle routing problems", 2020).
FleetPlan anneal_fleet(FleetModel const& model, FleetPlan const& plan, Effort const& effort, Random& random);

} // namespace routecert
