#include "algorithms/tasks.hpp"
#include "base/random.hpp"
#include "improve/bounds/tighten.hpp"
#include "model/customers.hpp"
#include "model/fields.hpp"
#include "model/network.hpp"
#include "options/option.hpp"
#include "options/spelling.hpp"
#include "tools/brute_force/brute_force.hpp"
#include "tools/fuzz/trial.hpp"
#include "tools/verdict/checked_verdict.hpp"

#include <fmt/format.h>

namespace routecert::fuzz {

namespace {

/// Branch and cut has no time limit here, so it gets small instances only.
bool is_provable(Instance const& instance)
{
    using enum Problem;
    return instance.n <= 30 && (instance.problem == atsp || instance.problem == steiner_cycle ||
                                (instance.problem == rural_postman && !has_two_way_task(instance)));
}

/// The draws do not depend on the instance, so the options stay while it shrinks.
Options options_for(Instance const& instance, Settings const& settings, std::uint64_t seed)
{
    Random random(~seed);
    Options options{.seed = seed};
    options.engine = named_engine(settings, seed).value_or(random.one_in(2) ? Engine::vygen : Engine::traub_vygen);
    options.paper = random.one_in(3) && paper_is_affordable(instance);
    options.derivation = static_cast<Detail>(random.below(3));
    options.polish = random.one_in(2);
    options.optimal = random.one_in(3) && is_provable(instance);
    return options;
}

/// As flags of `routecert solve`, each after a space.
std::string flags_of(Options const& options)
{
    std::string flags;
    for (auto const* const option : options_of("solve"))
        if (auto const text = option->text({.search = options}); text != option->text({.search = {}}))
            flags += ' ' + spelled(option->name, option->is_switch() ? "" : text);
    return flags;
}

void require(bool holds, std::string const& name, std::string const& otherwise)
{
    if (!holds)
        throw ContractFailure(name, otherwise);
}

void verify(Subject const& subject, Options const& options, Answer const& answer)
{
    checked_verdict(answer);
    auto claims = paper_claims();
    test_answer(claims, subject, answer, {"", options.engine, options.paper});
    for (auto const& claim : claims)
        require(!claim.refuted(), claim.id, claim.failure);
    require(answer.solution.cost <= answer.unpolished_cost, "polish-helps", "polishing has raised the cost");
    auto const closed = (1 + options.gap.value_or(0)) * answer.lower_bound;
    require(!options.optimal || answer.stopped || answer.solution.cost <= closed, "gap-closed",
            "branch and cut has ended with a gap");
    require(answer.guarantee || !subject.instance.revisits || field_without_factor(subject.instance) != nullptr,
            "guarantee-given", "the answer has no guarantee");
}

/// Only a search may come back empty: that for a packing, or for a solution without revisits if arcs are absent.
bool may_find_none(Instance const& instance)
{
    return instance.vehicles || (!instance.revisits && !network_of(instance).is_complete());
}

std::optional<Rational> tightness(Ledger const& ledger, std::string_view contract)
{
    for (auto const& lemma : lemmas())
        if (auto const& sides = ledger.record(lemma.lemma).tightest; sides && lemma.name == contract)
            return sides->left / sides->right;
    return std::nullopt;
}

Trial solve_and_verify(Instance const& instance, Settings const& settings, Options const& options,
                       Survey::Solver const& solver)
{
    bool const is_small = within_brute_force(instance);
    Subject const subject{instance, is_small ? brute_force_optimum(instance) : std::nullopt};
    using enum Trial::Reply;
    Trial trial;
    Ledger ledger;
    try {
        auto answer = solver(instance, options, ledger);
        trial.output = answer.certificate;
        verify(subject, options, answer);
        require(subject.optimum || !is_small, "brute-force", "the brute force misses a verified solution");
        if (is_small)
            trial.reply = answer.guarantee ? within_factor : no_factor;
        else
            trial.reply = no_optimum;
        if (!settings.contract.empty())
            trial.score = tightness(ledger, settings.contract);
        else if (subject.optimum && *subject.optimum > 0)
            trial.score = answer.unpolished_cost / *subject.optimum;
    } catch (ContractFailure const& error) {
        trial.fail("contract-" + error.contract, error.what());
    } catch (NoSolution const& error) {
        trial.reply = is_small ? no_solution : no_optimum;
        if (subject.optimum)
            trial.fail("solution-denied", std::string("there is a solution, and yet ") + error.what());
        else if (!is_small)
            trial.outcome = Trial::Outcome::skipped;
    } catch (Undecided const& error) {
        trial.reply = subject.optimum ? missed : found_none;
        if (!may_find_none(instance))
            trial.fail("gave-up", error.what());
        else
            trial.outcome = Trial::Outcome::skipped;
    } catch (std::bad_alloc const&) {
        throw;
    } catch (std::exception const& error) {
        trial.fail("exception", error.what());
    }
    if (trial.failed())
        trial.message += " (with" + flags_of(options) + ")";
    for (auto const& [branch, name] : branches())
        if (ledger.reached(branch) > 0)
            trial.branches.emplace_back(name);
    return trial;
}

/// No family has `must_serve`, so half of the cases with an optional vertex are tried with it.
Trial trial_with_must_serve(Instance instance, Settings const& settings, Options const& options,
                            Survey::Solver const& solver)
{
    auto const added = optional_vertices(instance);
    if (added.empty() || Random(options.seed).one_in(2))
        return {};
    append(instance.must_serve, added);
    auto trial = solve_and_verify(instance, settings, options, solver);
    trial.message += fmt::format(R"(, once "must_serve" is [{}])", fmt::join(instance.must_serve, ", "));
    return trial;
}

/// A share of the cases is tried with the tight bound, and some of those with a gap. The share is small, to keep the
/// throughput, and smaller where the bound is only rounded.
Trial tight_trial(Instance const& instance, Settings const& settings, Options options, Survey::Solver const& solver)
{
    Random random(options.seed + 1);
    if (random.below(16) >= (has_tight_duals(instance) ? 4 : 1))
        return {};
    options.tight = true;
    if (random.one_in(3))
        options.gap = Rational(random.below(20), 100);
    return solve_and_verify(instance, settings, options, solver);
}

} // namespace

// The further trials can only add a failure: a case keeps its instance, score and branches.
Trial own_trial(Instance const& instance, Settings const& settings, std::uint64_t seed, Survey::Solver const& solver)
{
    auto const options = options_for(instance, settings, seed);
    auto trial = solve_and_verify(instance, settings, options, solver);
    if (trial.failed() || settings.steps > 0)
        return trial;
    if (auto further = trial_with_must_serve(instance, settings, options, solver); further.failed())
        return further;
    if (auto further = tight_trial(instance, settings, options, solver); further.failed())
        return further;
    return trial;
}

} // namespace routecert::fuzz
