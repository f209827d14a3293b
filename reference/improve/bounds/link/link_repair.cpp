#include "improve/bounds/link/link_repair.hpp"

#include "lp/fitting.hpp"

#include <cmath>

namespace routecert {

namespace {

Ticks nearest_ticks(double amount)
{
    constexpr double largest = 0x1p60;
    return std::isnan(amount) ? 0 : std::llround(std::clamp(amount, -largest, largest));
}

void fit_potentials_to_links(LinkGraph const& graph, std::vector<Ticks>& potentials)
{
    fit_potentials(potentials, [&](Vertex tail, auto const& visit) {
        for (Arc const step : graph.steps.out(tail))
            if (int const link = LinkGraph::link_of(step); graph.links[link].two_way || graph.links[link].from == tail)
                visit(graph.steps.head(step), graph.costs[link]);
    });
}

Ticks rise_along(Link const& link, std::vector<Ticks> const& potentials)
{
    Ticks const rise = potentials[link.to] - potentials[link.from];
    return link.two_way ? std::abs(rise) : rise;
}

void fit_cuts_to_links(RepairedLinkDual& dual)
{
    for (auto& [cut, y] : dual.prices.cuts)
        y = draw_on_slacks(y, cut->links, dual.slacks);
    std::erase_if(dual.prices.cuts, [](auto const& priced) { return priced.y == 0; });
}

/// The rule's sum, with the slack of each task written out: its cost is fixed, and its sets are in `extra_need`.
Rational proven_by_links(LinkGraph const& graph, LinkPrices<Ticks> const& prices)
{
    Rational ticks;
    for (auto const& [cut, y] : prices.cuts)
        ticks += Rational(y) * cut->extra_need;
    for (auto const& link : graph.links)
        if (link.is_task())
            ticks -= rise_along(link, prices.potentials);
    return graph.fixed_cost + ticks * graph.tick;
}

} // namespace

RepairedLinkDual repair_link_dual(LinkGraph const& graph, LinkPrices<double> const& proposal)
{
    RepairedLinkDual dual;
    for (double const potential : proposal.potentials)
        dual.prices.potentials.push_back(nearest_ticks(potential));
    for (auto const& [cut, y] : proposal.cuts)
        dual.prices.cuts.push_back({cut, std::max<Ticks>(0, nearest_ticks(y))});

    fit_potentials_to_links(graph, dual.prices.potentials);
    for (int link = 0; link < graph.link_count(); ++link)
        dual.slacks.push_back(graph.costs[link] - rise_along(graph.links[link], dual.prices.potentials));
    fit_cuts_to_links(dual);
    dual.value = proven_by_links(graph, dual.prices);
    return dual;
}

LinkDual in_rationals(LinkGraph const& graph, LinkPrices<Ticks> const& prices)
{
    LinkDual dual;
    for (Ticks const potential : prices.potentials)
        dual.potentials.push_back(potential * graph.tick);
    for (auto const& [cut, y] : prices.cuts)
        dual.sets.push_back({cut->members, y * graph.tick});
    return dual;
}

} // namespace routecert
