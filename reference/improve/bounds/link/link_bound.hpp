/// The link dual: a bound from capacity, parity and connectivity cuts on the instance's own graph.
/// Proof: proofs-notes/link-dual.md.
#pragma once

#include "algorithms/bound.hpp"
#include "algorithms/run.hpp"

namespace routecert {

/// For closed Steiner cycle, rural postman, CVRP and CARP on links. The rule holds for a matrix too, but a column for
/// each of its arcs would cost much and gain little.
bool has_link_bound(Instance const& instance);

struct LinkBound {
    LinkDual dual;
    Rational value; ///< what the dual proves, before rounding to the unit
};

/// A feasible dual for an instance that has a link bound and a solution. The search ends when the value, rounded up to
/// the unit, is `enough`, when it finds no more cuts or has used its steps, or when the run is stopped.
LinkBound link_bound(Run const& run, Rational const& enough);

} // namespace routecert
