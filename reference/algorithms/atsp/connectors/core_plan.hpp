/// A new flow inside the core K of a part W, which lets half a unit pass a helper vertex, the *relay*.
/// Rounding may pair any entry u of the relay with any exit v. So with a centre w ∈ K, and dist inside G[W], an entry
/// pays dist(u, w) and an exit dist(w, v): any two pay for a path between them.
/// Proof: proofs-notes/core-plan.md.
#pragma once

#include "algorithms/atsp/connectors/split_circulation.hpp"

namespace routecert {

struct CorePlan {
    SplitCirculation::CoreFlow inside;
    /// Its level is the plan's type. In the upper type only upper arcs enter the relay; in the lower type only lower
    /// arcs leave it.
    SplitCirculation::Bypass bypass;
    Rational cost; ///< of the flow inside and of the prices
};

/// The cheapest plan of either type, without lower cycles, for a part in which no vertex can be forced.
/// Ensures   it exists, and costs at most Σ{c(e)·x(e) : e inside K}.
CorePlan plan_core(VertebratePair const& pair, SplitCirculation const& z, VertexSet const& part, VertexSet const& core,
                   Ledger& ledger);

} // namespace routecert
