/// Theorem 2 of the paper: capacitated vehicle and arc routing, by cutting one tour of the tasks into routes.
/// Proof: proofs-notes/fleet.md.
#pragma once

#include "problems/result.hpp"

namespace routecert {

/// Throws NoSolution if a demand exceeds the capacity, or a task and the depot cannot reach each other.
/// Ensures   the routes cost at most d(C) + 2·radial, or 3·d(C) + 2·radial as in the paper, before their directions
///           are chosen; and the dual of the bound is worth at least the plain LP.
Result solve_fleet(Run const& run);

} // namespace routecert
