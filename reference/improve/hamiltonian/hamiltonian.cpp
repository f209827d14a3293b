#include "improve/hamiltonian/hamiltonian.hpp"

#include "algorithms/atsp/held_karp.hpp"
#include "algorithms/capacitated/fleet.hpp"
#include "algorithms/open/path_dual.hpp"
#include "improve/polish/fleet/guided_fleet.hpp"
#include "improve/polish/tour/guided_tour.hpp"
#include "improve/polish/tour_view.hpp"
#include "model/network.hpp"
#include "model/open_network.hpp"

namespace routecert {

namespace {

/// The rounding may pass the node r for the ends, or a fixed end, too early. This moves the ends next to r.
std::vector<Vertex> with_ends_in_place(std::vector<Vertex> order, Vertex r, Ends const& ends)
{
    order = opened_at(r, std::move(order));
    std::stable_partition(order.begin(), order.end(), [&](Vertex vertex) { return vertex == ends.from; });
    std::stable_partition(order.begin(), order.end(), [&](Vertex vertex) { return vertex != ends.to; });
    order.push_back(r);
    return order;
}

/// A path is a cycle through one more node.
Result hamiltonian_cycle(Aim const& aim, Run const& run)
{
    auto const& instance = run.instance;
    if (instance.ends)
        require_open_walk(instance, run.network);
    else
        require_mutual_reach(instance, run.network, indices(instance.n));
    TourView const view(run);
    auto const& graph = view.graph();
    auto model = held_karp_model(graph, 0);
    auto const separate = [&](auto const& point) { return subtour_cuts(graph.vertex_count(), point); };
    auto const optimum = solve_cut_lp(graph, model, separate, run.ledger);
    if (!optimum.point)
        throw no_hamiltonian_solution(instance, "even the linear relaxation has no solution");
    auto const dual = Dual::of(optimum.dual());
    Result result{.bound = instance.ends ? path_bound(graph, optimum.dual(), run.ledger)
                                         : Bound{optimum.value, Bound::Shape::single, {dual}},
                  .has_solution = false};

    auto const offer_if_a_cycle = [&](std::vector<Vertex> const& order) {
        if (cycle_cost(graph, order))
            result.offer(view.solution(order));
    };
    auto start = first_visits(solve_atsp(graph, run.connector, run.ledger).closed_walks().front());
    if (instance.ends)
        start = with_ends_in_place(std::move(start), instance.n, *instance.ends);
    offer_if_a_cycle(start);
    if (!result.has_solution || aim.calls_for_polish(result, run))
        offer_if_a_cycle(improve_tour(graph, dual, start, aim.enough_cost(result.bound.value, run), run));
    return result;
}

Result hamiltonian_routes(Aim const& aim, Run const& run)
{
    auto const derivation = split_tour(run);
    Result result{.bound = fleet_bound(derivation.rounding.value(), run), .has_solution = false};
    offer_routes(result, derivation.routes, run);
    if (!result.has_solution || aim.calls_for_polish(result, run)) {
        auto const cost = result.has_solution
                              ? result.solution.cost
                              : 2 * cycle_ceiling(run.network) + run.instance.n * run.instance.route_cost;
        auto const enough = aim.enough_cost(result.bound.value, run);
        offer_routes(result, improve_routes(derivation.routes, cost, enough, run), run);
    }
    return result;
}

} // namespace

// A closed walk's graph with the triangle inequality is complete, or else has no solution.
// That of an open one need not.
bool has_guarantee(Run const& run)
{
    return run.instance.revisits || (run.is_metric() && (!run.instance.ends || run.network.is_complete()));
}

Result hamiltonian_result(Aim const& aim, Run const& run)
{
    auto result = run.instance.has_fleet() ? hamiltonian_routes(aim, run) : hamiltonian_cycle(aim, run);
    result.notices.push_back({"no factor is guaranteed without revisits, because " +
                                  (run.is_metric() ? "some arcs are absent" : run.broken_triangle()),
                              Notice::Kind::routine});
    return result;
}

NoSolution no_hamiltonian_solution(Instance const& instance, std::string const& proof)
{
    std::string const kind = instance.ends ? "path" : "cycle";
    bool const has_fixed_end = instance.ends.value_or(Ends{}) != Ends{};
    return NoSolution("no " + kind + (has_fixed_end ? " with these ends" : "") +
                      " visits each vertex exactly once: " + proof);
}

} // namespace routecert
