/// From an optimal pair of LP solutions to a strongly laminar instance.
/// Proofs: proofs-notes/uncrossing.md, proofs-notes/laminar-form.md.
#pragma once

#include "algorithms/atsp/laminar/laminar.hpp"
#include "lp/cut_lp.hpp"

namespace routecert {

/// While A and C cross, moves weight from both onto A − C and C − A. That keeps Σ y and raises no price.
/// The result is laminar, and its sets lie inside those given. Σ y·|U| falls with each step, so this ends, but no
/// polynomial bound is claimed.
std::vector<WeightedSet> uncross(std::vector<WeightedSet> const& sets, Ledger& ledger);

/// Moves the weight of each set U that is not strongly connected in `support` onto its source component, and lowers the
/// potentials on the rest of U. Every arc of the support keeps its price; others need not.
/// Requires  x is balanced and has this support, the sets are laminar and tight, and x(δ(U°)) ≥ 2 for the source
///           component U° of each [tight-sets].
CutDual connect_strongly(Digraph const& support, std::vector<Rational> const& x, CutDual dual, Ledger& ledger);

struct LaminarForm {
    CutDual bound;                    ///< laminar, and feasible on every arc of the graph
    LaminarInstance instance;         ///< on the arcs with x > 0
    std::vector<Rational> potentials; ///< true cost = laminar cost + a_head − a_tail on those arcs
};

/// Requires  `optimum` has a point, and its rows all say x(δ(U)) ≥ 2 and have y > 0 [plain-rows].
/// Ensures   the family is laminar, each set is strongly connected and tight, Σ 2y = LP, and balanced multisets cost
///           the same in `instance` as in `graph`.
LaminarForm strongly_laminar_form(CostGraph const& graph, CutOptimum const& optimum, Ledger& ledger);

} // namespace routecert
