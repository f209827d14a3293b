/// Cheapest paths and strong components.
#pragma once

#include "core/frontier.hpp"
#include "core/graph.hpp"
#include <optional>

namespace routecert::checker {

/// Many searches in one graph whose costs are at least 0. Each runs Dijkstra's algorithm, unless it is quicker to
/// find all distances at once in machine integers.
class Paths {
public:
    /// The number of searches to expect affects only the speed.
    explicit Paths(Graph const& graph, std::size_t searches = 1);

    /// For each target, the cost of a cheapest path to it from any source, if there is a path.
    std::vector<std::optional<Rational>> find(std::vector<int> const& sources, std::vector<int> const& targets) const;

    /// The same where a path to each target is known to exist.
    std::vector<Rational> distances(std::vector<int> const& sources, std::vector<int> const& targets) const;

private:
    /// Both give a scaled distance for each target, which is `unreached` or negative if there is no path.
    std::vector<Rational> search(std::vector<int> const& sources, std::vector<int> const& targets) const;
    std::vector<Rational> look_up(std::vector<int> const& sources, std::vector<int> const& targets) const;

    Rational scale;                    ///< a positive factor on all costs, which turns the sums into integer sums
    Rational unreached = 1;            ///< more than any path costs
    std::vector<std::vector<Arc>> out; ///< cheapest first
    std::vector<std::int64_t> table;   ///< all distances, row by row, or empty
    mutable Frontier frontier;         ///< kept between searches, so that a short one is quick in a large graph
};

/// One search, without the copy of the graph that makes many quick. Requires a path to each vertex.
std::vector<Rational> distances_from(Graph const& graph, int source);

/// For each vertex, the lowest vertex of its strong component.
std::vector<int> strong_components(Graph const& graph);

} // namespace routecert::checker
