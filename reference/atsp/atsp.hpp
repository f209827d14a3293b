/// The constant-factor algorithm for ATSP, from the LP to a closed walk.
#pragma once

#include "atsp/laminar_form.hpp"
#include "atsp/recursion.hpp"

namespace routecert {

struct AtspTour {
    LaminarForm form;
    Recursion recursion;
    std::vector<Vertex> walk; ///< closed, from vertex 0, along the arcs of the recursion

    Rational lp() const { return form.instance.lp(); }
};

/// Requires  the graph is strongly connected.
/// Ensures   the walk visits every vertex and costs at most α·LP.
AtspTour solve_atsp(CostGraph const& graph, Connector const& connector, Ledger& ledger);

} // namespace routecert
