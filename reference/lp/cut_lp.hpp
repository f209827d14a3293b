/// The one LP that all problems are cases of, and the cut-and-price loop that solves it exactly:
///
///     min c(x) + Σ cost_j·z_j:   x balanced,   x ≥ 0,   z ≥ 0,
///                                x(arcs that enter U) + Σ coefficient_j·z_j ≥ need   for each row
///
/// A problem brings its extra variables z, its first rows, and a function that finds violated rows.
/// Since x is balanced, half of x(δ(U)) enters U. Rows are kept in that form, which has half the nonzeros.
/// Proof: proofs-notes/cut-lp.md.
#pragma once

#include "contracts/ledger.hpp"
#include "graph/cuts.hpp"
#include "lp/pricing.hpp"
#include "lp/unlisted_arcs.hpp"

#include <functional>

namespace routecert {

template <class Number>
struct Point {
    std::vector<ArcValue<Number>> x; ///< the arcs with x > 0, by tail and head
    std::vector<Number> z;
};

struct Separator {
    /// From a function that takes both kinds of point.
    template <class Function>
    Separator(Function const& separate) : guess(separate), decide(separate)
    {
    }

    using Guess = std::function<std::vector<CutRow>(Point<double> const&)>;
    Guess guess;
    /// Returns a violated row if the LP has one.
    std::function<std::vector<CutRow>(Point<Rational> const&)> decide;
};

struct CutModel {
    std::vector<Rational> extra_costs;
    std::vector<CutRow> rows;
    std::vector<Arc> first_arcs; ///< a hint: the loop adds cheap arcs, and prices the rest

    /// The loop proves min(LP, ceiling), so an infeasible LP needs no case of its own: it has a dual of any value.
    /// This works through one more variable, which costs `ceiling` and meets the need of every row.
    Rational ceiling;

    /// The LP has these arcs too. The loop then starts from all arcs of the graph.
    UnlistedArcs const* unlisted = nullptr;

    /// Solves it as in folding.hpp. The graph and the unlisted arcs must be symmetric, and no row may be a block.
    bool folded = false;

    /// A found row goes once it has been slack at so many rises of the value in a row.
    int patience = 11;
    /// What CLP is to see as a cost of 1. By default, a hundredth of a typical cost.
    std::optional<Rational> guide_unit;
};

struct PricedRow {
    CutRow row;
    Rational y; ///< not 0; negative only for an equation
};

/// The dual is scaled for δ(U), as in certificates: it proves Σ 2·y·need.
struct CutOptimum {
    Rational value;
    std::optional<Point<Rational>> point; ///< absent only if the value is the ceiling
    std::vector<Rational> potentials;
    std::vector<PricedRow> rows;
    std::vector<CostedArc> found_arcs; ///< the unlisted ones that the loop took; x has no others

    /// Its blocks point into `rows`.
    CutDual dual() const;
};

/// More than any path or cycle costs that leaves no vertex twice.
Rational cycle_ceiling(CostGraph const& graph);
/// More than any closed walk needs to pay for visiting every vertex.
Rational walk_ceiling(CostGraph const& graph);

/// Requires  all costs are at least 0 [lp-costs].
/// Ensures   the point is feasible, the dual is feasible on every arc, and the two have the same value.
CutOptimum solve_cut_lp(CostGraph const& graph, CutModel const& model, Separator const& separator, Ledger& ledger);

} // namespace routecert
