#include "core/best_bound.hpp"
#include "core/format.hpp"

namespace routecert::checker {
namespace {

/// Ensures that every amount that a solution can pay is a multiple of the unit. So is its cost, then.
Rational read_unit(Instance const& instance, Json place)
{
    auto unit = place.number();
    require(unit > 0, "unit-positive", place, " is ", unit, ", but must be more than 0");
    auto const require_multiple = [&](Rational const& amount, auto const&... payer) {
        require((amount / unit).floor() * unit == amount, "unit-divides", place, " is ", unit, ", but ", payer...,
                " costs ", amount, ", which is no multiple of it");
    };
    for (int u = 0; u < instance.graph.size(); ++u)
        for (auto const& [v, cost] : instance.graph.leaving(u))
            require_multiple(cost, "a step from ", u, " to ", v);
    if (instance.links) // the graph has neither loops nor the dearer of two parallel links
        for (auto const& link : *instance.links)
            if (link.from != link.to || link.task != none)
                require_multiple(link.cost, "a step from ", link.from, " to ", link.to);
    for (auto const& task : instance.tasks)
        require_multiple(task.cost + task.surcharge, "serving link ", task.link);
    require_multiple(instance.route_cost, "each route");
    return unit;
}

} // namespace

/// A key is looked up only where its rule is sound, and so is unknown elsewhere.
Rational best_bound(Instance const& instance, Proved const& proved, Json bound)
{
    auto const problem = instance.problem;
    auto value = proved.bound;
    if (problem == Problem::prize_collecting || problem == Problem::cycle_cover)
        return value;

    bool const has_tree = instance.depot == none && bound.find("tree");
    if (!has_tree && problem != Problem::atsp && !instance.ends)
        if (auto const place = bound.find("link_dual")) {
            require_second_format(*place);
            value = std::max(value, check_link_dual(instance, *place));
        }
    if (problem == Problem::cvrp)
        if (auto const place = bound.find("route_dual")) {
            require_second_format(*place);
            auto const nodes = instance.revisits ? Nodes(proved.metric(instance)) : Nodes(proved.own_arcs);
            value = std::max(value, check_route_dual(instance, nodes, *place));
        }
    if (auto const place = bound.find("unit")) {
        if (!has_tree)
            require_second_format(*place);
        auto const unit = read_unit(instance, *place);
        value = (value / unit).ceiling() * unit;
    }
    return value;
}

} // namespace routecert::checker
