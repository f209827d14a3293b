// Each cover below throws if a contract fails. The promises that the recursion uses are recomputed here as well.
#include "algorithms/atsp/connectors/subtour_cover.hpp"
#include "support/arbitrary.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/pairs.hpp"
#include "tools/generate/laminar_families.hpp"

#include <nlohmann/json.hpp>

using namespace routecert;

namespace {

void check_priced_cover(VertebratePair const& pair, ArcMultiset const& partial, Ledger& ledger)
{
    auto const& graph = pair.graph;
    auto const cover = priced_cover(pair, partial, ledger);
    Rational unspent;
    for (Arc arc = 0; arc < graph.arc_count(); ++arc)
        unspent += pair.costs[arc] * (2 * pair.x[arc] - std::ranges::count(cover, arc));
    REQUIRE(unspent >= 0);
    for (auto const& part : pair.parts(partial).classes)
        REQUIRE(std::ranges::any_of(
            cover, [&](Arc arc) { return contains(part, graph.tail(arc)) && !contains(part, graph.head(arc)); }));
}

Ledger stored_priced_cover(std::string const& name)
{
    auto const file = nlohmann::json::parse(test::contents(test::project_file("tests/data/engine/" + name + ".json")));
    VertebratePair pair(test::laminar_from(file), as_set(file["backbone"]));
    for (Arc arc = 0; arc < pair.graph.arc_count(); ++arc)
        pair.costs[arc] = Rational::parse(file["arc_costs"][arc].get<std::string>());
    Ledger ledger;
    check_priced_cover(pair, test::partial_from(file, pair.graph), ledger);
    return ledger;
}

/// Costs that have nothing to do with the family. With few dear arcs, or very uneven ones, c(x) leaves little to spare.
Rational arbitrary_arc_cost(int style, Random& random)
{
    switch (style) {
    case 0:
        return test::random_cost(random);
    case 1:
        return random.one_in(6) ? 1 : 0;
    case 2:
        return 1 << (3 * random.below(8));
    default:
        return random.between(5, 20);
    }
}

void random_priced_covers(int seed, Ledger& ledger)
{
    INFO("seed " << seed);
    Random random(seed);
    int const n = random.between(5, 16);
    auto const laminar = seed % 3 == 0 ? tour_mixture(n, random) : cycle_cover_mixture(n, random);
    VertebratePair pair(laminar, test::sparse_backbone(laminar.family, random));
    for (int style = 0; style < 4; ++style) {
        for (auto& cost : pair.costs)
            cost = arbitrary_arc_cost(style, random);
        check_priced_cover(pair, test::random_local_circuits(pair, random), ledger);
    }
}

} // namespace

TEST_CASE("each stored priced cover reaches the branch in its name")
{
    for (auto const& [name, branch] : {std::pair{"cover-upper-only", Branch::upper_type_only},
                                       {"cover-lower-only", Branch::lower_type_only},
                                       {"cover-dear-type", Branch::dear_type},
                                       {"cover-small-core", Branch::proper_core},
                                       {"cover-two-relays", Branch::arc_between_relays},
                                       {"cover-lower-cycle", Branch::lower_cycle}}) {
        INFO(name);
        test::require_reached(stored_priced_cover(name), {branch});
    }
}

TEST_CASE("the cap of 1/2 keeps a plan from sending all flow through a free hub")
{
    // 6/5 crosses the core, on arcs of cost 1 or through the hub. The relay and the hub take 1/2 each.
    auto const ledger = stored_priced_cover("cover-binding-cap");
    CHECK(ledger.record(Lemma::plan_upper_cap).tightest.value().left == Rational(1, 2));
    CHECK(ledger.record(Lemma::plan_cost).tightest.value().left == Rational(1, 5));
}

TEST_CASE("priced covers of random pairs cost at most 2c(x) under arbitrary costs")
{
    Ledger ledger;
    for (int seed = 0; seed < 600; ++seed)
        random_priced_covers(seed, ledger);
    test::require_reached(ledger, {Branch::forced_vertex, Branch::upper_type_only, Branch::lower_type_only,
                                   Branch::dear_type, Branch::proper_core, Branch::arc_between_relays});
}
