#include "algorithms/capacitated/fleet.hpp"

#include "algorithms/atsp/held_karp.hpp"
#include "algorithms/best_bound.hpp"
#include "algorithms/capacitated/capacity_cuts.hpp"
#include "algorithms/capacitated/packing.hpp"
#include "algorithms/task_tour.hpp"
#include "base/stopping.hpp"
#include "base/wording.hpp"
#include "exact/exact_text.hpp"
#include "graph/triangles.hpp"
#include "model/walks.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace routecert {

namespace {

void require_servable(Instance const& instance)
{
    for (auto const& task : tasks_of(instance))
        if (task.demand > instance.capacity) {
            auto const from = instance.numbering.name(task.from);
            throw NoSolution(fmt::format("{} has the demand {}, more than the capacity {}",
                                         task.link == none
                                             ? "vertex " + from
                                             : "the link from " + from + " to " + instance.numbering.name(task.to),
                                         exact_text(task.demand), exact_text(instance.capacity)));
        }
}

/// At most `vehicles` steps lead into the depot.
CutRow vehicle_row(int nodes, int vehicles)
{
    return {.members = {0}, .need = -vehicles, .tails = difference(indices(nodes), {0}), .sign = -1};
}

std::string what_is_impossible(Instance const& instance)
{
    if (!instance.vehicles)
        return "no routes visit each customer exactly once";
    return fmt::format("{} cannot {}", counted(*instance.vehicles, "vehicle"),
                       instance.revisits ? "serve the demand" : "visit each customer exactly once");
}

CutOptimum capacity_optimum(CostGraph const& graph, Rounding const& plain, Run const& run)
{
    auto const loads = mapped(indices(graph.vertex_count()),
                              [&](int task) { return run.tasks()[task].demand / run.instance.capacity; });
    auto model = held_karp_model(graph, run.instance.revisits ? none : 1);
    if (auto const vehicles = run.instance.vehicles; vehicles && *vehicles < graph.vertex_count() - 1)
        model.rows.push_back(vehicle_row(graph.vertex_count(), *vehicles));
    auto const& support = plain.form.instance.graph;
    for (Arc arc = 0; arc < support.arc_count(); ++arc)
        if (Arc const same = graph.find(support.tail(arc), support.head(arc)); same != none)
            model.first_arcs.push_back(same);

    auto optimum = capacity_lp(graph, std::move(model), loads, run);
    if (!optimum.point)
        throw NoSolution(what_is_impossible(run.instance) + ": even the linear relaxation has no solution");
    run.ledger.ensure_at_most(Lemma::capacity_dual, plain.lp(), optimum.value);
    return optimum;
}

/// Walks that go straight from each customer to the next, even where a detour is cheaper or the arc is absent.
std::vector<Walk> direct_walks(Routes const& routes, TaskMetric const& tasks)
{
    std::vector<Walk> walks;
    for (auto const& order : from_depot(routes)) {
        auto& walk = walks.emplace_back();
        for (int const task : closed(order))
            walk.vertices.push_back(tasks[task].from);
        for (int const task : order)
            if (auto const& customer = tasks[task]; customer.needs_service) {
                walk.served_vertices.push_back(customer.from);
                walk.load += customer.demand;
            }
    }
    return walks;
}

} // namespace

Derivation split_tour(Run const& run)
{
    require_servable(run.instance);
    require_enough_vehicles(run.instance);
    auto const& tasks = run.tasks();
    auto const& capacity = run.instance.capacity;
    bool const paper = run.options.paper;
    auto derivation = tour_of_tasks(tasks, run);

    std::vector const customers(derivation.order.begin() + 1, derivation.order.end());
    derivation.routes = (paper ? greedy_split : optimal_split)(tasks, capacity, customers);
    auto const length = sum_over(from_depot(derivation.routes), [&](auto const& order) { return tasks.d(order); });
    run.ledger.ensure_at_most(paper ? Lemma::greedy_split : Lemma::optimal_split, length,
                              (paper ? 3 : 1) * tasks.d(derivation.order) + 2 * radial_bound(tasks, capacity));
    return derivation;
}

Bound bound_of_fleet_dual(CutOptimum const& feasible, Rational const& radial, Instance const& instance)
{
    Dual dual{feasible.potentials};
    for (auto const& [row, y] : feasible.rows)
        if (row.is_block())
            dual.vehicle_price = 2 * y;
        else
            dual.sets.push_back({row.members, y, row.need});
    return {std::max(feasible.value, radial) + service_surcharge(instance), Bound::Shape::single, {std::move(dual)}};
}

Bound fleet_bound(Rounding const& plain, Run const& run)
{
    auto const& tasks = run.tasks();
    auto const radial = radial_bound(tasks, run.instance.capacity);
    auto bound = bound_of(plain);
    bound.value = std::max(bound.value, radial) + service_surcharge(run.instance);
    if (run.options.paper && !run.instance.vehicles && run.instance.revisits)
        return bound;

    // The guarantee rests on the plain LP, and so survives a stop in this one.
    auto const bound_of_dual = [&](CutOptimum const& dual) { return bound_of_fleet_dual(dual, radial, run.instance); };
    BestBound best("capacity cuts", bound_of_dual, run);
    best.offer(bound);
    bool const is_optimal = completes([&] { bound = bound_of_dual(capacity_optimum(run.route_steps(), plain, run)); });
    return is_optimal ? bound : best.bound();
}

void offer_routes(Result& result, Routes const& routes, Run const& run)
{
    auto const& instance = run.instance;
    auto const overflows = [&](std::vector<int> const& route) {
        return sum_over(route, [&](int task) { return run.tasks()[task].demand; }) > instance.capacity;
    };
    if ((instance.vehicles && std::ssize(routes) > *instance.vehicles) || std::ranges::any_of(routes, overflows))
        return;
    if (instance.revisits)
        return result.offer(expand(run.tasks(), from_depot(routes), run));
    auto walks = direct_walks(routes, run.tasks());
    auto const is_absent = [&](Vertex tail, Vertex head) { return run.network.find(tail, head) == none; };
    for (auto const& walk : walks)
        if (std::ranges::adjacent_find(walk.vertices, is_absent) != walk.vertices.end())
            return;
    result.offer(priced(instance, run.network, std::move(walks)));
}

Result solve_fleet(Run const& run)
{
    auto derivation = split_tour(run);
    return {expand(run.tasks(), from_depot(derivation.routes), run), fleet_bound(derivation.rounding.value(), run),
            std::move(derivation)};
}

} // namespace routecert
