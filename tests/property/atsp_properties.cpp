#include "routecert/check.hpp"
#include "routecert/solve.hpp"
#include "support/arbitrary.hpp"
#include "support/catch.hpp"
#include "tools/brute_force/brute_force.hpp"
#include "tools/generate/laminar_families.hpp"

using namespace routecert;
using namespace routecert::test;

namespace {

Options any_engine()
{
    return {*rc::gen::element(Engine::vygen, Engine::traub_vygen, Engine::hajiaghayi_yun),
            *rc::gen::element(Rational(1, 10), Rational(1, 1000), Rational(5))};
}

Answer checked(Instance const& instance, Options const& options = {})
{
    auto answer = solve(instance, brief(options));
    auto const verdict = checker::check(answer.certificate);
    RC_ASSERT(verdict.message == "");
    RC_ASSERT(verdict.outcome == checker::Outcome::verified);
    RC_ASSERT(verdict.cost == answer.solution.cost.str());
    RC_ASSERT(verdict.lower_bound == answer.lower_bound.str());
    return answer;
}

/// The same graph as links, each changed by `change`.
Instance changed(Instance instance, std::function<Link(Link)> const& change)
{
    for (int from = 0; from < instance.n && instance.costs; ++from)
        for (int to = 0; to < instance.n; ++to)
            if (instance.costs->has(from, to))
                instance.links.push_back({from, to, instance.costs->at(from, to)});
    instance.costs.reset();
    for (auto& link : instance.links)
        link = change(link);
    return instance;
}

} // namespace

TEST_CASE("the bound and the cost enclose the optimum")
{
    CHECK(rc::check([] {
        auto const instance = *rc::gen::oneOf(connected_graph(8), any_graph(8));
        auto const options = any_engine();
        auto const optimum = brute_force_optimum(instance);
        if (!optimum) {
            RC_ASSERT_THROWS_AS(solve(instance, options), NoSolution);
            return;
        }
        auto const answer = checked(instance, options);
        RC_ASSERT(answer.lower_bound <= *optimum);
        RC_ASSERT(*optimum <= answer.solution.cost);
        RC_ASSERT(answer.solution.cost <= answer.guarantee.value() * answer.lower_bound);
    }));
}

TEST_CASE("scaling the costs scales the bound")
{
    CHECK(rc::check([] {
        auto const instance = *connected_graph(10);
        auto const factor = *any_cost();
        auto const scaled = changed(instance, [&](Link const& link) {
            return Link{link.from, link.to, factor * link.cost, link.two_way};
        });
        RC_ASSERT(checked(scaled).lower_bound == factor * checked(instance).lower_bound);
    }));
}

TEST_CASE("relabelling the vertices or reversing all arcs keeps the bound")
{
    CHECK(rc::check([] {
        auto const instance = *connected_graph(10);
        auto const label = Random(*between(0, 1000)).shuffled(indices(instance.n));
        auto const relabelled = changed(instance, [&](Link const& link) {
            return Link{label[link.from], label[link.to], link.cost, link.two_way};
        });
        auto const reversed = changed(instance, [](Link const& link) {
            return Link{link.to, link.from, link.cost, link.two_way};
        });
        auto const bound = checked(instance).lower_bound;
        RC_ASSERT(checked(relabelled).lower_bound == bound);
        RC_ASSERT(checked(reversed).lower_bound == bound);
    }));
}

TEST_CASE("a mixture's LP has the value that it was built for")
{
    auto const mixture = GENERATE(&tour_mixture, &cycle_cover_mixture);
    CHECK(rc::check([&] {
        int const n = *between(2, 24);
        Random random(*between(0, 1'000'000));
        auto const laminar = mixture(n, random);
        RC_ASSERT(checked(instance_of(laminar), any_engine()).lower_bound == laminar.lp());
    }));
}

TEST_CASE("x = 1/2 is optimal on the Charikar-Goemans-Karloff family")
{
    CHECK(rc::check([] {
        int const levels = *between(1, 3);
        auto const instance = charikar_goemans_karloff(levels, *between(3, 7 - levels));
        Rational all;
        for (auto const& link : instance.links)
            all += link.cost;
        RC_ASSERT(checked(instance, any_engine()).lower_bound == all / 2);
    }));

    auto const [levels, width, n, lp] =
        GENERATE(table<int, int, int, int>({{2, 3, 15, 21}, {2, 4, 24, 36}, {3, 3, 51, 99}, {3, 4, 104, 224}}));
    auto const instance = charikar_goemans_karloff(levels, width);
    CHECK(instance.n == n);
    CHECK(solve(instance, brief()).lower_bound == lp);
}
