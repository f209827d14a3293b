#include "algorithms/capacitated/split.hpp"
#include "base/stopping.hpp"
#include "exact/arithmetic.hpp"
#include "formats/certificates/certificate.hpp"
#include "improve/bounds/link/link_bound.hpp"
#include "improve/bounds/link/link_parity.hpp"
#include "improve/bounds/link/link_program.hpp"
#include "model/walks.hpp"
#include "support/arbitrary.hpp"
#include "support/catch.hpp"
#include "tools/brute_force/brute_force.hpp"
#include "tools/verdict/checked_verdict.hpp"

#include <limits>

using namespace routecert;
using namespace routecert::test;

namespace {

/// A cycle through all vertices, so that there is a solution, and further links, which may be loops or parallel.
std::vector<Link> links_around_a_cycle(int n, Random& random)
{
    bool const all_two_way = random.one_in(3);
    Rational const scale = random.one_in(5) ? power(10, 25) + 1 : 1;
    std::vector<Link> links(n + random.below(n + 2));
    for (int index = 0; auto& link : links) {
        link.from = index < n ? index : random.below(n);
        link.to = index < n ? (index + 1) % n : random.below(n);
        link.cost = scale * random_cost(random);
        link.two_way = all_two_way || random.one_in(2);
        ++index;
    }
    return links;
}

Instance instance_on_links(Problem problem, int n, Random& random)
{
    Instance instance{.problem = problem, .n = n, .links = links_around_a_cycle(n, random)};
    auto const some_demand = [&] { return Rational(random.between(1, 6), 3); };
    if (instance.has_fleet()) {
        instance.depot = random.below(n);
        instance.capacity = Rational(random.between(4, 9), 2);
        instance.route_cost = random.one_in(2) ? 0 : random_cost(random);
        instance.demands.resize(n);
        instance.revisits = problem == Problem::carp || !random.one_in(4);
    }
    for (int vertex = 0; vertex < n; ++vertex) {
        if (problem == Problem::steiner_cycle && random.one_in(2))
            instance.terminals.push_back(vertex);
        if (!instance.has_fleet() || vertex == instance.depot)
            continue;
        if (random.one_in(problem == Problem::cvrp ? 2 : 5))
            instance.demands[vertex] = some_demand();
        else if (instance.revisits && random.one_in(5))
            instance.must_serve.push_back(vertex);
    }
    for (auto& link : instance.links) {
        link.required = problem == Problem::rural_postman && random.one_in(2);
        if (problem == Problem::carp && random.one_in(2)) {
            link.demand = some_demand();
            link.service = link.cost + random.below(2);
        }
    }
    return instance;
}

Rational proven_without_a_dual(Run const& run, Solution const& optimum)
{
    auto const& tasks = run.tasks();
    if (run.instance.has_fleet())
        return radial_bound(tasks, run.instance.capacity) + service_surcharge(run.instance);
    return tasks.size() == 1 ? optimum.cost : 0; // the checker finds the best way round one task itself
}

/// The checker must accept the dual beside an empty one on the tasks, and find exactly the better value.
void check_link_bound(Run const& run, Solution const& optimum, LinkBound const& bound)
{
    RC_ASSERT(bound.value <= optimum.cost);
    auto const value = std::max(bound.value, proven_without_a_dual(run, optimum));
    Result result{.solution = optimum, .unpolished_cost = optimum.cost};
    result.bound = {.value = value, .parts = {Dual{std::vector<Rational>(run.tasks().size())}}};
    result.bound.link_dual = bound.dual;
    Answer const answer{.solution = optimum,
                        .lower_bound = value,
                        .certificate = write_certificate(run.instance, result, Detail::omitted)};
    RC_ASSERT(checked_verdict(answer).lower_bound == value.str());
}

LinkBound link_bound_stopped_at(int call, Run const& run, Rational const& enough)
{
    StopRequest request([&] { return call-- == 0; });
    StopScope const scope(&request);
    return link_bound(run, enough);
}

Problem problem_on_links()
{
    return GENERATE(Problem::steiner_cycle, Problem::rural_postman, Problem::cvrp, Problem::carp);
}

} // namespace

TEST_CASE("the link dual is feasible and at most the optimum, wherever its search is stopped, and mostly meets it")
{
    auto const problem = problem_on_links();
    int searches = 0;
    int met = 0;
    CHECK(holds_up_to(6, [&](int size, Random& random) {
        auto const instance = instance_on_links(problem, size, random);
        auto const optimum = within_brute_force(instance) ? brute_force(instance) : std::nullopt;
        if (!optimum)
            return;
        RC_ASSERT(has_link_bound(instance));
        Options const options;
        Ledger ledger;
        Run const run(instance, options, ledger);
        auto const full = link_bound(run, optimum->cost + 1);
        check_link_bound(run, *optimum, full);
        ++searches;
        met += 1000 * full.value >= 999 * optimum->cost ? 1 : 0;

        auto const stopped = link_bound_stopped_at(random.below(12), run, optimum->cost + 1);
        check_link_bound(run, *optimum, stopped);
        RC_ASSERT(stopped.value <= full.value);
    }));
    CHECK(3 * met > 2 * searches);
}

TEST_CASE("a stop inside the first solve of the link LP keeps what its pivots have gained")
{
    Random random(1);
    auto instance = instance_on_links(Problem::rural_postman, 60, random);
    for (int index = 0; auto& link : instance.links) {
        link.cost = random.between(1, 100);
        link.two_way = index++ % 4 == 0;
    }
    long rounds = 0;
    Options const options{.progress = [&](Progress const& now) { rounds = now.done; }};
    Ledger ledger;
    Run const run(instance, options, ledger);
    Rational const never_enough = 1'000'000;
    auto const at_once = link_bound_stopped_at(0, run, never_enough).value;
    Rational in_first_solve;
    for (int call = 1;; ++call) {
        auto const value = link_bound_stopped_at(call, run, never_enough).value;
        if (rounds > 0)
            break;
        in_first_solve = value;
    }
    CHECK(at_once < in_first_solve);
}

TEST_CASE("the repair makes a feasible link dual of any numbers")
{
    auto const problem = problem_on_links();
    CHECK(holds_up_to(6, [&](int size, Random& random) {
        auto const instance = instance_on_links(problem, size, random);
        auto const optimum = within_brute_force(instance) ? brute_force(instance) : std::nullopt;
        if (!optimum)
            return;
        auto const any_number = [&]() -> double {
            if (random.one_in(20))
                return random.one_in(2) ? std::numeric_limits<double>::quiet_NaN() : random.between(-1, 1) * 1e300;
            return random.between(-1000, 3000) * 0.0123456;
        };
        LinkGraph const graph(instance);
        LinkProgram program(graph);
        for (int count = 0; count < size; ++count) {
            auto side = random.shuffled(indices(size));
            side.resize(random.below(size));
            if (!side.empty())
                program.master().add_rows(program.rows_for({graph.cut(side)}));
        }
        std::vector<double> proposal(program.master().guide().dual().size());
        std::ranges::generate(proposal, any_number);
        Options const options;
        Ledger ledger;
        check_link_bound(Run(instance, options, ledger), *optimum, program.repaired(proposal).bound);
    }));
}

TEST_CASE("if a parity cut is violated, the odd sets hold a most violated one")
{
    CHECK(holds_up_to(8, [](int size, Random& random) {
        LinkGraph const graph(instance_on_links(Problem::rural_postman, size, random));
        std::vector<double> crossings(graph.link_count());
        for (double& amount : crossings)
            amount = random.below(9) / 8.0; // exact in floating point
        auto const shortfall_if_odd = [&](std::vector<Vertex> const& side) {
            int tasks = 0;
            double missing = 1;
            for (int const link : graph.cut(side).links) {
                tasks += graph.links[link].is_task() ? 1 : 0;
                missing -= crossings[link];
            }
            return tasks % 2 == 1 ? missing : 0;
        };
        double worst = 0;
        for (int subset = 0; subset < 1 << size; ++subset) {
            auto side = indices(size);
            std::erase_if(side, [&](Vertex vertex) { return (subset >> vertex) % 2 == 0; });
            worst = std::max(worst, shortfall_if_odd(side));
        }
        double worst_found = 0;
        long steps = 0;
        for (auto const& side : odd_sets(graph, crossings, steps))
            worst_found = std::max(worst_found, shortfall_if_odd(side));
        RC_ASSERT(worst_found == worst);
    }));
}
