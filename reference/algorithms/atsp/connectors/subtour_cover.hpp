/// The subtour cover: one rounding of x that reaches out of every component of a partial solution.
/// In the *priced cover*, after Hajiaghayi and Yun, the rounding pays for the paths that replace its helpers.
/// Proofs: proofs-notes/subtour-cover.md, proofs-notes/cover-degree.md, proofs-notes/priced-cover.md.
#pragma once

#include "algorithms/atsp/laminar/vertebrate_pair.hpp"
#include "contracts/ledger.hpp"

namespace routecert {

/// Balanced arcs F that leave every part of `partial`.
/// Requires  x is positive and balanced, the backbone meets each set of two or more vertices [vertebrate-pair], and
///           `partial` is balanced, local and off the backbone [partial-solution].
/// Ensures   c(F) ≤ 2·LP + mass(off the backbone), and each component of F that avoids the backbone is local and
///           enters each vertex with y > 0 at most twice.
ArcMultiset subtour_cover(VertebratePair const& pair, ArcMultiset const& partial, Ledger& ledger);

/// Balanced arcs F that leave every part of `partial`. The pair's `costs` need not be those of its family.
/// Requires  what subtour_cover() does [vertebrate-pair] [partial-solution], and c ≥ 0 [arc-costs].
/// Ensures   c(F) ≤ 2·c(x), and F enters each vertex off the backbone with x(δ⁻(v)) = 1 at most 4 times. A component of
///           F that avoids the backbone is local, and enters such a vertex at most twice.
ArcMultiset priced_cover(VertebratePair const& pair, ArcMultiset const& partial, Ledger& ledger);

} // namespace routecert
