/// Closed walks, of which every solution is made.
#pragma once

#include "base/json.hpp"
#include "core/graph.hpp"

namespace routecert::checker {

struct Walk {
    std::vector<int> vertices;
    Rational cost;
};

/// Ensures that the walk ends where it began, that each step is an arc, and that `cost` is the sum over the steps.
Walk check_walk(Graph const& graph, Json walk);

} // namespace routecert::checker
