/// Paths inside a set W of a strongly laminar instance. All sums run over the sets L strictly inside W:
///
///     value(W) = Σ 2y_L      h(v) = Σ{y_L : v ∈ L}      cov(P) = Σ{2y_L : L meets P}
///     D_W = max over u, v ∈ W of h(u) + dist(u, v) + h(v),   with dist inside G[W]
///
/// The engine that keeps passages has d_W in place of D_W: the same with c(P(u, v)) for dist(u, v), where P(u, v) is
/// one nice path that is fixed for the whole run.
/// Proofs: proofs-notes/nice-paths.md, proofs-notes/passages.md.
#pragma once

#include "algorithms/atsp/laminar/engines.hpp"
#include "algorithms/atsp/laminar/laminar.hpp"
#include "contracts/ledger.hpp"

namespace routecert {

/// A set W that the recursion works in: one of the family, or a whole component of the graph.
struct Region {
    int set = none;
    VertexSet members;
    Rational value;
    Rational diameter;   ///< D_W or d_W, the cost of the dearest way through W
    Vertex first = none; ///< u*
    Vertex last = none;  ///< v*
    Rational credit;     ///< what W gains in mass when it is contracted: D_W, or (α − 4)/(α − 2)·d_W

    /// What leaving W and coming back adds to the LP of a step in W.
    Rational extra() const { return set == none ? 0 : diameter; }
};

/// Requires  G[members] is strongly connected [region-strong].
/// Ensures   the engine's diameter is at most value(W).
Region measure_region(LaminarInstance const& instance, int set, VertexSet members, Connector const& connector,
                      Ledger& ledger);

/// cov of a path or a walk with these vertices.
Rational coverage(LaminarInstance const& instance, Region const& region, std::vector<Vertex> const& vertices);

/// A cheapest path inside G[members], or inside a set of the family. There must be one.
Path path_inside(LaminarInstance const& instance, VertexSet const& members, Vertex from, Vertex to);
Path path_inside(LaminarInstance const& instance, int set, Vertex from, Vertex to);

/// A path that stays inside the smallest set around its ends, and visits each set in one stretch.
/// Ensures   h(from) + c(P) + h(to) = cov(P).
Path nice_path(LaminarInstance const& instance, Region const& region, Vertex from, Vertex to, Ledger& ledger);

/// P(from, to). It is nice too, and does not depend on the region.
/// Ensures   h(from) + c(P) + h(to) = cov(P) ≤ d_W, for a region that is measured by these paths.
Path fixed_path(LaminarInstance const& instance, Region const& region, Vertex from, Vertex to, Ledger& ledger);

/// The nice path that this engine takes. From u* to v* it covers at least the diameter.
Path engine_path(LaminarInstance const& instance, Region const& region, Vertex from, Vertex to,
                 Connector const& connector, Ledger& ledger);

} // namespace routecert
