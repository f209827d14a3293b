#include "algorithms/open/open_problems.hpp"

#include "algorithms/open/open_walk.hpp"
#include "algorithms/open/path_dual.hpp"
#include "algorithms/task_arcs.hpp"
#include "algorithms/task_tour.hpp"
#include "model/open_network.hpp"
#include "model/walks.hpp"

namespace routecert {

namespace {

/// The bound and the derivation.
Result round_path_lp(CostGraph const& merged, CutOptimum const& optimum, Run const& run)
{
    auto form = path_form(merged, optimum, run.ledger);
    auto bound = path_bound(merged, form.laminar.bound, run.ledger);
    return {.bound = std::move(bound),
            .derivation = round_open_walk(merged, std::move(form), run.connector, run.ledger)};
}

/// The rounding's closed walk, from r to r.
std::vector<Vertex> walk_from_r(Derivation const& derivation, Vertex r)
{
    auto walk = derivation.rounding.value().closed_walks().front();
    walk.pop_back();
    std::rotate(walk.begin(), std::ranges::find(walk, r), walk.end());
    return closed(std::move(walk));
}

Result solve_open_salesman(Run const& run)
{
    require_open_walk(run.instance, run.network);
    auto const merged = merged_network(run.network, run.instance.ends.value());
    auto result = round_path_lp(merged, path_lp(merged, run.ledger), run);
    // Only the allowed ends have arcs at r, so no shortcut changes them.
    auto const walk = shortcut(merged, walk_from_r(result.derivation, run.instance.n));
    result.solution = priced(run.instance, run.network, {{std::vector(walk.begin() + 1, walk.end() - 1)}});
    return result;
}

/// A cheapest path between the ends, which is optimal.
Result solve_without_tasks(Run const& run)
{
    auto const& tasks = run.tasks();
    bool const has_end = run.instance.ends != Ends{};
    auto const solution =
        priced(run.instance, run.network, has_end ? std::vector{tasks.walk({tasks.ends_task()})} : std::vector<Walk>());
    return {solution, {solution.cost, Bound::Shape::single, {Dual{}}}};
}

Result round_path_lp_on_tasks(TaskMetric const& tasks, Run const& run)
{
    if (!tasks.is_lazy())
        return round_path_lp(tasks.graph(), path_lp(tasks.graph(), run.ledger), run);
    TaskArcs const unlisted(tasks);
    auto const listed = unlisted.first_graph();
    auto const optimum = path_lp(listed, run.ledger, &unlisted);
    auto result = round_path_lp(with_arcs(listed, optimum.found_arcs), optimum, run);
    run.ledger.ensure(Lemma::uncrossed_dual, unlisted.decide(result.derivation.rounding.value().form.bound).empty());
    return result;
}

Result solve_open_tasks(Run const& run)
{
    auto const& tasks = run.tasks();
    auto result = round_path_lp_on_tasks(tasks, run);
    auto const& lp = result.bound.value;
    auto const order = first_visits(walk_from_r(result.derivation, tasks.ends_task()));
    run.ledger.ensure_at_most(Lemma::task_tour, tasks.d(order), run.connector.factor() * lp);
    run.ledger.ensure_at_most(Lemma::two_way_mass, tasks.two_way_traversal(), lp);
    result.derivation.order = opened_at(tasks.ends_task(), order);
    result.solution = expand(tasks, {order}, run);
    return result;
}

} // namespace

Result solve_open(Run const& run)
{
    if (run.instance.problem == Problem::atsp)
        return solve_open_salesman(run);
    return run.tasks().ends_task() == 0 ? solve_without_tasks(run) : solve_open_tasks(run);
}

} // namespace routecert
