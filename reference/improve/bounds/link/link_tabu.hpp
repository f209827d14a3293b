/// Finding a violated cut near a given one, by moving one vertex at a time across it.
#pragma once

#include "base/random.hpp"
#include "improve/bounds/link/link_tally.hpp"

#include <optional>

namespace routecert {

/// The best set that a short tabu search from `side` meets, if any is violated. Adds its work to `steps`.
std::optional<LinkCandidate> best_cut_nearby(LinkPoint const& point, std::vector<Vertex> const& side, Random& random,
                                             long& steps);

} // namespace routecert
