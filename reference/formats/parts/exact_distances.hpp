/// Distances under a norm, where exact arithmetic decides how each is rounded.
#pragma once

#include "formats/parts/distance_formulas.hpp"
#include "routecert/formats.hpp"

#include <span>

namespace routecert {

bool is_norm(Metric metric);

/// Rounds to multiples of 1/`scale`. The metric is a norm, and no coordinate times `scale` exceeds limits::coordinate.
CostMatrix exact_distances(std::span<Position const> positions, Metric metric, Round round, std::int64_t scale);

} // namespace routecert
