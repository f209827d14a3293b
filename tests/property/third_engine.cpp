// The contracts are the main test here: each run throws if one fails. The assertions keep the runs worth making.
#include "algorithms/atsp/connectors/hajiaghayi_yun.hpp"
#include "algorithms/atsp/recursion.hpp"
#include "routecert/check.hpp"
#include "solver/solver.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/pairs.hpp"
#include "tools/generate/laminar_families.hpp"

#include <nlohmann/json.hpp>

using namespace routecert;

namespace {

Connector third_engine()
{
    return {Engine::hajiaghayi_yun};
}

LaminarInstance seeded_laminar(int seed, int most)
{
    Random random(seed);
    int const n = random.between(5, most);
    return seed % 2 == 0 ? tour_mixture(n, random) : cycle_cover_mixture(n, random);
}

/// V, and each set of two or more vertices.
std::vector<Region> regions_of(LaminarInstance const& laminar, Connector const& connector, Ledger& ledger)
{
    std::vector regions = {measure_region(laminar, none, indices(laminar.graph.vertex_count()), connector, ledger)};
    for (int set = 0; set < laminar.family.size() && laminar.family.members(set).size() > 1; ++set)
        regions.push_back(measure_region(laminar, set, laminar.family.members(set), connector, ledger));
    return regions;
}

Ledger ledger_of_stored_tour(std::string const& name)
{
    auto const text = test::contents(test::project_file("tests/data/engine/tour-" + name + ".json"));
    auto const laminar = test::laminar_from(nlohmann::json::parse(text));
    Ledger ledger;
    CHECK(laminar.cost(tour(laminar, third_engine(), ledger).arcs) >= laminar.lp());
    return ledger;
}

Rational audited_factor(Instance const& instance, bool paper)
{
    Options options{.engine = Engine::hajiaghayi_yun, .paper = paper};
    options.derivation = Detail::full;
    auto const answer = solve(instance, options);
    auto const verdict = checker::check(answer.certificate);
    INFO(verdict.message);
    REQUIRE(verdict.outcome == checker::Outcome::verified);
    return answer.guarantee.value();
}

} // namespace

TEST_CASE("the constants of the third engine meet what its proof asks of them")
{
    auto const rho = third_engine().factor();
    auto const eta = HajiaghayiYunRules::eta();
    CHECK(rho == Rational(62, 5));
    CHECK(eta == Rational(21698, 3675));
    CHECK(HajiaghayiYunRules::theta() <= (rho - 4) / (rho - 2));
    CHECK((rho - eta - 6) * (rho - 4) >= 4);
}

TEST_CASE("each stored tour of the third engine reaches the branch in its name")
{
    auto const [name, branch] = GENERATE(table<std::string, Branch>({
        {"above-credit", Branch::above_credit},
        {"above-floor", Branch::above_floor},
        {"cheap-circuit", Branch::hajiaghayi_yun_cheap_circuit},
        {"drop", Branch::hajiaghayi_yun_drop},
        {"fresh", Branch::widest_loop},
        {"inherit", Branch::inherited_passage},
        {"keep", Branch::hajiaghayi_yun_keep},
        {"outside", Branch::lift_through_outside},
        {"restart-a", Branch::hajiaghayi_yun_restart_a},
        {"restart-b", Branch::hajiaghayi_yun_restart_b},
    }));
    INFO(name);
    CHECK(ledger_of_stored_tour(name).reached(branch) > 0);
}

TEST_CASE("a stored tour of the third engine needs a relay in one of its covers")
{
    CHECK(ledger_of_stored_tour("repair").record(Lemma::plan_cost).checks > 0);
}

TEST_CASE("a cheap circuit keeps off the backbone, even where it would cost nothing")
{
    for (int seed = 0; seed < 40; ++seed) {
        INFO("seed " << seed);
        Random random(seed);
        auto const shape = cycle_cover_mixture(random.between(6, 12), random);
        LaminarInstance const weightless(shape.graph, shape.x, LaminarFamily(shape.graph.vertex_count(), {}));
        Ledger ledger;
        auto const top = tour(weightless, third_engine(), ledger).steps.front();
        CHECK(intersection(vertices_of(shape.graph, concatenated(top.routes.circuits)), top.roots).empty());
    }
}

TEST_CASE("seeded mixtures reach the rare branches of the third engine")
{
    Ledger ledger;
    for (int seed = 0; seed < 300; ++seed) {
        INFO("seed " << seed);
        auto const laminar = seeded_laminar(seed, 24);
        REQUIRE(laminar.cost(tour(laminar, third_engine(), ledger).arcs) >= laminar.lp());
        // From one root, nearly every set is missed, and the recursion goes deeper than below a widest loop.
        augment(laminar, {{regions_of(laminar, third_engine(), ledger).front(), {0}}}, third_engine(), ledger);
    }
    test::require_reached(ledger, {Branch::hajiaghayi_yun_restart_a, Branch::hajiaghayi_yun_restart_b,
                                   Branch::hajiaghayi_yun_keep, Branch::hajiaghayi_yun_drop,
                                   Branch::hajiaghayi_yun_cheap_circuit, Branch::inherited_passage, Branch::widest_loop,
                                   Branch::above_credit, Branch::above_floor, Branch::lift_through_outside});
}

TEST_CASE("d_W is the most that a fixed path covers, and may be more than D_W")
{
    Ledger ledger;
    int larger = 0;
    for (int seed = 0; seed < 60; ++seed) {
        INFO("seed " << seed);
        auto const laminar = seeded_laminar(seed, 14);
        for (auto const& region : regions_of(laminar, third_engine(), ledger)) {
            auto const reach = [&](Vertex from, Vertex to) {
                auto const vertices =
                    vertices_along(laminar.graph, from, fixed_path(laminar, region, from, to, ledger));
                REQUIRE(vertices.back() == to);
                return coverage(laminar, region, vertices);
            };
            for (Vertex const from : region.members)
                for (Vertex const to : region.members)
                    REQUIRE(reach(from, to) <= region.diameter);
            REQUIRE(reach(region.first, region.last) == region.diameter);
            auto const by_cheapest = measure_region(laminar, region.set, region.members, {Engine::vygen}, ledger);
            REQUIRE(by_cheapest.diameter <= region.diameter);
            larger += by_cheapest.diameter < region.diameter ? 1 : 0;
        }
    }
    CHECK(larger > 0);
}

TEST_CASE("every engine augments each region from one root, and adds nothing if all its vertices are roots")
{
    Connector const connector{GENERATE(Engine::vygen, Engine::traub_vygen, Engine::hajiaghayi_yun)};
    Ledger ledger;
    for (int seed = 0; seed < 30; ++seed) {
        INFO("seed " << seed);
        auto const laminar = seeded_laminar(seed, 16);
        for (auto const& region : regions_of(laminar, connector, ledger)) {
            auto const arcs = augment(laminar, {{region, {region.members.back()}}}, connector, ledger).arcs;
            REQUIRE(vertices_of(laminar.graph, arcs) == region.members);
            REQUIRE(euler_tours(laminar.graph, arcs).size() == 1);
            REQUIRE(augment(laminar, {{region, region.members}}, connector, ledger).arcs.empty());
        }
    }
}

TEST_CASE("cycle cover has max(62/5, k + 4) from the third engine, and at most 67/5 with the rooted forest")
{
    auto const [k, paper, factor] = GENERATE(table<int, bool, Rational>({
        {2, true, Rational(62, 5)},
        {8, false, Rational(62, 5)},
        {9, false, Rational(13)},
        {10, false, Rational(67, 5)},
    }));
    for (int seed = 0; seed < 3; ++seed) {
        CAPTURE(k, paper, seed);
        Random random(seed);
        auto instance = instance_of(cycle_cover_mixture(paper ? 8 : 24, random));
        instance.problem = Problem::cycle_cover;
        instance.k = k;
        CHECK(audited_factor(instance, paper) == factor);
    }
}

TEST_CASE("the audit accepts the full derivations of the third engine")
{
    for (int seed = 0; seed < 60; ++seed) {
        INFO("seed " << seed);
        CHECK(audited_factor(instance_of(seeded_laminar(seed, 24)), true) == Rational(62, 5));
    }
}
