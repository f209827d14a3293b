/// The two stages of solve_cut_lp, for a caller that keeps one master problem across many LPs.
#pragma once

#include "lp/master.hpp"

namespace routecert {

/// Cuts and prices in floating point until neither finds anything. False if CLP got lost before that.
bool follow_guide(Master& master, Separator const& separator);

/// Goes on from the guide's basis in rationals, with the contracts of solve_cut_lp.
CutOptimum finish_exactly(Master& master, Separator const& separator, Ledger& ledger);

} // namespace routecert
