/// The moves between neighbouring tasks: relocation, swaps and tail exchanges.
#pragma once

#include "improve/polish/fleet/fleet_state.hpp"

namespace routecert {

constexpr std::size_t neighbours_to_move = 6;

/// Makes moves that pay, at the `pending` tasks and at those that a move touches. Then chooses the directions in their
/// routes anew.
void descend_fleet(FleetState& state, std::vector<int> pending);

} // namespace routecert
