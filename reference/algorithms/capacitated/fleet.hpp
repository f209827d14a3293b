/// Theorem 2 of the paper: capacitated vehicle and arc routing, by cutting one tour of the tasks into routes.
/// Proof: proofs-notes/fleet.md.
#pragma once

#include "algorithms/capacitated/split.hpp"
#include "algorithms/result.hpp"
#include "lp/cut_lp.hpp"

namespace routecert {

/// The tour C of the tasks, and its routes, which may be more than a limited fleet has.
/// Throws NoSolution if the demands do not fit the vehicles, or a task and the depot cannot reach each other.
/// Ensures   the routes cost at most d(C) + 2·radial under d, or 3·d(C) + 2·radial as in the paper.
Derivation split_tour(Run const& run);

/// What a feasible dual on the tasks proves, or else the radial bound.
Bound bound_of_fleet_dual(CutOptimum const& feasible, Rational const& radial, Instance const& instance);

/// The radial bound or a dual, whichever is higher. Beyond the paper, the dual has capacity cuts. Without revisits it
/// has degree equations, and with a limited fleet a row for the limit. Throws NoSolution if those cannot be met.
/// Ensures   the dual is worth at least the plain LP.
Bound fleet_bound(Rounding const& plain, Run const& run);

/// Offers the routes as walks if they are feasible: exactly within the capacity, and within any limit on the vehicles.
/// Without revisits each step is one arc, which must not be absent.
void offer_routes(Result& result, Routes const& routes, Run const& run);

Result solve_fleet(Run const& run);

} // namespace routecert
