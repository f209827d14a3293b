#include "algorithms/task_tour.hpp"

#include "algorithms/atsp/held_karp.hpp"
#include "algorithms/link_lp.hpp"
#include "algorithms/task_arcs.hpp"
#include "graph/triangles.hpp"
#include "lp/loop.hpp"
#include "model/network.hpp"
#include "model/walks.hpp"

namespace routecert {

namespace {

/// An optimum of the LP on d, with a graph that has its arcs.
struct TaskOptimum {
    CostGraph graph;
    CutOptimum optimum;
};

TaskOptimum optimum_by_pricing(TaskArcs const& unlisted, Ledger& ledger)
{
    auto const listed = unlisted.first_graph();
    auto optimum = held_karp(listed, ledger, &unlisted);
    auto graph = with_arcs(listed, optimum.found_arcs);
    return {std::move(graph), std::move(optimum)};
}

TaskOptimum optimum_by_links(TaskMetric const& tasks, TaskArcs const& unlisted, Ledger& ledger)
{
    auto optimum = task_optimum_from_links(tasks, ledger);
    auto const priced_by_d = [&](auto const& arc) {
        return CostedArc{arc.tail, arc.head, tasks.d(arc.tail, arc.head)};
    };
    auto graph = graph_of_arcs(tasks.size(), mapped(optimum.point.value().x, priced_by_d));

    auto model = held_karp_model(graph);
    model.unlisted = &unlisted;
    auto const separate = [&](auto const& point) { return subtour_cuts(tasks.size(), point); };
    ensure_optimal(graph, model, separate, optimum, ledger);
    return {std::move(graph), std::move(optimum)};
}

Rounding solve_atsp_on_tasks(TaskMetric const& tasks, Run const& run)
{
    if (!tasks.is_lazy())
        return solve_atsp(tasks.graph(), run.connector, run.ledger);
    TaskArcs const unlisted(tasks);
    auto const [graph, optimum] =
        suits_link_lp(tasks) ? optimum_by_links(tasks, unlisted, run.ledger) : optimum_by_pricing(unlisted, run.ledger);
    auto rounding = round_atsp(graph, optimum, run.connector, run.ledger);
    run.ledger.ensure(Lemma::uncrossed_dual, unlisted.decide(rounding.form.bound).empty());
    return rounding;
}

} // namespace

Derivation tour_of_tasks(TaskMetric const& tasks, Run const& run)
{
    Derivation derivation{solve_atsp_on_tasks(tasks, run)};
    auto const& rounding = derivation.rounding.value();
    derivation.order = first_visits(rounding.closed_walks().front());
    run.ledger.ensure_at_most(Lemma::task_tour, tasks.d(derivation.order), run.connector.factor() * rounding.lp());
    if (tasks.size() > 1)
        run.ledger.ensure_at_most(Lemma::two_way_mass, tasks.two_way_traversal(), rounding.lp());
    return derivation;
}

Solution expand(TaskMetric const& tasks, std::vector<std::vector<int>> const& orders, Run const& run)
{
    std::vector<Walk> walks;
    auto allowed = tasks.two_way_traversal() + service_surcharge(run.instance);
    for (auto const& order : orders) {
        walks.push_back(tasks.walk(order));
        allowed += tasks.d(order);
    }
    auto solution = priced(run.instance, run.network, std::move(walks));
    run.ledger.ensure_at_most(Lemma::directions, solution.cost, allowed);
    return solution;
}

Result solve_salesman(Run const& run)
{
    require_mutual_reach(run.instance, run.network, indices(run.instance.n));
    auto rounding = solve_atsp(run.network, run.connector, run.ledger);
    auto walk = shortcut(run.network, rounding.closed_walks().front());
    return {priced(run.instance, run.network, {{std::move(walk)}}), bound_of(rounding), {std::move(rounding)}};
}

Result solve_task_tour(Run const& run)
{
    auto const& tasks = run.tasks();
    if (tasks.size() < 2) {
        // The reduction would say 0, but a lone link must be crossed and the walk must come back. That is optimal.
        auto solution =
            priced(run.instance, run.network, tasks.size() == 0 ? std::vector<Walk>() : std::vector{tasks.walk({0})});
        return {solution, {solution.cost, Bound::Shape::single, {Dual{std::vector<Rational>(tasks.size())}}}};
    }
    auto derivation = tour_of_tasks(tasks, run);
    return {expand(tasks, {derivation.order}, run), bound_of(derivation.rounding.value()), std::move(derivation)};
}

} // namespace routecert
