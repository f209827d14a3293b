/// The path LP on a merged graph, whose last node is r, and the strongly laminar form of its optimum:
///
///     min c(x):   x balanced,   x(δ(U)) ≥ 2 for each non-empty U without r,   x(δ(r)) = 2,   x ≥ 0
///
/// With only ≥ at r, x could use it as a free shortcut.
/// Proofs: proofs-notes/path-lp.md, proofs-notes/path-form.md.
/// The *source* comes before the walk's start and the *sink* after its end. The LP merges the two into the node r.
#pragma once

#include "algorithms/atsp/laminar/laminar_form.hpp"

namespace routecert {

/// Requires  some closed walk visits every node, and r only once [path-feasible]. The result then has a point.
CutOptimum path_lp(CostGraph const& merged, Ledger& ledger, UnlistedArcs const* unlisted = nullptr);

struct PathForm {
    /// Its bound is on the merged graph, with the set {r}. No set of its instance holds r, and the potential of r is
    /// that of the source. So a walk from the source to the sink truly costs its laminar cost minus the gap.
    LaminarForm laminar;
    Rational gap; ///< a_source − a_sink
    std::vector<VertexSet>
        row; ///< the strong components W_i of G − r. Those of two or more vertices are sets with y = 0

    Vertex r() const { return laminar.instance.graph.vertex_count() - 1; }
    Rational mass() const { return laminar.instance.lp(); } ///< M
    Rational lp() const { return mass() - gap; }
};

/// Ensures   LP = M − gap. Each arc of G that leaves a W_i enters the next, and each set with y > 0 lies strictly
///           inside one of them. Some path of G from the source to the sink avoids it.
PathForm path_form(CostGraph const& merged, CutOptimum const& optimum, Ledger& ledger);

} // namespace routecert
