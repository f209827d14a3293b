#include "routecert/certify.hpp"

#include "formats/certificates/certificate.hpp"
#include "options/option.hpp"
#include "solver/shortfall.hpp"
#include "solver/solver.hpp"
#include "tools/brute_force/brute_force.hpp"
#include "tools/certify/aimed_certify.hpp"

#include <algorithm>

namespace routecert {

namespace {

/// Else the caller's mistake would come back as a certificate that is rejected, or as a claim that is wrongly proved.
void refuse_wrong_solution(Instance const& instance, Solution const& solution)
{
    bool const lists_served = std::ranges::any_of(
        solution.walks, [](Walk const& walk) { return !walk.served_vertices.empty() || !walk.served_links.empty(); });
    Proposal proposal{.cost = solution.cost};
    for (auto const& walk : solution.walks)
        proposal.walks.push_back({.vertices = walk.vertices,
                                  .links = walk.links,
                                  .lists_served = lists_served,
                                  .served_vertices = walk.served_vertices,
                                  .served_links = walk.served_links});
    auto const judgement = judge(instance, proposal);
    if (judgement.outcome == Judgement::Outcome::infeasible || judgement.outcome == Judgement::Outcome::misreported)
        throw InputError("the solution cannot be certified: " + judgement.message);
}

Answer with_bound(Instance const& instance, Solution const& solution, Bound const& bound)
{
    return {.solution = solution,
            .unpolished_cost = solution.cost,
            .lower_bound = bound.value,
            .certificate = write_certificate(instance, {.solution = solution, .bound = bound}, Detail::omitted)};
}

/// A cost above ratio · bound refutes nothing, as the bound may lie below the optimum. Only a cheaper solution does.
Claim test_claim(Instance const& instance, Solution const& given, Result const& ours, Rational const& ratio,
                 std::optional<Solution> const& optimum)
{
    Claim claim;
    auto best = ours.has_solution && ours.solution.cost < given.cost ? ours.solution : given;
    if (given.cost <= ratio * ours.bound.value) {
        claim.outcome = Claim::Outcome::proved;
    } else if (optimum) {
        best = *optimum;
        claim.best_is_optimal = true;
    }
    claim.best_cost = best.cost;
    if (given.cost > ratio * best.cost) {
        claim.outcome = Claim::Outcome::refuted;
        claim.witness = with_bound(instance, best, ours.bound);
    }
    return claim;
}

} // namespace

Certification aimed_certify(Instance const& instance, Solution const& solution, Aim aim, Options const& options)
{
    auto const& ratio = aim.claim;
    require_in_range({.claim = ratio}, "certify");
    aim.given = solution.cost;
    auto const optimum = ratio && within_brute_force(instance) ? brute_force(instance) : std::nullopt;
    if (optimum && solution.cost > ratio.value() * optimum->cost && !aim.asks_for_tight(instance, options))
        aim.plain = true; // no bound proves a false claim

    auto settings = options;
    settings.polish = options.polish && (ratio || options.optimal); // without a claim, only the bound is needed
    Ledger ledger;
    Result ours;
    try {
        ours = run_solver(instance, settings, ledger, aim);
    } catch (NoSolution const& error) {
        throw ContractFailure("solution-exists", std::string("a solution is given, and yet ") + error.what());
    }
    auto answer = with_bound(instance, solution, ours.bound);
    add_shortfall(answer, ours, instance, options, aim);
    return {std::move(answer),
            ratio ? std::optional(test_claim(instance, solution, ours, *ratio, optimum)) : std::nullopt};
}

Certification certify(Instance const& instance, Solution const& solution, std::optional<Rational> const& ratio,
                      Options const& options)
{
    refuse_wrong_solution(instance, solution);
    return aimed_certify(instance, solution, {.claim = ratio}, options);
}

} // namespace routecert
