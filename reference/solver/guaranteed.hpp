/// The approximation algorithm of each problem, and its factor.
/// Proof: proofs-notes/guarantees.md.
#pragma once

#include "algorithms/result.hpp"

namespace routecert {

/// Throws NoSolution with the reason.
/// Ensures   bound ≤ cost ≤ factor·bound, unless a limit stopped the search; then there may be no guarantee.
Result guaranteed_result(Run const& run);

/// Says that a solution may revisit vertices, where that can pay and the user may not expect it.
void notice_revisits(Result& result, Run const& run);

} // namespace routecert
