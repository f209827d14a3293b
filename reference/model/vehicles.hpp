/// What is said about the number of vehicles.
#pragma once

#include "routecert/solve.hpp"

namespace routecert {

/// For a solution of an unlimited fleet that has more routes than the file names vehicles.
std::optional<std::string> notice_of_more_routes(Instance const& instance, Solution const& solution);

} // namespace routecert
