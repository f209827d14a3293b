#include "solver/shortfall.hpp"

#include "exact/exact_text.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

std::string notice_of_greedy_end(EarlyEnd::Stage stage, Aim const& aim)
{
    using enum EarlyEnd::Stage;
    return fmt::format("the run was stopped {}{}",
                       stage == first_lp ? "before its first LP was solved, so its bound is weaker than that LP's"
                       : stage == enumeration
                           ? "before all LPs were solved, so its bound is a trivial one"
                           : "after its first LP, which gives the bound, but before the rounding ended",
                       aim.given ? "" : "; the solution is a greedy one, for which no factor is proved");
}

/// What the search has not done, as the end of "before it ...". Nothing if it has only had less time to improve.
std::optional<std::string_view> missed_goal(EarlyEnd::Stage stage, bool misses_gap, Result const& ours,
                                            Instance const& instance, Options const& options, Aim const& aim)
{
    if (!aim.is_met(ours, options)) {
        if (misses_gap)
            return "proved the gap";
        if (aim.claim)
            return "decided the claim";
        if (options.optimal)
            return "proved optimality";
    }
    if (stage == EarlyEnd::Stage::improvement)
        return std::nullopt;
    if (aim.given && stage != EarlyEnd::Stage::rounding)
        return "had its bound";
    return !aim.given && instance.revisits && !instance.vehicles ? "proved the guarantee" : "was done";
}

} // namespace

void add_shortfall(Answer& answer, Result const& ours, Instance const& instance, Options const& options, Aim const& aim)
{
    bool const misses_gap = options.gap && answer.solution.cost > (1 + *options.gap) * answer.lower_bound;
    if (auto const& end = ours.early_end) {
        auto const goal = missed_goal(end->stage, misses_gap, ours, instance, options, aim);
        answer.stopped = goal.has_value();
        if (end->leaves_greedy_solution())
            answer.notices.push_back(notice_of_greedy_end(end->stage, aim));
        auto const cause = end->cause == EarlyEnd::Cause::request ? aim.name_of_stop() : "the limit on its size";
        answer.notices.push_back(goal
                                     ? fmt::format("{} ended the search before it {}", cause, *goal)
                                     : "the run was stopped early, and a full one may give a better solution or bound");
    }
    if (misses_gap)
        answer.notices.push_back("the gap was not reached: the certified ratio is above " +
                                 exact_text(1 + *options.gap));
}

} // namespace routecert
