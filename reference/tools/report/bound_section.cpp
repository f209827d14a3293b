/// Says what kind of proof the bound is, and which family of sets the picture shows.
#include "model/walks.hpp"
#include "tools/report/family.hpp"
#include "tools/report/markup.hpp"
#include "tools/report/sections.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace routecert::report {

namespace {

/// What a single dual proves. The certificate states that only if nothing else adds to the bound.
using PlainValue = std::optional<Rational>;

std::string fleet_terms(Instance const& instance, Family const& family, Rational const& vehicle_price,
                        PlainValue const& bound)
{
    std::string text;
    auto const refund = vehicle_price * instance.vehicles.value_or(0);
    if (refund > 0)
        text = fmt::format(
            " The limit on the fleet has the multiplier μ = {}: the tolls may treat each return to the depot "
            "as that much dearer. No solution returns more than {}, so {}·μ comes off again, which leaves {}.",
            number(vehicle_price), counted(instance.vehicles.value_or(0), "time"), instance.vehicles.value_or(0),
            number(family.total - refund));
    else if (instance.vehicles)
        text = fmt::format(" The limit on the fleet has the multiplier 0, so {} holds for any number of vehicles.",
                           bound ? "the bound" : "this dual");
    auto const surcharge = service_surcharge(instance);
    if (!bound)
        text += " The radial bound, in which each demand pays its share of a full vehicle’s trip, counts instead if it "
                "is higher.";
    else if (*bound - surcharge > family.total - refund)
        text += fmt::format(" <b>The bound does not use these sets</b>, since the radial bound is higher, at {}: each "
                            "demand pays its share of a full vehicle’s trip from the depot and back.",
                            number(*bound - surcharge));
    if (surcharge > 0)
        text += fmt::format(" Serving the links costs {} more than crossing them, which the bound adds.",
                            number(surcharge));
    return text;
}

std::string path_dual(Instance const& instance, JsonValue sets, PlainValue const& bound)
{
    auto const nodes = bound_nodes(instance);
    if (nodes.names.empty())
        return paragraph(
            "There is no task. The bound is the cost of a cheapest path between the ends, or 0 if one is free.");
    Family const family(sets, nodes.names.size());
    auto const minima = bound ? fmt::format(" and the two minima {}. Together that is the bound, {}",
                                            number(*bound - family.total), number(*bound))
                              : "";
    bool const is_direct = instance.problem == Problem::atsp;
    return paragraph("Each set below charges a toll y at its border. An open walk crosses it twice, but saves one "
                     "crossing if it begins inside, and one if it ends inside. The potentials a no longer cancel at "
                     "its ends. So") +
           paragraph(fmt::format("<code>bound = 2·Σ y + min({}a(u) − h(u)) + min({}a(v) − h(v))</code>",
                                 is_direct ? "−" : "in(u) − ", is_direct ? "" : "out(v) + ")) +
           paragraph(
               fmt::format("where h is the sum of y over the sets around a {0}, u is any {0} that may come first, and "
                           "v any that may come last.{1} The sets give {2}{3}.",
                           is_direct ? "vertex" : "task",
                           is_direct ? "" : " The way from the start costs in(u), and that to the end out(v).",
                           number(family.total), minima)) +
           family_picture(family, nodes);
}

std::string single_dual(Instance const& instance, JsonValue dual, PlainValue const& bound)
{
    auto const sets = dual["sets"];
    if (instance.ends)
        return path_dual(instance, sets, bound);
    auto const nodes = bound_nodes(instance);
    if (instance.problem == Problem::rural_postman && nodes.names.size() == 1)
        return paragraph("There is one required link. A walk pays its cost and that of the cheapest way back.");
    Family const family(sets, nodes.names.size());
    std::string text = "Each set below charges a toll y at its border, and no closed walk costs less than its tolls. "
                       "Every solution must enter and leave each set, so it pays 2·y for it.";
    if (auto const cuts = std::ranges::count_if(family.sets, [](auto const& set) { return set.routes > 1; }))
        text += fmt::format(" The dual has {}: a set whose demand needs r routes adds 2·r·y.",
                            counted(cuts, "capacity cut"));
    text += fmt::format(" Together that is {}{}.", family.total == bound ? "the bound, " : "", number(family.total));
    if (auto const price = dual.find("vehicle_price"); instance.has_fleet())
        text += fleet_terms(instance, family, price ? price->number() : 0, bound);
    return paragraph(text) + family_picture(family, nodes);
}

/// A bound that is the least over the duals in `list`.
std::string many_duals(Instance const& instance, JsonValue certificate, Facts const& facts, std::string_view kind,
                       JsonValue list)
{
    std::vector<JsonValue> duals;
    for (auto const entry : list)
        if (entry.find("sets"))
            duals.push_back(*entry.find("sets"));
    std::string text;
    if (kind == "tree" && duals.size() == 1)
        text = "The bound is a search tree that never had to branch, so it is the dual of its one leaf.";
    else if (kind == "tree")
        text = fmt::format("The bound is a search tree with {}. Each leaf has its own dual, and the weakest decides.",
                           counted(duals.size(), "leaf", "leaves"));
    else if (kind == "root_sets")
        text = fmt::format("The bound is the least over {} of roots, each with its own dual.",
                           counted(duals.size(), "choice"));
    else
        text = fmt::format("The bound is the least over {} of which vertices are on the route, each with its own dual "
                           "and penalties, and over the routes that no case covers.",
                           counted(duals.size(), "case"));
    if (instance.ends)
        text += " One more node, <i>ends</i>, closes the open walk to a cycle.";
    if (certificate["bound"].find("unit"))
        text += " That value is rounded up to a multiple of the costs’ unit.";

    auto const derivation = certificate.find("derivation");
    if (derivation && facts.audited()) {
        auto const nodes = derivation_nodes(instance, *derivation);
        Family const family((*derivation)["sets"], nodes.names.size());
        auto const gap = derivation->find("gap");
        return paragraph(text) +
               paragraph(fmt::format("<b>The picture is not that proof.</b> It shows the laminar family that the "
                                     "derivation records{}. Each set adds 2·y, and together{} they are worth {}, the "
                                     "cost of the derivation’s own LP solution. The bound, {}, does not rest on them.",
                                     derivation->find("kept") ? ", on the vertices that it kept" : "",
                                     gap ? ", with the term for the ends," : "",
                                     number(family.total - (gap ? gap->number() : 0)), number(facts.bound))) +
               family_picture(family, nodes);
    }
    if (duals.empty())
        return paragraph(text);
    auto const nodes = cycle_nodes(instance);
    return paragraph(text) +
           paragraph(
               "<b>The picture is only a part of that proof:</b> the sets of the first dual, each at 2·y, without "
               "what penalties, roots or branches add or take away.") +
           family_picture(Family(duals.front(), nodes.names.size()), nodes);
}

} // namespace

std::string bound_section(Instance const& instance, JsonValue certificate, Facts const& facts)
{
    constexpr auto heading = "Where the bound comes from";
    auto const bound = certificate["bound"];
    for (auto const* const kind : {"tree", "root_sets", "cases", "pairs"})
        if (auto const list = bound.find(kind))
            return section(heading, many_duals(instance, certificate, facts, kind, *list));
    auto const tight = tight_parts(instance, bound, facts);
    return section(heading,
                   tight + single_dual(instance, bound, tight.empty() ? PlainValue(facts.bound) : std::nullopt));
}

} // namespace routecert::report
