// Splitting off, and the LP of the tasks solved on the links, against every cut, every arc and the plain LP.
#include "algorithms/atsp/held_karp.hpp"
#include "algorithms/link_lp.hpp"
#include "base/stopping.hpp"
#include "graph/bridges.hpp"
#include "graph/components.hpp"
#include "graph/splitting.hpp"
#include "lp/loop.hpp"
#include "lp/watch.hpp"
#include "model/network.hpp"
#include "support/arbitrary.hpp"
#include "support/catch.hpp"
#include "support/exhaustive.hpp"

using namespace routecert;
using namespace routecert::test;

namespace {

using RationalFlow = std::vector<ArcValue<Rational>>;

Rational flow_into(RationalFlow const& flow, VertexSet const& set)
{
    Rational sum;
    for (auto const& arc : flow)
        sum += contains(set, arc.head) && !contains(set, arc.tail) ? arc.value : 0;
    return sum;
}

Rational weakest_terminal_cut(RationalFlow const& flow, int vertices, int terminals)
{
    std::optional<Rational> least;
    for (auto const& set : subsets(vertices))
        if (int const inside = position(set, terminals); 0 < inside && inside < terminals)
            keep_least(least, flow_into(flow, set));
    return least.value();
}

void assert_balanced_and_positive(RationalFlow const& flow, int vertices)
{
    for (auto const& arc : flow)
        RC_ASSERT((arc.value > 0 && arc.tail != arc.head && std::max(arc.tail, arc.head) < vertices));
    for (Vertex vertex = 0; vertex < vertices; ++vertex)
        RC_ASSERT(flow_into(flow, {vertex}) == flow_into(flow, difference(indices(vertices), {vertex})));
}

/// A ring and further links, with loops and parallel ones. At least two are required, and at most `most_tasks`.
Instance postman_on_a_ring(int n, int most_tasks, Random& random)
{
    Instance instance{.problem = Problem::rural_postman, .n = n};
    int const two_way_thirds = random.below(4);
    auto const add = [&](Vertex from, Vertex to) {
        instance.links.push_back({from, to, random_cost(random), random.below(3) < two_way_thirds});
    };
    for (Vertex vertex = 0; vertex < n; ++vertex) {
        add(vertex, (vertex + 1) % n);
        add(random.below(n), random.below(n));
    }
    auto untouched = indices(instance.links.size());
    for (int count = random.between(2, std::min(2 * n, most_tasks)); count > 0; --count) {
        auto const chosen = untouched.begin() + random.below(static_cast<int>(untouched.size()));
        instance.links[*chosen].required = true;
        untouched.erase(chosen);
    }
    return instance;
}

} // namespace

TEST_CASE("a bridge is an arc whose ends fall apart without it")
{
    CHECK(holds_up_to(8, [](int n, Random& random) {
        auto const graph = random_digraph(n, random.below(2 * n), random);
        auto const is_bridge = bridges(graph);
        for (Arc arc = 0; arc < graph.arc_count(); ++arc) {
            DisjointSets rest(n);
            rest.join(graph, difference(indices(graph.arc_count()), {arc}));
            RC_ASSERT(is_bridge[arc] == (rest.find(graph.tail(arc)) != rest.find(graph.head(arc))));
        }
    }));
}

TEST_CASE("splitting off keeps the terminals connected")
{
    CHECK(holds_up_to(7, [](int size, Random& random) {
        int const vertices = size + 1;
        int const terminals = random.between(2, vertices);
        RationalFlow flow;
        while (weakest_terminal_cut(flow, vertices, terminals) == 0 || random.one_in(2)) {
            Rational const amount = random.between(1, 3);
            std::vector<Vertex> cycle(random.between(2, 4));
            std::ranges::generate(cycle, [&] { return random.below(vertices); });
            for (std::size_t i = 0; i < cycle.size(); ++i)
                if (Vertex const next = cycle[(i + 1) % cycle.size()]; next != cycle[i])
                    flow.push_back({cycle[i], next, amount});
        }
        auto const weakest = weakest_terminal_cut(flow, vertices, terminals);
        for (auto& arc : flow)
            arc.value /= weakest;

        auto const split = split_off(vertices, terminals, flow);
        assert_balanced_and_positive(split, terminals);
        RC_ASSERT(weakest_terminal_cut(split, terminals, terminals) == 1);
        for (auto const& set : subsets(vertices))
            RC_ASSERT(flow_into(split, set) <= flow_into(flow, set));
    }));
}

TEST_CASE("the LP on the links gives an optimal pair of the LP on the tasks")
{
    CHECK(holds_up_to(16, [](int n, Random& random) {
        auto const instance = postman_on_a_ring(n, random.one_in(4) ? 24 : 8, random);
        auto const network = network_of(instance);
        TaskMetric const tasks(instance, network, tasks_of(instance));
        Ledger ledger;
        auto const optimum = task_optimum_from_links(tasks, ledger);
        RC_ASSERT(optimum.value == held_karp(tasks.graph(), ledger).value);

        auto const& x = optimum.point.value().x;
        assert_balanced_and_positive(x, tasks.size());
        RC_ASSERT(subtour_cuts(tasks.size(), *optimum.point).empty());
        if (tasks.size() <= 8)
            RC_ASSERT(weakest_terminal_cut(x, tasks.size(), tasks.size()) >= 1);
        Rational cost;
        for (auto const& arc : x)
            cost += arc.value * tasks.d(arc.tail, arc.head);
        RC_ASSERT(cost == optimum.value);

        Rational proved;
        for (auto const& [row, y] : optimum.rows) {
            RC_ASSERT((y > 0 && !row.members.empty() && std::ssize(row.members) < tasks.size()));
            proved += 2 * y;
        }
        RC_ASSERT(proved == optimum.value);
        RC_ASSERT(overpriced_arcs(tasks.graph(), optimum.dual()).empty());
    }));
}

TEST_CASE("wherever the LP on the links is stopped, a watch gets a feasible dual of the LP on the tasks")
{
    CHECK(holds_up_to(16, [](int n, Random& random) {
        auto const instance = postman_on_a_ring(n, 12, random);
        auto const network = network_of(instance);
        TaskMetric const tasks(instance, network, tasks_of(instance));
        std::optional<CutOptimum> kept;
        LpWatch const watch([&](CutOptimum const& dual, long) { kept = dual; }, false);
        StopRequest request([calls = random.below(2 * n)]() mutable { return calls-- == 0; });
        StopScope const scope(&request);
        Ledger ledger;
        bool const is_whole = completes([&] { task_optimum_from_links(tasks, ledger); });
        StopScope const unhurried(nullptr);
        RC_ASSERT(kept.value().point.has_value() == is_whole);

        Rational proved;
        for (auto const& [row, y] : kept.value().rows) {
            RC_ASSERT((y > 0 && !row.members.empty() && std::ssize(row.members) < tasks.size()));
            proved += 2 * y;
        }
        RC_ASSERT(proved == kept.value().value);
        RC_ASSERT(overpriced_arcs(tasks.graph(), kept.value().dual()).empty());
    }));
}

TEST_CASE("a pair from elsewhere must pass every contract of the LP")
{
    // The arcs 0 ⇄ 1 and 2 ⇄ 3 cost 1, as do 1 → 2 and 3 → 0. All others cost 5.
    auto const graph = CostGraph::tabulate(4, [](Vertex tail, Vertex head) -> std::optional<Rational> {
        return head == (tail + 1) % 4 || head / 2 == tail / 2 ? 1 : 5;
    });
    auto const failed_contract = [&](std::function<void(CutOptimum&)> const& change) -> std::string {
        CutOptimum pair{4, Point<Rational>{{{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {3, 0, 1}}}, std::vector<Rational>(4)};
        for (Vertex vertex = 0; vertex < 4; ++vertex)
            pair.rows.push_back({{.members = {vertex}}, Rational(1) / 2});
        change(pair);
        Ledger ledger;
        try {
            ensure_optimal(
                graph, held_karp_model(graph), [](auto const& point) { return subtour_cuts(4, point); }, pair, ledger);
        } catch (std::exception const& error) {
            return error.what();
        }
        return "";
    };
    auto const fails = [&](std::string const& contract, std::function<void(CutOptimum&)> const& change) {
        return failed_contract(change).find(contract) != std::string::npos;
    };
    CHECK(failed_contract([](CutOptimum&) {}).empty());
    CHECK(fails("lp-dual", [](CutOptimum& pair) { pair.potentials[0] = 1; }));
    CHECK(fails("lp-no-gap", [](CutOptimum& pair) { pair.rows.pop_back(); }));
    CHECK(fails("lp-no-gap", [](CutOptimum& pair) { pair.point->x = {{0, 2, 1}, {1, 0, 1}, {2, 3, 1}, {3, 1, 1}}; }));
    CHECK(fails("lp-primal", [](CutOptimum& pair) { pair.point->x = {{0, 1, 1}, {1, 0, 1}, {2, 3, 1}, {3, 2, 1}}; }));
}
