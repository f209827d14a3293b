/// A row of a cut LP:   sign·x(counted arcs) + Σ coefficient_j·z_j ≥ need
#pragma once

#include "graph/digraph.hpp"
#include "lp/program.hpp"

namespace routecert {

/// The counted arcs are those that enter `members`. A *block* row counts those from `tails` to `members` instead.
struct CutRow {
    VertexSet members; ///< U; if it is empty, the row has no arcs
    int need = 1;
    std::vector<Entry> extras; ///< coefficients of z
    bool equation = false;
    int label = none; ///< for the problem's own use
    VertexSet tails;
    int sign = 1; ///< -1 only in a block row

    bool is_block() const { return !tails.empty(); }
    /// For an arc whose head is a member.
    bool counts_from(Vertex tail) const { return is_block() ? contains(tails, tail) : !contains(members, tail); }

    auto operator<=>(CutRow const&) const = default;
};

} // namespace routecert
