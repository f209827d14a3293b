/// Cheapest paths and strong components.
#pragma once

#include "core/graph.hpp"

namespace routecert::checker {

/// Dijkstra's algorithm, for many searches in one graph whose costs are at least 0.
class Paths {
public:
    explicit Paths(Graph const& graph);

    /// For each target, the cost of a cheapest path to it from any source. Requires that there is one.
    std::vector<Rational> distances(std::vector<int> const& sources, std::vector<int> const& targets) const;

private:
    Rational scale;                    ///< a positive factor on all costs, which turns the sums into integer sums
    Rational unreached = 1;            ///< more than any path costs
    std::vector<std::vector<Arc>> out; ///< cheapest first
};

/// For each vertex, the lowest vertex of its strong component.
std::vector<int> strong_components(Graph const& graph);

} // namespace routecert::checker
