/// The first half of a perturbation: taking strings of neighbouring tasks out of their routes.
#pragma once

#include "improve/polish/fleet/fleet_state.hpp"

namespace routecert {

struct RuinStyle {
    int longest_string;
    int most_tasks; ///< no more strings are removed once a random number up to this is reached
    bool is_varied; ///< also splits strings, and orders tasks by their distance from the depot
};

/// Removes one string from each of some routes that pass near `seed`, so that they have room to trade tasks.
void ruin_fleet(FleetState& state, int seed, RuinStyle const& style);

} // namespace routecert
