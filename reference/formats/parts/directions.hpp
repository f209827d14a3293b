/// Lists of edges give a two-way street one row, or one for each direction.
#pragma once

#include "routecert/instance.hpp"

namespace routecert {

/// Whether each link, or each two-way link, has another that leads back.
bool lists_both_directions(std::vector<Link> const& links, bool two_way_only);

/// Makes one link of two opposite two-way links that are alike, and returns how many it made. Costs are alike if they
/// agree to twelve digits, since programs add up the pieces of a street in either order; the lesser is kept.
/// With `split_unlike`, opposite links that remain become one-way, each with its own cost.
std::size_t join_directions(std::vector<Link>& links, bool split_unlike);

} // namespace routecert
