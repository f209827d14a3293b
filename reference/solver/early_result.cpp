#include "solver/early_result.hpp"

#include "algorithms/best_bound.hpp"
#include "base/stopping.hpp"
#include "solver/early_bound.hpp"
#include "solver/greedy.hpp"

namespace routecert {

namespace {

/// One LP of the paper's enumerations proves nothing.
bool first_lp_gives_a_bound(Run const& run)
{
    auto const problem = run.instance.problem;
    return !run.options.paper || (problem != Problem::prize_collecting && problem != Problem::cycle_cover);
}

} // namespace

FirstResult first_result_or_early(Run const& run, std::function<Result()> const& algorithm)
{
    // With fewer nodes there is nothing to wait for, and the bounds have rules of their own.
    if (dual_nodes(run.instance) < 2) {
        StopScope const unhurried(nullptr);
        return {algorithm()};
    }
    EarlyBounds bounds(run);
    std::optional<BestBound> best;
    if (first_lp_gives_a_bound(run) && (StopScope::current() != nullptr || run.options.progress))
        best.emplace(
            "LP", [&](CutOptimum const& dual) { return bounds.bound_of_dual(dual); }, run);

    Result result{.has_solution = false};
    if (!completes([&] { result = algorithm(); })) {
        result.bound = bounds.bound_of_dual(bounds.first_dual());
        if (best) {
            best->offer(std::move(result.bound));
            result.bound = best->bound();
        }
    } else if (result.has_solution || !should_stop()) {
        return {std::move(result)};
    }
    if (auto greedy = greedy_solution(run)) {
        run.ledger.ensure_at_most(Lemma::weak_duality, result.bound.value, greedy->cost);
        result.offer(std::move(*greedy));
    }
    using enum EarlyEnd::Stage;
    return {std::move(result), !first_lp_gives_a_bound(run) ? enumeration : best->is_lp_solved() ? rounding : first_lp};
}

} // namespace routecert
