/// What a run returns if it is stopped before its algorithm has a solution.
#pragma once

#include "improve/polish/base/aim.hpp"

namespace routecert {

/// The result of `algorithm`. If a stop leaves none, the best bound at hand with a greedy solution, if one is found.
Result first_result_or_early(Run const& run, Aim const& aim, std::function<Result()> const& algorithm);

} // namespace routecert
