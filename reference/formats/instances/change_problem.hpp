/// Turns the options of reading, which name vertices as the file does, into a request to `pose`.
#pragma once

#include "routecert/formats.hpp"

namespace routecert {

/// Returns the notices of `pose`. `visits_all` tells whether the file's format wants a vertex without demand visited.
std::vector<std::string> change_problem(Instance& instance, ReadOptions const& options, bool visits_all);

} // namespace routecert
