/// A stop at any moment leaves a certificate that the checker accepts.
#include "algorithms/link_lp.hpp"
#include "model/network.hpp"
#include "routecert/certify.hpp"
#include "routecert/generate.hpp"
#include "support/arbitrary.hpp"
#include "support/catch.hpp"
#include "tools/brute_force/brute_force.hpp"
#include "tools/verdict/checked_verdict.hpp"

#include <limits>
#include <set>
#include <thread>

using namespace routecert;
using namespace routecert::test;

namespace {

/// It says yes only once, which must be enough.
Options stopping_at_call(long call, Options options, long& calls)
{
    calls = 0;
    options.stop = [call, &calls] { return calls++ == call; };
    return options;
}

struct StopTally {
    int early = 0;      ///< answers with a greedy solution
    int unfinished = 0; ///< of those, with a bound between that of the first stop and that of the whole run
    int guaranteed = 0;
};

/// Stops at each of the first calls, and then at about `samples` more.
void stop_all_along(Instance const& instance, Options const& options, long samples, StopTally& tally)
{
    long calls = 0;
    auto const whole = solve(instance, stopping_at_call(std::numeric_limits<long>::max(), options, calls));
    CHECK(whole.certificate == solve(instance, options).certificate);
    auto const optimum = within_brute_force(instance) ? brute_force(instance).value().cost : whole.solution.cost;
    bool const may_find_none = instance.vehicles || !instance.revisits;
    Rational first_bound;
    for (long call = 0, all = calls; call < all; call += 1 + std::min(call / 8, all / samples)) {
        INFO("stop at call " << call << " of " << all);
        try {
            auto const answer = solve(instance, stopping_at_call(call, options, calls));
            REQUIRE_NOTHROW(checked_verdict(answer));
            REQUIRE(answer.lower_bound <= optimum);
            REQUIRE(calls == call + 1);
            REQUIRE((answer.stopped || answer.guarantee == whole.guarantee));
            if (call == 0)
                first_bound = answer.lower_bound;
            bool const is_early = answer.stopped && !answer.guarantee;
            tally.early += is_early ? 1 : 0;
            tally.unfinished += is_early && first_bound < answer.lower_bound && answer.lower_bound < whole.lower_bound;
            tally.guaranteed += answer.guarantee ? 1 : 0;
        } catch (Undecided const&) {
            REQUIRE(may_find_none);
        }
    }
}

} // namespace

TEST_CASE("a stop at any call leaves a verified answer, for each problem, variant and family")
{
    int guaranteed = 0;
    for (auto const problem : {Problem::atsp, Problem::steiner_cycle, Problem::rural_postman, Problem::cvrp,
                               Problem::carp, Problem::prize_collecting, Problem::cycle_cover}) {
        StopTally tally;
        int seed = 0;
        for (auto const variant : variants_of(problem))
            for (auto const& family : families(problem, variant)) {
                if (++seed % 3 != 1 && wants_sample() && variants_of(problem).size() > 1)
                    continue;
                INFO(problem_name(problem) << " " << variant_name(variant) << " " << family.name << " " << seed);
                stop_all_along(generate(problem, family.name, 8 - seed % 7, seed, variant), brief(), 12, tally);
            }
        INFO(problem_name(problem));
        CHECK(tally.early > 0);
        CHECK(tally.unfinished > 0);
        guaranteed += tally.guaranteed;
    }
    CHECK(guaranteed > 0);
}

TEST_CASE("a stop leaves a verified answer without revisits, in the paper's mode, and in the further searches")
{
    StopTally tally;
    for (int seed = 0; seed < (wants_sample() ? 1 : 3); ++seed) {
        INFO("seed " << seed);
        for (auto const problem : {Problem::atsp, Problem::cvrp})
            for (auto const variant : variants_of(problem))
                if (auto instance = generate(problem, "", 7, seed, variant); variant != Variant::round_trip) {
                    INFO(problem_name(problem) << " " << variant_name(variant));
                    instance.revisits = false;
                    instance.must_serve.clear();
                    stop_all_along(instance, brief(), 20, tally);
                }
        for (auto const problem : {Problem::cvrp, Problem::prize_collecting, Problem::cycle_cover})
            stop_all_along(generate(problem, "", 5, seed), {.paper = true}, 10, tally);
        for (auto const problem : {Problem::cvrp, Problem::carp, Problem::rural_postman})
            stop_all_along(generate(problem, "", 8, seed), brief({.tight = true}), 30, tally);
    }
    stop_all_along(generate(Problem::atsp, "cgk", 20, 1), {.polish = false, .optimal = true}, 8, tally);
    CHECK(tally.unfinished > 0);
}

TEST_CASE("a later stop inside the first LP of a postman gives the best bound so far")
{
    bool const is_on_links = GENERATE(false, true);
    auto instance = generate(Problem::rural_postman, "streets", is_on_links ? 300 : 150, 1);
    for (int link = 0; is_on_links && link < std::ssize(instance.links); ++link)
        instance.links[link].required = link % 5 < 2;
    auto const network = network_of(instance);
    REQUIRE(suits_link_lp(TaskMetric(instance, network, tasks_of(instance))) == is_on_links);

    std::set<Rational> bounds;
    for (long call = 0, calls = 0;; call += 1 + call / 4) {
        auto const answer = solve(instance, stopping_at_call(call, {.polish = false}, calls));
        if (!answer.stopped || answer.notices.front().find("before its first LP was solved") == std::string::npos)
            break;
        REQUIRE_NOTHROW(checked_verdict(answer));
        bounds.insert(answer.lower_bound);
        CHECK(100 * answer.lower_bound >= 99 * *bounds.rbegin()); // a repair between two pricings may be lucky
    }
    CHECK(bounds.size() > 3);
}

TEST_CASE("with several threads only the caller's asks whether to stop")
{
    auto const instance = generate(Problem::prize_collecting, "", 14, 1);
    int calls = 0;
    bool is_foreign = false;
    Options options{.paper = true, .threads = 4};
    options.stop = [&, caller = std::this_thread::get_id()] {
        is_foreign = is_foreign || std::this_thread::get_id() != caller;
        return ++calls > 20;
    };
    auto const answer = solve(instance, options);
    CHECK_FALSE(is_foreign);
    CHECK(answer.stopped);
    CHECK_NOTHROW(checked_verdict(answer));
}

TEST_CASE("progress shows valid bounds from the first round of the LP on, and changes nothing")
{
    for (auto const problem : {Problem::atsp, Problem::rural_postman, Problem::cvrp, Problem::cycle_cover}) {
        INFO(problem_name(problem));
        auto const instance = generate(problem, "", 25, 2);
        std::vector<Progress> reports;
        auto const answer = solve(instance, {.progress = [&](Progress const& now) { reports.push_back(now); }});
        CHECK(answer.certificate == solve(instance).certificate);
        REQUIRE(reports.size() > 1);
        CHECK(reports[0].done == 0);
        CHECK((reports[1].stage == "LP" && reports[1].done == 1 && reports[1].lower_bound > Rational(0)));
        for (auto const& report : reports)
            CHECK(report.lower_bound.value_or(0) <= answer.solution.cost);
    }
}

TEST_CASE("a stopped certify keeps the given solution, with a weaker bound")
{
    auto const instance = generate(Problem::atsp, "", 20, 3);
    auto const ours = solve(instance);
    long calls = 0;
    auto const answer = certify(instance, ours.solution, std::nullopt, stopping_at_call(0, {}, calls)).answer;
    CHECK(answer.stopped);
    CHECK(answer.solution.cost == ours.solution.cost);
    CHECK((0 < answer.lower_bound && answer.lower_bound < ours.lower_bound));
    CHECK_NOTHROW(checked_verdict(answer));
}

TEST_CASE("solve and certify say alike that a stop in any stage has kept them from the optimum")
{
    auto const instance = generate(Problem::atsp, "cgk", 15, 1);
    Options const options = brief({.optimal = true});
    auto const best = solve(instance, options).solution;
    auto const solving = [&](Options const& given) { return solve(instance, given); };
    auto const certifying = [&](Options const& given) { return certify(instance, best, std::nullopt, given).answer; };
    for (auto const& run : {std::function<Answer(Options const&)>(solving), {certifying}}) {
        long calls = 0;
        CHECK_FALSE(run(stopping_at_call(std::numeric_limits<long>::max(), options, calls)).stopped);
        int after_rounding = 0;
        for (long all = calls, call = 0; call < all; call += 1 + all / 20) {
            INFO("stop at call " << call << " of " << all);
            auto const answer = run(stopping_at_call(call, options, calls));
            auto const says = [&](std::string_view words) {
                return std::ranges::any_of(answer.notices, [&](auto const& notice) { return notice.ends_with(words); });
            };
            bool const is_unproved = answer.lower_bound < answer.solution.cost;
            CHECK((answer.stopped || !is_unproved));
            CHECK(says("ended the search before it proved optimality") == is_unproved);
            after_rounding += answer.stopped && !answer.notices.front().starts_with("the run was stopped") ? 1 : 0;
        }
        CHECK(after_rounding > 0);
    }
}
