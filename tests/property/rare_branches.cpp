// The contracts are the test here: each run below throws if one fails. The assertions keep the runs worth making.
#include "algorithms/atsp/connectors/subtour_cover.hpp"
#include "algorithms/atsp/recursion.hpp"
#include "solver/solver.hpp"
#include "support/catch.hpp"
#include "support/pairs.hpp"
#include "tools/generate/laminar_families.hpp"

using namespace routecert;
using namespace routecert::test;

namespace {

LaminarInstance mixture(int seed, Random& random)
{
    int const n = random.between(5, 24);
    return seed % 2 == 0 ? tour_mixture(n, random) : cycle_cover_mixture(n, random);
}

} // namespace

TEST_CASE("seeded mixtures reach the rare branches of the recursion and of both connectors")
{
    Ledger ledger;
    for (int seed = 0; seed < 1500; ++seed) {
        INFO("seed " << seed);
        Random random(seed);
        auto const laminar = mixture(seed, random);
        VertebratePair const pair(laminar, sparse_backbone(laminar.family, random));
        for (auto const engine : {Engine::vygen, Engine::traub_vygen}) {
            REQUIRE(laminar.cost(tour(laminar, {engine}, ledger).arcs) >= laminar.lp());
            connect(pair, {engine}, ledger);
        }
    }
    using enum Branch;
    require_reached(ledger, {recursion, path_repair, lift_through_set, lift_through_outside, cancelled_cycle,
                             forced_vertex, reroute, vygen_cheap_circuit, vygen_restart_a, vygen_restart_b, vygen_keep,
                             vygen_drop, traub_vygen_cheap_circuit, traub_vygen_restart_a, traub_vygen_restart_b,
                             traub_vygen_keep, traub_vygen_drop});
}

TEST_CASE("subtour covers of random partial solutions reach a core smaller than its part")
{
    Ledger ledger;
    auto seeds = indices(1000);
    append(seeds, {2584, 18107}); // the lower arcs would get a cycle if the whole part were the core
    append(seeds, {3278, 8739});  // a vertex would be entered three times if the rounding did not limit that
    for (int const seed : seeds) {
        INFO("seed " << seed);
        Random random(seed);
        auto const laminar = cycle_cover_mixture(random.between(8, 20), random);
        VertebratePair const pair(laminar, sparse_backbone(laminar.family, random));
        for (int repeat = 0; repeat < 4; ++repeat)
            subtour_cover(pair, random_local_circuits(pair, random), ledger);
    }
    require_reached(ledger, {Branch::proper_core});
}

TEST_CASE("whole runs reach uncrossing, the strong-connectivity repair and exact pivots")
{
    Ledger ledger;
    for (int seed = 0; seed < 200; ++seed) {
        INFO("seed " << seed);
        Random random(seed);
        auto instance = instance_of(mixture(seed, random));
        for (auto& link : instance.links)
            link.cost = link.cost * Rational::parse("1e20") + (seed % 3 == 0 ? random.below(10) : 0);
        solve(instance, {}, ledger);
    }
    require_reached(ledger, {Branch::uncrossing, Branch::strong_repair, Branch::exact_pivot});
}

TEST_CASE("exact pricing finds the arcs that floating point cannot tell from the others")
{
    for (int seed = 0; seed < 10; ++seed) {
        // All of 24 vertices cost 10^30 to leave, and one tour saves 1 on each of its arcs.
        constexpr int n = 24;
        auto const order = Random(seed).shuffled(indices(n));
        auto const huge = Rational::parse("1e30");
        Instance instance{.n = n, .costs = CostMatrix(n)};
        for (int i = 0; i < n; ++i)
            for (int j = 0; j < n; ++j)
                instance.costs.value().set(order[i], order[j], j == (i + 1) % n ? huge - 1 : huge);
        CHECK(solve(instance).lower_bound == n * (huge - 1));
    }
}

TEST_CASE("the backbone of Algorithm 3 passes through the roots")
{
    Ledger ledger;
    for (int seed = 0; seed < 100; ++seed) {
        INFO("seed " << seed);
        Random random(seed);
        auto const laminar = mixture(seed, random);
        VertebratePair const pair(laminar, {0});
        auto roots = indices(laminar.graph.vertex_count());
        std::erase_if(roots, [&](Vertex vertex) { return pair.rank(vertex) > 0 || random.one_in(2); });
        if (roots.empty()) // then V avoids the roots, and no x is feasible for LP(S)
            continue;
        auto const top = rooted_tours(laminar, roots, {}, ledger).steps.front();
        REQUIRE(
            difference(roots, as_set(vertices_along(laminar.graph, top.region.first, top.backbone.value()))).empty());
    }
}
