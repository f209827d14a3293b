#include "formats/parts/directions.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace routecert {

namespace {

std::set<std::pair<int, int>> ends_of_links(std::vector<Link> const& links, auto const& counts)
{
    std::set<std::pair<int, int>> ends;
    for (auto const& link : links)
        if (counts(link))
            ends.emplace(link.from, link.to);
    return ends;
}

} // namespace

bool lists_both_directions(std::vector<Link> const& links, bool two_way_only)
{
    auto const ends = ends_of_links(links, [&](Link const& link) { return link.two_way || !two_way_only; });
    return std::ranges::all_of(ends, [&](auto pair) { return ends.contains({pair.second, pair.first}); });
}

std::size_t join_directions(std::vector<Link>& links, bool split_unlike)
{
    Rational const tolerance(1, 1'000'000'000'000);
    std::vector<Link> kept;
    std::map<std::pair<int, int>, std::multimap<Rational, std::size_t>> single; // by their ends, then by their cost
    for (auto const& link : links) {
        if (link.two_way) {
            auto const slack = link.cost.is_integer() && link.cost * tolerance >= 1 ? 0 : link.cost * tolerance;
            auto& opposite = single[{link.to, link.from}];
            auto const twin = opposite.lower_bound(link.cost - slack);
            if (twin != opposite.end() && twin->first <= link.cost + slack) {
                auto& street = kept[twin->second];
                street.cost = std::min(street.cost, link.cost);
                street.required = street.required || link.required;
                street.demand = std::max(street.demand, link.demand);
                opposite.erase(twin);
                continue;
            }
            single[{link.from, link.to}].emplace(link.cost, kept.size());
        }
        kept.push_back(link);
    }
    for (auto const& [ends, unjoined] : single)
        if (split_unlike && ends.first != ends.second && !single.at({ends.second, ends.first}).empty())
            for (auto const& [cost, place] : unjoined)
                kept[place].two_way = false;
    auto const joined = links.size() - kept.size();
    links = std::move(kept);
    return joined;
}

} // namespace routecert
