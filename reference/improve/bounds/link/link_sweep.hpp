/// Finding violated cuts among the components that arise as links are added in some order.
#pragma once

#include "improve/bounds/link/link_tally.hpp"

namespace routecert {

struct TimedLink {
    double time;
    int link;

    auto operator<=>(TimedLink const&) const = default;
};

/// The `most` best among the components after each time. Single vertices are not among them.
std::vector<LinkCandidate> sweep_components(LinkPoint const& point, std::vector<TimedLink> links, int most);

} // namespace routecert
