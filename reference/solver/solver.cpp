#include "solver/solver.hpp"

#include "base/parallel.hpp"
#include "base/stopping.hpp"
#include "base/wording.hpp"
#include "formats/certificates/certificate.hpp"
#include "improve/bounds/tighten.hpp"
#include "improve/hamiltonian/hamiltonian.hpp"
#include "improve/optimal/branch_and_cut.hpp"
#include "improve/polish/fleet/guided_fleet.hpp"
#include "improve/polish/fleet/limited_fleet.hpp"
#include "improve/polish/polish.hpp"
#include "model/fields.hpp"
#include "model/vehicles.hpp"
#include "options/option.hpp"
#include "options/spelling.hpp"
#include "solver/early_result.hpp"
#include "solver/guaranteed.hpp"
#include "solver/shortfall.hpp"
#include "solver/size_limits.hpp"

namespace routecert {

namespace {

/// A first look at what polishing can do gets this share of its work.
constexpr int glance_divisor = 8;

void validate_options(Instance const& instance, Options const& options)
{
    require_in_range({.search = options}, "solve");
    if (options.optimal)
        require_provable(instance);
    require_solvable_size(instance, options);
}

/// The stages of one run, in their order. Each does nothing once the aim is met, or the stop has come.
class SolverStages {
public:
    SolverStages(Instance const& instance, Options const& options, Ledger& ledger, Aim const& aim)
        : options_(options), aim_(aim), run_(instance, options, ledger)
    {
    }

    Result finish(StopRequest const& request) &&
    {
        auto const record = [&](EarlyEnd::Stage stage) {
            if (!result_.early_end)
                result_.early_end = {stage, request.is_heeded() ? EarlyEnd::Cause::request : EarlyEnd::Cause::size};
        };
        auto first = first_result_or_early(run_, [&] { return first_result(); });
        result_ = std::move(first.result);
        if (first.stopped_in) {
            record(*first.stopped_in);
            return std::move(result_);
        }
        if (result_.lacks_factor)
            record(EarlyEnd::Stage::cases);
        improve();
        if (request.is_heeded() || (options_.optimal && !aim_.is_met(result_, options_)))
            record(EarlyEnd::Stage::improvement);
        return std::move(result_);
    }

private:
    void improve()
    {
        if (aim_.asks_for_tight(run_.instance, options_))
            polish_and_tighten();
        else if (aim_.claim && !aim_.plain && !options_.optimal) // branching decides any claim by itself
            decide_claim();
        else
            polish_guaranteed();
        if (options_.optimal && !aim_.is_met(result_, options_))
            attempt([&] { prove_optimal(result_, aim_, run_); });
    }

    /// Where there is no factor, it comes from local search, and so is polished already.
    Result first_result()
    {
        bool const is_limited = field_without_factor(run_.instance) != nullptr;
        has_factor_ = !is_limited && has_guarantee(run_);
        if (has_factor_)
            return guaranteed_result(run_);
        if (!is_limited)
            return hamiltonian_result(aim_, run_);
        auto result = limited_fleet_result(aim_, run_);
        notice_revisits(result, run_);
        return result;
    }

    /// For a stage that leaves the result valid wherever it ends.
    static void attempt(std::function<void()> const& stage)
    {
        if (!should_stop())
            completes(stage);
    }

    void polish_guaranteed(Rational const& share_of_effort = 1)
    {
        if (has_factor_ && aim_.calls_for_polish(result_, run_))
            attempt([&] { polish(result_, aim_, run_, share_of_effort); });
    }

    /// The duals aim at the cost, so polishing comes first. But a fleet's plain bound is seldom within a gap or a
    /// claim, and a whole search against it would be wasted where a short one and a better bound will do.
    void polish_and_tighten()
    {
        round_to_unit(result_.bound, run_);
        bool const may_end_early = run_.instance.has_fleet() && (options_.gap || aim_.claim);
        polish_guaranteed(Rational(1, may_end_early ? glance_divisor : 1));
        if (auto const enough = aim_.enough_bound(result_, options_))
            attempt([&] { tighten(result_.bound, *enough, run_); });
        if (may_end_early)
            polish_guaranteed();
        if (run_.instance.has_fleet() && result_.has_solution && aim_.calls_for_polish(result_, run_))
            attempt([&] { polish_fleet_further(result_, aim_.enough_cost(result_.bound.value, run_), run_); });
        if (result_.has_solution)
            run_.ledger.ensure_at_most(Lemma::weak_duality, result_.bound.value, result_.solution.cost);
    }

    /// The bound stays plain, and the certificate in the first format, unless the claim has a use for more.
    void decide_claim()
    {
        if (aim_.is_met(result_, options_))
            return;
        auto plain = result_.bound;
        polish_and_tighten();
        if (aim_.is_refuted_by(result_) || result_.bound.value == plain.value)
            result_.bound = std::move(plain);
    }

    Options const& options_;
    Aim const& aim_;
    Run const run_;
    bool has_factor_ = false;
    Result result_;
};

} // namespace

Result run_solver(Instance const& instance, Options const& options, Ledger& ledger, Aim const& aim)
{
    validate(instance);
    validate_options(instance, options);
    ThreadLimit const threads(options.threads);
    StopRequest request(options.stop);
    StopScope const scope(options.stop ? &request : nullptr);
    return SolverStages(instance, options, ledger, aim).finish(request);
}

Answer answer_of(Result const& result, Instance const& instance, Options const& options, Aim const& aim)
{
    if (!result.has_solution && result.early_end && result.early_end->leaves_greedy_solution())
        throw Undecided("the run was stopped before it had a solution, and a greedy search found none");
    if (!result.has_solution && instance.vehicles)
        throw Undecided("the search found no solution with " + counted(*instance.vehicles, "vehicle") +
                        ", and neither the demands nor the bound rule one out; another " + spelled("seed") +
                        " may find one");
    if (!result.has_solution)
        throw Undecided("the search found no solution without revisits, and the bound does not rule one out");
    auto notices = mapped(result.notices, &Notice::text);
    if (auto notice = notice_of_more_routes(instance, result.solution))
        notices.push_back(std::move(*notice));
    Answer answer{.solution = result.solution,
                  .unpolished_cost = result.unpolished_cost,
                  .lower_bound = result.bound.value,
                  .guarantee = result.guarantee ? std::optional(result.guarantee->factor) : std::nullopt,
                  .notices = std::move(notices),
                  .certificate = write_certificate(instance, result, options.derivation)};
    add_shortfall(answer, result, instance, options, aim);
    return answer;
}

Answer solve(Instance const& instance, Options const& options, Ledger& ledger, Aim const& aim)
{
    return answer_of(run_solver(instance, options, ledger, aim), instance, options, aim);
}

Answer solve(Instance const& instance, Options const& options)
{
    Ledger ledger;
    return solve(instance, options, ledger);
}

} // namespace routecert
