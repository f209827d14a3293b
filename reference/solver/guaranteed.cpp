#include "solver/guaranteed.hpp"

#include "algorithms/capacitated/fleet.hpp"
#include "algorithms/cover/cycle_cover.hpp"
#include "algorithms/cover/rooted_cover.hpp"
#include "algorithms/open/open_problems.hpp"
#include "algorithms/prize/prize_collecting.hpp"
#include "algorithms/task_tour.hpp"
#include "base/stopping.hpp"
#include "options/spelling.hpp"

#include <cstdint>

namespace routecert {

namespace {

Result approximate(Run const& run)
{
    if (run.instance.ends)
        return solve_open(run);
    switch (run.instance.problem) {
    case Problem::atsp:
        return solve_salesman(run);
    case Problem::steiner_cycle:
    case Problem::rural_postman:
        return solve_task_tour(run);
    case Problem::cvrp:
    case Problem::carp:
        return solve_fleet(run);
    case Problem::prize_collecting:
        return solve_prize_collecting(run);
    case Problem::cycle_cover:
        return solve_cycle_cover(run);
    }
    throw InputError("unknown problem");
}

/// Whoever lists only some links expects a tour to pass through vertices again.
bool revisits_may_surprise(Run const& run)
{
    auto const& instance = run.instance;
    bool const complete = run.network.arc_count() == std::int64_t{instance.n} * (instance.n - 1);
    return (instance.problem == Problem::atsp || instance.problem == Problem::cvrp) && (instance.costs || complete) &&
           !run.is_metric();
}

/// The proven factor for this problem, engine and mode.
Rational factor_of(Run const& run)
{
    auto const& instance = run.instance;
    auto const alpha = run.connector.factor();
    if (instance.problem == Problem::cycle_cover)
        return cover_factor(run);
    if (instance.problem == Problem::prize_collecting)
        return alpha + 1;
    return (instance.has_fleet() ? (run.options.paper ? 3 : 1) * alpha + 2 : alpha) +
           (has_two_way_task(instance) ? 1 : 0);
}

} // namespace

Result guaranteed_result(Run const& run)
{
    auto result = approximate(run);
    auto const factor = factor_of(run);
    run.ledger.ensure_at_most(Lemma::weak_duality, result.bound.value, result.solution.cost);
    if (!result.lacks_factor) {
        run.ledger.ensure_at_most(Lemma::guarantee, result.solution.cost, factor * result.bound.value);
        result.guarantee = {run.connector, run.options.paper, factor};
    }
    result.unpolished_cost = result.solution.cost;
    if (run.instance.ends && run.options.paper)
        result.notices.push_back({"the paper has no open walks, so " + spelled("paper") +
                                  " only sets the default engine and leaves out polishing"});
    notice_revisits(result, run);
    return result;
}

void notice_revisits(Result& result, Run const& run)
{
    completes([&] { // the test takes cubic time, and a notice is not worth waiting for
        if (run.instance.revisits && revisits_may_surprise(run))
            result.notices.push_back(
                {"revisits are allowed (" + spelled("hamiltonian") + " forbids them), and " + run.broken_triangle(),
                 Notice::Kind::routine});
    });
}

} // namespace routecert
