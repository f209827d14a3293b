/// The two stages of solve_cut_lp, for a caller that has a master problem of its own.
#pragma once

#include "lp/master.hpp"

namespace routecert {

/// Cuts and prices in floating point until neither finds anything. False if it ends before that: if CLP gets lost, or
/// if `after_round`, which is called after each solve, says not to go on. `when_priced` is called whenever the guide's
/// dual is found to overprice no arc.
bool follow_guide(
    Master& master, Separator::Guess const& separate, std::function<bool()> const& after_round = [] { return true; },
    std::function<void()> const& when_priced = [] {});

/// Goes on from the guide's basis in rationals, with the contracts of solve_cut_lp.
CutOptimum finish_exactly(Master& master, Separator const& separator, Ledger& ledger);

/// The contracts of solve_cut_lp, for a pair that was found in another way. The graph must have the arcs with x > 0,
/// and the dual's rows must be rows of the LP.
void ensure_optimal(CostGraph const& graph, CutModel const& model, Separator const& separator,
                    CutOptimum const& optimum, Ledger& ledger);

} // namespace routecert
