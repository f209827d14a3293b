/// Local search for at most k disjoint cycles through all vertices. Exchanging the successors of two vertices splits
/// their cycle, or merges their two. The perturbation is a few such exchanges, whatever they cost.
#pragma once

#include "improve/polish/base/effort.hpp"

namespace routecert {

using Cycles = std::vector<std::vector<Vertex>>;

/// The lightest cycles met. Like those given, they are at most k and have two vertices or more each.
Cycles search_cover(WeightMatrix const& weights, int k, Cycles const& cycles, Effort const& effort, Random& random);

} // namespace routecert
