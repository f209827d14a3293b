#include "tools/claims/readings.hpp"

#include "algorithms/atsp/held_karp.hpp"
#include "algorithms/atsp/laminar/contraction.hpp"
#include "algorithms/cover/rooted_cover.hpp"
#include "algorithms/prize/prize_case.hpp"
#include "model/walks.hpp"
#include "routecert/formats.hpp"
#include "tools/brute_force/brute_force.hpp"
#include "tools/claims/reduced_optima.hpp"

#include <fmt/core.h>

#include <array>

namespace routecert {

namespace {

using Outcome = LiteralReading::Outcome;

/// An instance under the paper's algorithms. For a cycle cover, S is the first k vertices.
struct Bench {
    explicit Bench(Instance const& instance) : run(instance, options, ledger), roots(indices(instance.k)) {}

    Answer answer() const { return solve(run.instance, options); }
    Rational optimum() const { return brute_force_optimum(run.instance).value(); }

    Options options{.paper = true};
    Ledger ledger;
    Run run;
    VertexSet roots;
};

Outcome one_required_arc(Instance const& instance)
{
    Bench bench(instance);
    return {{bench.optimum(), reduced_optimum(instance)}, {bench.optimum(), bench.answer().unpolished_cost}};
}

Outcome dummy_vertex_on_an_edge(Instance const& instance)
{
    auto const optimum = brute_force_optimum(instance).value();
    auto const reduced = reduced_optimum(instance);
    return {{optimum, reduced}, {optimum, reduced + two_way_traversal(instance)}};
}

Outcome pairs_only(Instance const& instance)
{
    Bench bench(instance);
    auto cheapest = priced(instance, bench.run.network, {}).cost;
    for (Vertex second = 0; second < instance.n; ++second)
        for (Vertex first = 0; first < second; ++first)
            cheapest = std::min(
                cheapest, solve_prize_case({first, second}, {}, {}, std::nullopt, bench.run).solution.value().cost);
    auto const allowed = (bench.run.connector.factor() + 1) * bench.optimum();
    return {{cheapest, allowed}, {bench.answer().unpolished_cost, allowed}};
}

Outcome factor_against_the_optimum(Instance const& instance)
{
    Bench bench(instance);
    auto const answer = bench.answer();
    return {{bench.optimum(), answer.lower_bound},
            {answer.unpolished_cost, bench.run.connector.factor() * answer.lower_bound}};
}

// By duality, the best y on the sets that avoid S is worth as much as the LP with their rows alone.
Outcome no_single_roots(Instance const& instance)
{
    Bench bench(instance);
    auto const separate = [&](auto const& point) { return rootless_cuts(instance.n, bench.roots, point); };
    auto model = held_karp_model(bench.run.network);
    auto const optimum = solve_cut_lp(bench.run.network, model, separate, bench.ledger);
    auto const repaired = strongly_laminar_form(bench.run.network, optimum, bench.ledger).instance.lp();
    std::erase_if(model.rows, [&](CutRow const& row) { return contains(bench.roots, row.members.front()); });
    auto const literal = solve_cut_lp(bench.run.network, model, separate, bench.ledger).value;
    return {{literal, optimum.value}, {repaired, optimum.value}};
}

/// D_W as our copy has it: the most that Σ{y_L : u ∈ L ⊆ W} + dist(u, v) + Σ{y_L : v ∈ L ⊆ W} comes to in W.
Rational literal_diameter(LaminarInstance const& laminar, VertexSet const& outer)
{
    auto const height = [&](Vertex vertex) {
        Rational sum;
        for (auto const& set : laminar.family.sets())
            if (contains(set.members, vertex) && std::ranges::includes(outer, set.members))
                sum += set.y;
        return sum;
    };
    Rational diameter;
    for (Vertex const from : outer)
        for (Vertex const to : outer)
            diameter =
                std::max(diameter, height(from) + laminar.cost(path_inside(laminar, outer, from, to)) + height(to));
    return diameter;
}

/// Σ 2y after step 3, from the definitions and without the solver's contraction: the sets that meet the backbone stay,
/// and each maximal other set L becomes a vertex of weight y_L + D_L/2.
Rational literal_contracted_lp(LaminarInstance const& laminar, VertexSet const& backbone)
{
    auto const& family = laminar.family;
    auto const is_met = [&](int set) { return set == none || !intersection(family.members(set), backbone).empty(); };
    Rational weights;
    for (int set = 0; set < family.size(); ++set)
        if (is_met(set))
            weights += family.y(set);
        else if (is_met(family.parent(set)))
            weights += family.y(set) + literal_diameter(laminar, family.members(set)) / 2;
    return 2 * weights;
}

Outcome diameter_with_the_set_itself(Instance const& instance)
{
    Bench bench(instance);
    auto const cover = rooted_cover(bench.roots, bench.run);
    auto const& laminar = cover.rounding().form.instance;
    auto const& top = cover.rounding().recursion.steps.front();
    auto const backbone = vertices_of(laminar.graph, top.backbone.value());
    return {{literal_contracted_lp(laminar, backbone), laminar.lp()},
            {contract(laminar, top.region, backbone, Connector{}, bench.ledger).pair.lp(), laminar.lp()}};
}

int unbalanced_vertices(Digraph const& graph, ArcMultiset const& arcs)
{
    std::vector<int> excess(graph.vertex_count());
    for (Arc const arc : arcs) {
        ++excess[graph.head(arc)];
        --excess[graph.tail(arc)];
    }
    return graph.vertex_count() - static_cast<int>(std::ranges::count(excess, 0));
}

Outcome paths_from_one_vertex(Instance const& instance)
{
    Bench bench(instance);
    auto const cover = rooted_cover(bench.roots, bench.run);
    auto const& laminar = cover.rounding().form.instance;
    auto const& top = cover.rounding().recursion.steps.front();
    auto star = nice_path(laminar, top.region, top.region.first, top.region.last, bench.ledger);
    for (Vertex const root : bench.roots)
        append(star, nice_path(laminar, top.region, top.region.last, root, bench.ledger));
    return {{unbalanced_vertices(laminar.graph, star), 0},
            {unbalanced_vertices(laminar.graph, top.backbone.value()), 0}};
}

// No connected result costs less than the best cover by one cycle.
Outcome one_connected_result(Instance const& instance)
{
    Bench bench(instance);
    auto const cover = rooted_cover(bench.roots, bench.run);
    auto const allowed = cover_factor(bench.run) * cover.rounding().lp();
    auto connected = instance;
    connected.k = 1;
    return {{brute_force_optimum(connected).value(), allowed}, {cover.solution.cost, allowed}};
}

constexpr auto reading_table = std::to_array<LiteralReading>({
    {1, "1-one-required-arc.json",
     R"({"problem": "rural-postman", "n": 2, "links": [{"from": 0, "to": 1, "cost": 1, "required": true},
        {"from": 1, "to": 0, "cost": 1}]})",
     "Theorem 1, one required arc: optimum = the optimum after the reduction",
     "a lone arc is solved directly: optimum = cost", &Finding::test_equal, one_required_arc},
    {2, "2-one-edge.json", R"({"problem": "carp", "n": 2, "depot": 0, "capacity": 1,
        "links": [{"from": 0, "to": 1, "cost": 2, "two_way": true, "demand": 1}]})",
     "Theorem 2 (ii), a dummy vertex on an edge: optimum ≤ the optimum after the reduction",
     "optimum ≤ the optimum after the reduction + the cost of the edges", &Finding::test_at_most,
     dummy_vertex_on_an_edge},
    {3, "3-one-vertex-route.json",
     R"({"problem": "prize-collecting", "n": 2, "costs": [[0, 1], [1, 0]], "penalties": [1, 0]})",
     "Algorithm 2, pairs and the empty route only: cost ≤ (α + 1)·optimum",
     "with the routes of one vertex too: cost ≤ (α + 1)·optimum", &Finding::test_at_most, pairs_only},
    {5, "5-integrality-gap.json",
     R"({"problem": "atsp", "n": 4, "costs": [[0, 1, 2, 3], [1, 0, 3, 2], [3, 2, 0, 1], [2, 3, 1, 0]]})",
     "Theorem 3, α against the optimum, so 1 for an exact solver: its tour ≤ α·LP",
     "α against the LP, as for both engines: tour ≤ α·LP", &Finding::test_at_most, factor_against_the_optimum},
    {6, "6-single-roots.json",
     R"({"problem": "cycle-cover", "n": 3, "k": 2, "costs": [[0, 1, 2], [1, 0, 1], [2, 1, 0]]})",
     "equation (13), sets that avoid S only: the largest Σ 2y = LP(S)",
     "with the single vertices of S too: Σ 2y = LP(S)", &Finding::test_equal, no_single_roots},
    {7, "7-missed-set.json", R"({"problem": "cycle-cover", "n": 5, "k": 1, "links": [
        {"from": 0, "to": 1, "cost": 2, "two_way": true}, {"from": 0, "to": 2, "cost": 2, "two_way": true},
        {"from": 0, "to": 3, "cost": 1, "two_way": true}, {"from": 3, "to": 4, "cost": 0, "two_way": true}]})",
     "Algorithm 3, step 3, D_W over L ⊆ W: LP after contracting ≤ LP", "D_W over L ⊊ W: LP after contracting ≤ LP",
     &Finding::test_at_most, diameter_with_the_set_itself},
    {8, "8-backbone.json", R"({"problem": "cycle-cover", "n": 3, "k": 1, "links": [
        {"from": 0, "to": 1, "cost": 1, "two_way": true}, {"from": 0, "to": 2, "cost": 1, "two_way": true}]})",
     "Algorithm 3, step 1.2, all paths from v*: unbalanced vertices = 0",
     "the chain from v* through S to u*: unbalanced vertices = 0", &Finding::test_equal, paths_from_one_vertex},
    {9, "9-two-components.json", R"({"problem": "cycle-cover", "n": 4, "k": 2,
        "costs": [[0, 1, 0, 1], [1, 0, 1, 0], [0, 1, 0, 1], [1, 0, 1, 0]]})",
     "Algorithm 3 on the whole graph: the cheapest connected result ≤ max(α, k + 4)·LP(S)",
     "on each component of the LP's support: cost ≤ max(α, k + 4)·LP(S)", &Finding::test_at_most, one_connected_result},
});

} // namespace

std::span<LiteralReading const> readings()
{
    return reading_table;
}

std::vector<Finding> test_readings()
{
    std::vector<Finding> findings;
    for (auto const& reading : reading_table) {
        Origin const origin{std::string(reading.file)};
        Finding literal{fmt::format("reading-{}-literal", reading.point), Finding::Kind::literal,
                        std::string(reading.literal)};
        Finding repaired{fmt::format("reading-{}-repaired", reading.point), Finding::Kind::repaired,
                         std::string(reading.repaired)};
        try {
            auto const outcome = reading.compute(read_instance(reading.example).instance);
            (literal.*reading.test)(outcome.literal.left, outcome.literal.right, origin);
            (repaired.*reading.test)(outcome.repaired.left, outcome.repaired.right, origin);
        } catch (std::logic_error const& error) {
            repaired.refute(error.what(), origin);
        }
        findings.insert(findings.end(), {literal, repaired});
    }
    return findings;
}

} // namespace routecert
