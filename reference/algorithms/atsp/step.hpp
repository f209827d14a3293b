/// One step of the recursion: the work in one set W, between its contraction and the steps in the sets that it misses.
/// Proofs: proofs-notes/backbone.md, proofs-notes/recursion.md, proofs-notes/augment.md.
#pragma once

#include "algorithms/atsp/connectors/connector.hpp"
#include "algorithms/atsp/laminar/paths.hpp"

namespace routecert {

/// All arcs are those of the laminar instance.
struct Step {
    Region region;
    VertexSet roots;              ///< R: the vertices of the backbone, or some that are connected by other means
    std::optional<Path> backbone; ///< a closed walk from region.first, perhaps without arcs
    std::vector<int> missed;      ///< the later steps that complete its missed sets
    Connection connection;
    ArcMultiset lifted;

    // Only for the engine that keeps passages.
    RoutedConnection routes;
    std::vector<Path> paths; ///< of the passages and returns of all rounds
    Rational passage_reach;  ///< A_W: the highest reach of a passage through W, in the step that missed it
};

/// A step whose backbone is the engine's paths from u* to v*, through the l `stops`, and back.
/// Ensures   c(B) ≤ (l + 2)·cov(B), and cov(B) is at least the diameter.
///           With fixed paths and no stops, B is the *widest loop*, and c(B) − (α − 2)·cov(B) ≤ −(α − 2)·credit_W.
Step step_with_backbone(LaminarInstance const& instance, Region region, VertexSet const& stops,
                        Connector const& connector, Ledger& ledger);

/// Connects the step's region to its roots, up to the missed sets. Returns a step for each, with its roots chosen.
/// Requires  there is a root, and all lie in W [step-roots].
/// Ensures   with passages, where sums run over the missed sets L and A_L is the highest reach of a passage through L:
///           c_J(x) = extra_W + cov(R) + Σ (2y_L + credit_L), c(lifted H) ≤ η·Σ (2y_L + max(θ·d_L, A_L)), and
///           c(lifted F) ≤ 2·c_J(x) + 4·Σ max(0, A_L − credit_L). What each L adds to these, with 2·extra_L, is at most
///           (η + 2)·2y_L + (α − 2)·max(A_L, credit_L).
std::vector<Step> connect_step(LaminarInstance const& instance, Step& step, Connector const& connector, Ledger& ledger);

} // namespace routecert
