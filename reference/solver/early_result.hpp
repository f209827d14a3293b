/// What a run returns if it is stopped before its algorithm has a solution.
#pragma once

#include "algorithms/result.hpp"

namespace routecert {

struct FirstResult {
    Result result;
    std::optional<EarlyEnd::Stage> stopped_in;
};

/// The result of `algorithm`. If a stop leaves none, the best bound at hand with a greedy solution, if one is found.
FirstResult first_result_or_early(Run const& run, std::function<Result()> const& algorithm);

} // namespace routecert
