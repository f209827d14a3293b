/// From any numbers to a link dual that is exactly feasible, and its exact value.
#pragma once

#include "algorithms/bound.hpp"
#include "improve/bounds/link/link_graph.hpp"

namespace routecert {

template <class Number>
struct LinkPrices {
    struct PricedCut {
        SharedLinkCut cut;
        Number y;
    };

    std::vector<Number> potentials;
    std::vector<PricedCut> cuts;
};

struct RepairedLinkDual {
    LinkPrices<Ticks> prices;
    std::vector<Ticks> slacks; ///< of each link; none is negative
    Rational value;
};

/// `proposal` is in ticks, and may hold any doubles. One that is nearly feasible loses little.
RepairedLinkDual repair_link_dual(LinkGraph const& graph, LinkPrices<double> const& proposal);

LinkDual in_rationals(LinkGraph const& graph, LinkPrices<Ticks> const& prices);

} // namespace routecert
