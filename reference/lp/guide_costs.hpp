/// What the floating-point stage starts from: costs of a size that suits CLP, and a few promising arcs per vertex.
#pragma once

#include "graph/cost_graph.hpp"

namespace routecert {

class GuideCosts {
public:
    GuideCosts(CostGraph const& graph, std::span<Rational const> extra_costs, std::optional<Rational> const& unit);

    /// `cost` in the guide's unit. Outliers are capped; exact pivots make up for that where it matters.
    double scaled(Rational const& cost, double cap = 1e9) const;
    Rational const& unit() const { return unit_; }
    std::vector<double> const& arcs() const { return arcs_; }

private:
    Rational unit_;
    std::vector<double> arcs_;
};

/// The cheapest arcs into and out of each vertex, and a greedy tour so that they are likely to hold a solution.
std::vector<Arc> promising_arcs(CostGraph const& graph, std::vector<double> const& costs);

} // namespace routecert
