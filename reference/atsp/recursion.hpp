/// tour(W): a backbone along the diameter of W, the connector for the rest, and tour(L) for each set L that is missed.
#pragma once

#include "atsp/connector.hpp"
#include "atsp/paths.hpp"

namespace routecert {

/// The work in one set. All arcs are those of the laminar instance.
struct Step {
    Region region;
    Path backbone;           ///< a closed walk from region.first, or no arcs
    std::vector<int> missed; ///< the later steps that tour its missed sets
    Connection connection;
    ArcMultiset lifted;
};

/// Each step comes before those of its missed sets.
struct Recursion {
    std::vector<Step> steps;
    ArcMultiset arcs; ///< all backbones and lifts
};

/// Requires  the graph is strongly connected.
/// Ensures   the arcs are a tour, and each set W that has a step is toured for at most
///           6·value(W) + (2 + η)·(value(W) − D_W).
Recursion tour(LaminarInstance const& instance, Connector const& connector, Ledger& ledger);

} // namespace routecert
