// The solver, the checker and the brute force against each other, and the brute force against known optima.
#include "formats/certificates/certificate.hpp"
#include "formats/solutions/write_solution.hpp"
#include "model/network.hpp"
#include "routecert/certify.hpp"
#include "routecert/check.hpp"
#include "routecert/formats.hpp"
#include "solver/solver.hpp"
#include "support/arbitrary.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "tools/brute_force/brute_force.hpp"

#include <sstream>
#include <utility>

using namespace routecert;
using namespace routecert::test;

namespace {

void assert_verified(Instance const& instance, Result const& result)
{
    auto const verdict = checker::check(write_certificate(instance, result, Detail::summary));
    RC_ASSERT(verdict.message == "");
    RC_ASSERT(verdict.outcome == checker::Outcome::verified);
    RC_ASSERT(verdict.cost == result.solution.cost.str());
    RC_ASSERT(verdict.lower_bound == result.bound.value.str());
}

bool is_metric(Instance const& instance)
{
    auto const graph = network_of(instance);
    if (!graph.is_complete())
        return false;
    for (Vertex from = 0; from < instance.n; ++from)
        for (Arc const first : graph.out(from))
            for (Arc const second : graph.out(graph.head(first)))
                if (Vertex const to = graph.head(second);
                    to != from && graph.cost(first) + graph.cost(second) < graph.cost(graph.find(from, to)))
                    return false;
    return true;
}

Instance with_customers_of_demand_0(Instance instance)
{
    for (int vertex = 0; vertex < instance.n; ++vertex)
        if (vertex != instance.depot && *between(0, 1) == 1) {
            instance.must_serve.push_back(vertex);
            if (!instance.demands.empty())
                instance.demands[vertex] = 0;
        }
    return instance;
}

/// The same problem without `must_serve`. The capacity grows by all that is added, which is less than any excess.
Instance with_tiny_demands(Instance instance)
{
    auto const tiny = Rational::parse("1e-200");
    instance.demands.resize(instance.n);
    for (int const vertex : std::exchange(instance.must_serve, {})) {
        instance.demands[vertex] = tiny;
        instance.capacity += tiny;
    }
    return instance;
}

} // namespace

TEST_CASE("on every problem the bound and the cost enclose the optimum, and the checker accepts both solutions")
{
    using enum Problem;
    auto const problem = GENERATE(atsp, steiner_cycle, rural_postman, cvrp, carp, prize_collecting, cycle_cover);
    bool const paper = GENERATE(false, true);
    auto const engine = GENERATE(Engine::vygen, Engine::traub_vygen, Engine::hajiaghayi_yun);
    CAPTURE(problem_name(problem), paper, engine);
    CHECK(rc::check([&] {
        auto const instance = *any_instance(problem, 8);
        auto const options = brief({.engine = engine, .paper = paper});
        auto const optimal = brute_force(instance);
        RC_TAG(optimal ? "solvable" : "no solution");
        if (!optimal) {
            RC_ASSERT_THROWS_AS(solve(instance, options), NoSolution);
            return;
        }
        Ledger ledger;
        auto result = run_solver(instance, options, ledger);
        assert_verified(instance, result);
        RC_ASSERT(result.bound.value <= optimal->cost);
        RC_ASSERT(optimal->cost <= result.solution.cost);
        RC_ASSERT(result.solution.cost <= result.guarantee.value().factor * result.bound.value);
        result.solution = *optimal;
        assert_verified(instance, result);
    }));
}

TEST_CASE("a vertex in must_serve is served as if its demand were too small to matter")
{
    auto const problem = GENERATE(Problem::cvrp, Problem::carp);
    bool const paper = GENERATE(false, true);
    CAPTURE(problem_name(problem), paper);
    CHECK(rc::check([&] {
        auto const instance = with_customers_of_demand_0(*any_instance(problem, 5));
        RC_PRE(within_brute_force(instance));
        auto const optimal = brute_force(instance);
        RC_TAG(optimal ? "solvable" : "no solution");
        RC_ASSERT(brute_force_optimum(with_tiny_demands(instance)) == brute_force_optimum(instance));
        if (!optimal) {
            RC_ASSERT_THROWS_AS(solve(instance, {.paper = paper}), NoSolution);
            return;
        }
        Ledger ledger;
        auto result = run_solver(instance, {.paper = paper}, ledger);
        RC_ASSERT(result.bound.value <= optimal->cost);
        RC_ASSERT(optimal->cost <= result.solution.cost);
        assert_verified(instance, result);
        auto const text = solution_text(instance, result.solution, solution_format("out", instance));
        RC_ASSERT(judge(instance, read_solution(text, instance)).outcome == Judgement::Outcome::feasible);
        result.solution = *optimal;
        assert_verified(instance, result);
    }));
}

TEST_CASE("without revisits, only what has no solution is called so, and only metric input has a guarantee")
{
    auto const problem = GENERATE(Problem::atsp, Problem::cvrp);
    bool const paper = GENERATE(false, true);
    CAPTURE(problem_name(problem), paper);
    CHECK(rc::check([&] {
        auto const instance = *without_revisits(problem, 8);
        auto const optimal = brute_force(instance);
        Ledger ledger;
        Result result;
        try {
            result = run_solver(instance, {.paper = paper}, ledger);
        } catch (NoSolution const&) {
            RC_ASSERT(!optimal.has_value());
            return;
        }
        RC_ASSERT(result.guarantee.has_value() == is_metric(instance));
        if (result.has_solution) {
            assert_verified(instance, result);
            RC_ASSERT(optimal.value().cost <= result.solution.cost);
        } else {
            RC_ASSERT_THROWS_AS(solve(instance, {.paper = paper}), Undecided);
        }
        if (!optimal)
            return;
        RC_ASSERT(result.bound.value <= optimal->cost);
        assert_verified(instance, {.solution = *optimal, .bound = result.bound});
        auto relaxed = instance;
        relaxed.revisits = true;
        auto const with_revisits = brute_force_optimum(relaxed).value();
        RC_ASSERT(with_revisits <= optimal->cost);
        RC_ASSERT(problem == Problem::cvrp || !is_metric(instance) || with_revisits == optimal->cost);
    }));
}

TEST_CASE("the brute force finds the known optima")
{
    // Cut as text, since a JSON library would round the large numbers.
    std::string const before = R"({"optimum":")";
    std::string const middle = R"(","instance":)";
    std::istringstream lines(contents(project_file("tests/data/small-optima.jsonl")));
    int count = 0;
    for (std::string line; std::getline(lines, line); ++count) {
        INFO(line);
        auto const cut = line.find(middle);
        REQUIRE(cut != std::string::npos);
        auto const optimum = Rational::parse(line.substr(before.size(), cut - before.size()));
        line.pop_back();
        CHECK(brute_force_optimum(read_instance(line.substr(cut + middle.size())).instance).value() == optimum);
    }
    CHECK(count > 0);
}

TEST_CASE("the brute force refuses what is too large")
{
    CHECK(within_brute_force({.n = 12}));
    CHECK_FALSE(within_brute_force({.n = 13}));
    CHECK_FALSE(within_brute_force({.problem = Problem::cycle_cover, .n = 11, .k = 2}));
    CHECK(within_brute_force({.problem = Problem::steiner_cycle, .n = 40, .terminals = {3, 39}}));
    CHECK_THROWS_AS(brute_force({.n = 40}), InputError);
}
