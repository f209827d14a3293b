#include "lab/fuzz/shrink.hpp"
#include "routecert/generate.hpp"
#include "solver/solver.hpp"
#include "support/catch.hpp"

using namespace routecert;

namespace {

/// Our solver, but `spoil` gets each answer for four or more vertices.
fuzz::Test spoilt_by(void (*spoil)(Answer&))
{
    return [=](Instance const& instance) {
        return fuzz::own_trial(instance, {}, 1, [=](Instance const& given, Options const& options, Ledger& ledger) {
            auto answer = solve(given, options, ledger);
            if (given.n >= 4)
                spoil(answer);
            return answer;
        });
    };
}

} // namespace

TEST_CASE("self-fuzzing sees each way in which our solver could be wrong, and shrinks the instance")
{
    std::vector<std::pair<std::string, void (*)(Answer&)>> const faults = {
        {"contract-lift-cost", [](Answer&) { Ledger().ensure(Lemma::lift_cost, false); }},
        {"contract-certificate-verified", [](Answer& answer) { answer.certificate = "{}"; }},
        {"contract-certificate-matches", [](Answer& answer) { answer.lower_bound += 1; }},
        {"contract-guarantee-given", [](Answer& answer) { answer.guarantee.reset(); }},
        {"solution-denied", [](Answer&) { throw NoSolution("no path"); }},
        {"gave-up", [](Answer&) { throw Undecided("tired"); }},
        {"exception", [](Answer&) { throw std::out_of_range("index"); }},
    };
    auto const instance = generate(Problem::atsp, "closure", 7, 1);
    CHECK(spoilt_by([](Answer&) {})(instance).outcome == fuzz::Trial::Outcome::passed);
    for (auto const& [kind, spoil] : faults) {
        auto const test = spoilt_by(spoil);
        auto const small = fuzz::shrink({instance, test(instance)}, test, 1);
        CHECK(small.trial.kind == kind);
        CHECK(small.instance.n == 4);
    }
}
