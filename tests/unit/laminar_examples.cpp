#include "algorithms/atsp/connectors/subtour_cover.hpp"
#include "algorithms/atsp/connectors/vygen.hpp"
#include "algorithms/atsp/recursion.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/pairs.hpp"

#include <nlohmann/json.hpp>

using namespace routecert;

TEST_CASE("the stored laminar instances meet every contract")
{
    for (auto const& entry : std::filesystem::directory_iterator(test::project_file("tests/data/laminar"))) {
        INFO(entry.path());
        auto const file = nlohmann::json::parse(test::contents(entry.path()));
        auto const laminar = test::laminar_from(file);
        Ledger ledger;
        for (Connector const& connector :
             {Connector{Engine::vygen}, Connector{Engine::traub_vygen}, Connector{Engine::hajiaghayi_yun}})
            CHECK(laminar.cost(tour(laminar, connector, ledger).arcs) <= connector.factor() * laminar.lp());
        if (!file.contains("H"))
            continue;
        Ledger cover_ledger;
        subtour_cover(VertebratePair(laminar, as_set(file["backbone"])), test::partial_from(file, laminar.graph),
                      cover_ledger);
        CHECK(cover_ledger.reached(Branch::proper_core) > 0);
    }
}

TEST_CASE("a restart only deletes a piece whose slack is below every budget")
{
    // Off the backbone {0}: the 2-cycles 1-2 and 3-4, and the circuit 2-3-4. Each mass is 2, each budget 24/5.
    Digraph graph(5);
    for (auto const& [tail, head] : std::vector<std::pair<int, int>>{{1, 2}, {2, 1}, {3, 4}, {4, 3}, {2, 3}, {4, 2}})
        graph.add_arc(tail, head);
    LaminarFamily const family(5, {{{1}, 1}, {{2}, 1}, {{3}, 1}, {{4}, 1}});
    VertebratePair const pair({graph, std::vector<Rational>(6, Rational(1, 2)), family}, {0});
    Ledger ledger;
    VygenRules const rules(pair, ledger);

    auto const start = rules.start({0, 1, 0, 1, 2, 3, 2, 3}); // 1-2 and 3-4, twice each
    REQUIRE(start[1].slack == Rational(8, 5));
    auto const next = rules.restart(start, {4, 2, 5});

    CHECK(ledger.reached(Branch::vygen_delete_only) == 1);
    CHECK(next.arcs_without() == ArcMultiset{2, 3, 2, 3});
}

TEST_CASE("a restart does not repeat the arcs of a free piece that lies inside the better one")
{
    // Off the backbone {0}: the 2-cycle 1-2, which costs nothing, and the circuit 2-3-4.
    Digraph graph(5);
    for (auto const& [tail, head] : std::vector<std::pair<int, int>>{{1, 2}, {2, 1}, {2, 3}, {3, 4}, {4, 2}})
        graph.add_arc(tail, head);
    VertebratePair const pair({graph, std::vector<Rational>(5, 1), LaminarFamily(5, {{{3}, 1}, {{4}, 1}})}, {0});
    Ledger ledger;
    VygenRules const rules(pair, ledger);

    CHECK(rules.restart(rules.start({0, 1}), {0, 1, 2, 3, 4}).arcs_without() == ArcMultiset{0, 1, 2, 3, 4});
}
