/// The priced cover, after Hajiaghayi and Yun: a subtour cover whose rounding pays for the paths that replace its
/// helpers. Proof: proofs-notes/priced-cover.md.
#pragma once

#include "algorithms/atsp/laminar/vertebrate_pair.hpp"
#include "contracts/ledger.hpp"

namespace routecert {

/// Balanced arcs F that leave every part of `partial`. The pair's `costs` need not be those of its family.
/// Requires  what subtour_cover() does [vertebrate-pair] [partial-solution], and c ≥ 0 [arc-costs].
/// Ensures   c(F) ≤ 2·c(x), and F enters each vertex off the backbone with x(δ⁻(v)) = 1 at most 4 times. A component of
///           F that avoids the backbone is local, and enters such a vertex at most twice.
ArcMultiset priced_cover(VertebratePair const& pair, ArcMultiset const& partial, Ledger& ledger);

} // namespace routecert
