/// A lower bound for CVRP from prices under which no route is cheaper than what it collects.
/// Proof: proofs-notes/route-dual.md.
#pragma once

#include "algorithms/bound.hpp"
#include "algorithms/run.hpp"

namespace routecert {

struct RouteBound {
    RouteDual dual;
    Rational value; ///< what the checker computes, before rounding to the unit
};

/// Searches until the value rounds up to `enough`, the run should stop, or the effort is spent. The dual passes the
/// checker's table in every case. Nothing unless the instance is a CVRP with a customer, within that table's limits.
std::optional<RouteBound> route_bound(Run const& run, Rational const& enough);

} // namespace routecert
