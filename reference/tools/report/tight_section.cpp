/// Explains the further duals of a tight bound, and its rounding to a unit.
#include "base/lists.hpp"
#include "graph/digraph.hpp"
#include "tools/report/family.hpp"
#include "tools/report/markup.hpp"
#include "tools/report/sections.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace routecert::report {

namespace {

/// The sets of these duals overlap freely, so there is no nested picture to draw.
std::string highest_tolls(JsonValue list, Nodes const& nodes)
{
    constexpr std::size_t most_rows = 8;
    auto sets = mapped(list, [](JsonValue set) { return WeightedSet{indices(set["members"]), set["y"].number()}; });
    if (sets.empty())
        return note("This dual has no sets.");
    std::ranges::stable_sort(sets, std::greater(), &WeightedSet::y);
    std::vector<Row> rows;
    for (std::size_t i = 0; i < std::min(sets.size(), most_rows); ++i)
        rows.push_back(
            {nodes.list(sets[i].members), right + std::to_string(sets[i].members.size()), right + number(sets[i].y)});
    return table({"Set", right + std::string("Size"), right + std::string("Toll y")}, rows) +
           note(fmt::format("This dual has {}{}.", counted(sets.size(), "set"),
                            sets.size() > most_rows ? ", of which these have the highest tolls" : ""));
}

std::string link_dual_text(Instance const& instance, JsonValue dual)
{
    return paragraph(fmt::format(
               "<b>The link dual</b> puts tolls on sets of vertices in the instance’s own graph, so that no link pays "
               "more than it costs. A closed walk crosses a border an even number of times, so an odd number of "
               "required links across it forces one crossing more.{} The dual proves the tolls of the forced "
               "crossings, and what the required links cost beyond their tolls.",
               instance.has_fleet() ? " Each vehicle that the demand behind a border needs crosses it twice." : "")) +
           highest_tolls(dual["sets"], vertex_nodes(routecert::indices(instance.n)));
}

std::string route_dual_text(Instance const& instance, JsonValue dual)
{
    auto const prices = sum_over(dual["prices"], [](JsonValue price) { return price.number(); });
    auto text = fmt::format(
        "<b>The route dual</b> gives each customer a price, {} in all, and puts tolls on sets of customers. The "
        "checker "
        "confirmed by a table over all loads, in steps of {}, that no route within the capacity costs less than its "
        "prices and tolls. A solution pays each price once, and a set’s toll twice for each vehicle that the set "
        "needs.",
        number(prices), number(dual["load_unit"].number()));
    if (auto const refund = dual.find("fleet"); refund && instance.vehicles)
        text += fmt::format(" Each route may fall short by {}, which comes off again for {}.", number(refund->number()),
                            counted(*instance.vehicles, "vehicle"));
    return paragraph(text) + highest_tolls(dual["sets"], bound_nodes(instance));
}

} // namespace

std::string tight_parts(Instance const& instance, JsonValue bound, Facts const& facts)
{
    auto const link_dual = bound.find("link_dual");
    auto const route_dual = bound.find("route_dual");
    auto const unit = bound.find("unit");
    if (!link_dual && !route_dual && !unit)
        return "";
    auto html = paragraph(fmt::format(
        "The bound, {}, is {}{}.", number(facts.bound),
        link_dual || route_dual ? "the most that any of the duals below proves" : "what the dual below proves",
        unit ? fmt::format(", rounded up to a multiple of {}, since every solution costs such a multiple",
                           number(unit->number()))
             : ""));
    if (route_dual)
        html += route_dual_text(instance, *route_dual);
    if (link_dual)
        html += link_dual_text(instance, *link_dual);
    if (link_dual || route_dual)
        html += paragraph("<b>The plain dual</b> is the one that the algorithms’ guarantees rest on.");
    return html;
}

} // namespace routecert::report
