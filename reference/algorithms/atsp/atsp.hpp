/// The constant-factor algorithm for ATSP, from the LP to a closed walk.
/// Proof: proofs-notes/atsp.md.
#pragma once

#include "algorithms/atsp/laminar/laminar_form.hpp"
#include "algorithms/atsp/recursion.hpp"

namespace routecert {

/// An LP optimum, and the arcs that it was rounded to.
struct Rounding {
    LaminarForm form;
    Recursion recursion;

    Rational lp() const { return form.instance.lp(); }
    /// The vertices of an Euler tour of each component, from its lowest vertex. A lone vertex 0 gives {0}.
    std::vector<std::vector<Vertex>> closed_walks() const;
};

/// Requires  the graph is strongly connected [graph-strong].
/// Ensures   there is one closed walk, it visits every vertex, and it costs at most α·LP.
Rounding solve_atsp(CostGraph const& graph, Connector const& connector, Ledger& ledger);

/// Its second half, from an optimum of held_karp. The graph must have the arcs with x > 0.
Rounding round_atsp(CostGraph const& graph, CutOptimum const& optimum, Connector const& connector, Ledger& ledger);

} // namespace routecert
