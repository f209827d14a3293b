/// The picture of a solution.
#pragma once

#include "tools/report/layout.hpp"

namespace routecert::report {

struct Route {
    std::vector<int> vertices;
    std::vector<bool> serving;  ///< per step: whether it is the one that serves a link task
    std::vector<int> customers; ///< the vertices whose demand it serves
    Rational load;

    std::size_t steps() const { return serving.size(); }
};

/// The CSS class for the colour of a route. The colours repeat.
std::string route_paint(std::size_t index);

/// A figure with its key, and a note on how the vertices were placed.
std::string route_map(Instance const& instance, std::vector<Route> const& routes);

} // namespace routecert::report
