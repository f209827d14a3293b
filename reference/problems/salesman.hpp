/// ATSP on an instance as the user gave it.
#pragma once

#include "problems/result.hpp"

namespace routecert {

/// Throws NoSolution unless the graph is strongly connected.
Result solve_salesman(Run const& run);

} // namespace routecert
