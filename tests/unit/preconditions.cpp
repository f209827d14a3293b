// Each precondition is broken here on purpose, and must be the contract that fails.
#include "algorithms/atsp/atsp.hpp"
#include "algorithms/atsp/connectors/subtour_cover.hpp"
#include "algorithms/atsp/connectors/traub_vygen.hpp"
#include "algorithms/atsp/connectors/vygen.hpp"
#include "algorithms/atsp/held_karp.hpp"
#include "algorithms/cover/rooted_cover.hpp"
#include "algorithms/open/path_form.hpp"
#include "algorithms/prize/prize_case.hpp"
#include "algorithms/task_arcs.hpp"
#include "formats/solutions/write_solution.hpp"
#include "graph/splitting.hpp"
#include "lp/factorization.hpp"
#include "lp/folding.hpp"
#include "lp/simplex.hpp"
#include "model/judge/inspection.hpp"
#include "model/network.hpp"
#include "model/open_network.hpp"
#include "routecert/certify.hpp"
#include "routecert/errors.hpp"
#include "support/catch.hpp"
#include "tools/brute_force/brute_force_tours.hpp"
#include "tools/claims/reduced_optima.hpp"
#include "tools/fuzz/edits.hpp"
#include "tools/generate/dressing.hpp"
#include "tools/generate/laminar_families.hpp"

using namespace routecert;

namespace {

/// The contract that `call` breaks, or "none".
std::string broken_by(auto const& call)
{
    try {
        call();
    } catch (ContractFailure const& failure) {
        return failure.contract;
    }
    return "none";
}

using ArcEnds = std::vector<std::pair<Vertex, Vertex>>;

Instance with_unit_arcs(Problem problem, int n, ArcEnds const& arcs)
{
    Instance instance{.problem = problem, .n = n};
    for (auto const& [from, to] : arcs)
        instance.links.push_back({from, to, 1});
    return instance;
}

/// The cycles 0-1 and 2-3, with no arc between them.
Instance two_islands(Problem problem)
{
    return with_unit_arcs(problem, 4, {{0, 1}, {1, 0}, {2, 3}, {3, 2}});
}

LaminarInstance laminar_on(int n, ArcEnds const& arcs, Rational const& x, std::vector<WeightedSet> const& sets)
{
    Digraph graph(n);
    for (auto const& [tail, head] : arcs)
        graph.add_arc(tail, head);
    return {graph, std::vector<Rational>(arcs.size(), x), LaminarFamily(n, sets)};
}

/// The ring 0-1-2-3-4 in both directions, with x = 1/2. The arcs 2i and 2i + 1 join i and i + 1.
LaminarInstance two_way_ring(std::vector<WeightedSet> sets = {})
{
    ArcEnds arcs;
    for (Vertex vertex = 0; vertex < 5; ++vertex) {
        arcs.insert(arcs.end(), {{vertex, (vertex + 1) % 5}, {(vertex + 1) % 5, vertex}});
        sets.push_back({{vertex}, 1});
    }
    return laminar_on(5, arcs, Rational(1, 2), sets);
}

/// Arcs of that ring that are no partial solution if the backbone is {0}, and {0, 4} is a set.
std::vector<ArcMultiset> ill_formed_arcs()
{
    return {{2} /* not balanced */, {6, 7} /* not local */, {8, 9} /* on the backbone */};
}

} // namespace

TEST_CASE("a subtour cover refuses what its proof does not cover")
{
    Ledger ledger;
    auto const cover = [&](VertebratePair const& pair, ArcMultiset const& partial) {
        return broken_by([&] { subtour_cover(pair, partial, ledger); });
    };
    VertebratePair pair(two_way_ring({{{0, 4}, 1}}), {0});
    CHECK(cover(pair, {2, 3}) == "none");
    for (auto const& arcs : ill_formed_arcs())
        CHECK(cover(pair, arcs) == "partial-solution");
    CHECK(cover({two_way_ring({{{2, 3}, 1}}), {0}}, {}) == "vertebrate-pair");
    CHECK(cover({two_way_ring(), {}}, {}) == "vertebrate-pair");
    pair.x[0] = 1;
    CHECK(cover(pair, {}) == "vertebrate-pair");
}

TEST_CASE("a priced cover refuses that too, and costs that are negative or missing")
{
    Ledger ledger;
    VertebratePair pair(two_way_ring({{{0, 4}, 1}}), {0});
    auto const cover = [&](ArcMultiset const& partial) {
        return broken_by([&] { priced_cover(pair, partial, ledger); });
    };
    CHECK(cover({2, 3}) == "none");
    CHECK(cover({2}) == "partial-solution");
    pair.x[0] = 1;
    CHECK(cover({}) == "vertebrate-pair");
    pair.costs.back() = -1;
    CHECK(cover({}) == "arc-costs");
    pair.costs.pop_back();
    CHECK(cover({}) == "arc-costs");
}

TEST_CASE("a step needs roots in its set, and the worst-case connector an engine of its kind")
{
    Ledger ledger;
    auto const ring = two_way_ring({{{0, 4}, 1}});
    Connector const connector{Engine::hajiaghayi_yun};
    auto const region = measure_region(ring, 0, {0, 4}, connector, ledger);
    auto const augment_from = [&](VertexSet const& roots) {
        return broken_by([&] { augment(ring, {{region, roots}}, connector, ledger); });
    };
    CHECK(augment_from({4}) == "none");
    CHECK(augment_from({}) == "step-roots");
    CHECK(augment_from({1, 4}) == "step-roots");
    CHECK(broken_by([&] { connect({ring, {0}}, connector, ledger); }) == "worst-case-engine");
}

TEST_CASE("splitting off and orienting refuse a flow of the wrong shape")
{
    auto const split = [](std::vector<ArcValue<Rational>> const& flow) {
        return broken_by([&] { split_off(3, 2, flow); });
    };
    Rational const half(1, 2);
    CHECK(split({{0, 2, 1}, {1, 0, 1}, {2, 1, 1}}) == "none");
    CHECK(split({{0, 2, 2}, {1, 0, 1}, {2, 1, 1}}) == "splittable-flow");
    CHECK(split({{0, 2, half}, {1, 0, half}, {2, 1, half}}) == "splittable-flow");
    CHECK(broken_by([] { oriented(2, {{0, 1, 1}}); }) == "opposite-arcs");
}

TEST_CASE("the restarts refuse a D that breaks a hypothesis of their lemmas")
{
    Ledger ledger;
    VertebratePair const pair(two_way_ring({{{0, 4}, 1}}), {0});
    VertebratePair const plain(two_way_ring(), {0});
    auto const restart = [](auto const& rules, ArcMultiset const& start, ArcMultiset const& better) {
        return broken_by([&] { rules.restart(rules.start(start), better); });
    };
    VygenRules const vygen(pair, ledger);
    TraubVygenRules const traub_vygen(pair, Rational(1, 10), ledger);
    CHECK(restart(vygen, {}, {2, 3}) == "none");
    CHECK(restart(traub_vygen, {}, {2, 3}) == "none");

    auto shapes = ill_formed_arcs();
    shapes.emplace_back();
    for (auto const& arcs : shapes) {
        CHECK(restart(vygen, {}, arcs) == "vygen-shape");
        CHECK(restart(traub_vygen, {}, arcs) == "traub-vygen-shape");
    }
    ArcMultiset const apart = {2, 3, 6, 7};
    CHECK(restart(VygenRules(plain, ledger), {}, apart) == "vygen-shape");
    CHECK(restart(TraubVygenRules(plain, Rational(1, 10), ledger), {}, apart) == "traub-vygen-shape");

    // The cycle 1-2 costs 4. Its vertices have a budget of 9.6 for vygen, and a little over 24 for traub-vygen.
    CHECK(restart(vygen, {2, 3}, {2, 3}) == "vygen-shape");
    CHECK(restart(vygen, {}, {2, 3, 2, 3}) == "vygen-gain");
    CHECK(restart(traub_vygen, {2, 3}, {2, 3}) == "traub-vygen-gain");
    CHECK(restart(traub_vygen, {}, {2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3}) == "traub-vygen-light");
}

TEST_CASE("the laminar form refuses other rows, and sets that are not laminar and tight")
{
    Ledger ledger;
    auto const repair = [&](LaminarInstance const& given, std::vector<WeightedSet> const& sets) {
        return broken_by([&] { connect_strongly(given.graph, given.x, {std::vector<Rational>(5), sets}, ledger); });
    };
    CHECK(repair(two_way_ring(), {{{1, 2}, 1}}) == "none");
    CHECK(repair(two_way_ring(), {{{1, 2}, 1}, {{2, 3}, 1}}) == "tight-sets");
    CHECK(repair(two_way_ring(), {{{1, 3}, 1}}) == "tight-sets");
    auto const thin = laminar_on(5, {{0, 1}, {1, 0}, {0, 2}, {2, 0}}, Rational(1, 2), {});
    CHECK(repair(thin, {{{1, 2}, 1}}) == "tight-sets"); // tight, but x is too small on its source component

    auto const graph = network_of(with_unit_arcs(Problem::atsp, 2, {{0, 1}, {1, 0}}));
    auto optimum = held_karp(graph, ledger);
    optimum.rows.front().row.need = 2;
    CHECK(broken_by([&] { strongly_laminar_form(graph, optimum, ledger); }) == "plain-rows");
    CHECK(broken_by([&] { strongly_laminar_form(graph, {}, ledger); }) == "plain-rows");
}

TEST_CASE("the recursion refuses a support that it cannot tour")
{
    Ledger ledger;
    auto const islands = laminar_on(4, {{0, 1}, {1, 0}, {2, 3}, {3, 2}}, 1, {});
    CHECK(broken_by([&] { tour(islands, {}, ledger); }) == "region-strong");
    CHECK(broken_by([&] { solve_atsp(network_of(two_islands(Problem::atsp)), {}, ledger); }) == "graph-strong");
    for (auto* const rounding : {rooted_tours, rooted_forest}) {
        auto const round = [&](LaminarInstance const& instance, VertexSet const& roots) {
            return broken_by([&] { rounding(instance, roots, {}, ledger); });
        };
        CHECK(round(islands, {0, 2}) == "none");
        CHECK(round(islands, {0}) == "rooted-point");
        CHECK(round(laminar_on(3, {{0, 1}, {1, 0}}, 1, {}), {0, 2}) == "rooted-point");
        CHECK(round(two_way_ring({{{0, 4}, 1}}), {0}) == "rootless-sets");
    }
}

TEST_CASE("root sets and prize cases refuse roots that no solution has")
{
    Ledger ledger;
    Options const options;
    auto cover = two_islands(Problem::cycle_cover);
    cover.k = 2;
    Run const cover_run(cover, options, ledger);
    CHECK(broken_by([&] { rooted_cover({0, 2}, cover_run); }) == "none");
    CHECK(broken_by([&] { rooted_cover({0, 1}, cover_run); }) == "root-set");
    CHECK(broken_by([&] { rooted_cover({0, 1, 2}, cover_run); }) == "root-set");

    auto prize = two_islands(Problem::prize_collecting);
    prize.penalties.assign(4, 1);
    Run const prize_run(prize, options, ledger);
    auto const solve_case = [&](VertexSet const& roots, VertexSet const& excluded) {
        return broken_by([&] { solve_prize_case(roots, excluded, {}, std::nullopt, prize_run); });
    };
    CHECK(solve_case({0, 1}, {}) == "none");
    CHECK(solve_case({0, 2}, {}) == "prize-roots");
    CHECK(solve_case({0}, {0}) == "prize-roots");
    CHECK(solve_case({}, {}) == "prize-roots");
}

TEST_CASE("the LP code refuses negative costs, a program without an optimum, and a singular basis")
{
    Ledger ledger;
    auto const negative = CostGraph::tabulate(2, [](Vertex, Vertex) { return std::optional<Rational>(-1); });
    CHECK(broken_by([&] { held_karp(negative, ledger); }) == "lp-costs");
    CHECK(broken_by([] { simplex({{{1}}, {{1, {{0, -1}}}}}, {}); }) == "program-feasible");
    CHECK(broken_by([] { simplex({{{1}}, {{-1, {{0, 1}}}}}, {}); }) == "program-bounded");

    std::vector<Entry> const column = {{0, 1}, {1, 1}};
    Factorization const singular(2, {&column, &column});
    CHECK(broken_by([&] { singular.solve({1, 1}); }) == "regular-basis");
    CHECK(broken_by([&] { singular.solve_transposed({1, 1}); }) == "regular-basis");
    std::vector<Entry> const unit = {{0, 1}};
    CHECK(broken_by([&] { Factorization(1, {&unit}).replace(0, {Rational(0)}); }) == "regular-basis");
}

TEST_CASE("the tools refuse arguments that they have no answer for")
{
    auto islands = two_islands(Problem::atsp);
    Random random(1);
    CHECK(broken_by([&] { tour_mixture(1, random); }) == "family-size");
    CHECK(broken_by([&] { cycle_cover_mixture(1, random); }) == "family-size");
    CHECK(broken_by([] { charikar_goemans_karloff(1, 1); }) == "family-size");
    CHECK(broken_by([&] { dressed(islands, Problem::atsp, Variant::plain, Fit::any, random); }) == "graph-fits");
    CHECK(broken_by([&] { dressed({.n = 2}, Problem::cycle_cover, Variant::plain, Fit::any, random); }) ==
          "graph-fits");

    brute::Paths const paths(islands);
    Walk walk{{0}};
    CHECK(broken_by([&] { paths.extend(walk, 2); }) == "path-exists");
    CHECK(broken_by([&] { brute::Tours(paths, 0, {{.from = 2, .to = 2}}).walk(1); }) == "walk-exists");

    CHECK(broken_by([&] { fuzz::without_vertices(islands, 0, 4); }) == "vertex-left");
    for (int const count : {3, 5})
        CHECK(broken_by([&] { fuzz::set_numbers(islands, fuzz::Unit::price, std::vector<Rational>(count)); }) ==
              "number-count");

    auto cover = two_islands(Problem::cycle_cover);
    cover.k = 1;
    CHECK(broken_by([&] { least_rooted_optimum(cover); }) == "optimum-exists");
    CHECK(broken_by([] { reduced_optimum(two_islands(Problem::steiner_cycle)); }) == "optimum-exists");
    CHECK(broken_by([] { reduced_optimum({.n = 100}); }) == "small-instance");

    CHECK(broken_by([&] { solution_text(islands, {}, SolutionFormat::sol); }) == "format-fits");
    Proposal const leap{{{.vertices = {0, 2, 0}}}};
    CHECK(broken_by([&] { with_tasks_served({islands, network_of(islands), leap}); }) == "steps-exist");
}

TEST_CASE("the preconditions of open walks")
{
    Ledger ledger;
    auto const islands = network_of(two_islands(Problem::atsp));
    CHECK(broken_by([&] { path_lp(merged_network(islands, {}), ledger); }) == "path-feasible");
    CHECK(broken_by([] { opened_at(2, {0, 1}); }) == "merged-order");
}

TEST_CASE("the preconditions of pricing the task metric without its table")
{
    auto ring = with_unit_arcs(Problem::steiner_cycle, 3, {{0, 1}, {1, 2}, {2, 0}});
    ring.terminals = {0, 1, 2};
    auto const network = network_of(ring);
    auto const broken_with = [&](std::vector<WeightedSet> const& sets,
                                 std::vector<WeightedBlock<Rational>> const& blocks = {}) {
        TaskMetric const tasks(ring, network, tasks_of(ring));
        return broken_by([&] { TaskArcs(tasks).decide({std::vector<Rational>(tasks.size()), sets, blocks}); });
    };
    CutRow const row;
    CHECK(broken_with({{{0}, 0}, {{0, 1}, 1}}) == "none");
    CHECK(broken_with({{{0}, -1}}) == "set-weights");
    CHECK(broken_with({}, {{&row, 1}}) == "no-blocks");

    ring.ends = Ends{};
    constexpr int r = 3;
    CHECK(broken_with({{{r}, -1}}) == "none");
    CHECK(broken_with({{{0, r}, -1}}) == "set-weights");

    ring.ends.reset();
    ring.problem = Problem::cvrp;
    ring.depot = 0;
    ring.demands = {0, 1, 1};
    ring.route_cost = 1;
    CHECK(broken_with({}) == "no-route-cost");
}

TEST_CASE("a user's wrong argument is an input error, and blames no lemma")
{
    auto const pair = with_unit_arcs(Problem::atsp, 2, {{0, 1}, {1, 0}});
    CHECK(certify(pair, solve(pair).solution).answer.lower_bound == 2);
    CHECK_THROWS_AS(certify(pair, {{{{0, 1, 0}}}, 1}), InputError);
    CHECK_THROWS_AS(certify(pair, {{{{0, 7, 0}}}, 2}), InputError);
    CHECK_THROWS_AS(certify(two_islands(Problem::atsp), {{{{0, 1, 0}}}, 2}), InputError);
    CHECK_THROWS_AS(judge(with_unit_arcs(Problem::atsp, 2, {{0, 7}}), {}), InputError);
}
