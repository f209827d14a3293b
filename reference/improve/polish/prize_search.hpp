/// Local search for a prize-collecting route: add a vertex where that costs less than its penalty, and drop one where
/// that saves more. The perturbation takes out a string, and may force a few neighbouring vertices in.
#pragma once

#include "improve/polish/base/effort.hpp"

namespace routecert {

/// The cyclic order with the least weight met, counting the penalties of the vertices that it lacks.
std::vector<Vertex> search_prizes(WeightMatrix const& weights, std::vector<Weight> const& penalties,
                                  std::vector<Vertex> order, Effort const& effort, Random& random);

} // namespace routecert
