/// One step of the recursion: from a set W with a backbone to a vertebrate pair J, and from arcs of J back to G[W].
/// Proof: proofs-notes/contraction.md.
#pragma once

#include "algorithms/atsp/laminar/paths.hpp"
#include "algorithms/atsp/laminar/vertebrate_pair.hpp"

#include <functional>

namespace routecert {

/// In J, each missed set L is one vertex of weight y_L + credit_L/2. The sets that the backbone meets stay. If W is a
/// set of the family, all else is one *outside* vertex without weight,
/// and W stays with half its diameter as its weight.
struct Contraction {
    /// The maximal sets strictly inside W that the backbone does not meet. Single vertices need no contracting, so
    /// only the others are listed.
    std::vector<Region> missed;
    VertebratePair pair;
    std::vector<Arc> original; ///< for each arc of J
    /// For each vertex of J, the set whose paths stand in for a passage through it: L, or W for the outside vertex.
    std::vector<int> passage;
    Vertex outside = none;
};

Contraction contract(LaminarInstance const& instance, Region const& region, VertexSet const& backbone,
                     Connector const& connector, Ledger& ledger);

/// The path that stands in for a visit to a contracted vertex of J, between two vertices of its set.
using StandIn = std::function<Path(Vertex through, Vertex from, Vertex to)>;

/// Closed walks of J as closed walks of G[W], one after the other.
ArcMultiset lift_walks(LaminarInstance const& instance, Contraction const& contraction, std::vector<Path> const& walks,
                       StandIn const& stand_in, Ledger& ledger);

/// Balanced arcs of J as balanced arcs of G[W]: each passage through a contracted vertex becomes a cheapest path.
/// Ensures   they cost no more than in J.
ArcMultiset lift(LaminarInstance const& instance, Contraction const& contraction, ArcMultiset const& arcs,
                 Ledger& ledger);

} // namespace routecert
