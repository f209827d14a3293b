// The searches that skip vertices, against a table of all distances.
#include "algorithms/atsp/laminar/farthest_pair.hpp"
#include "algorithms/atsp/laminar/paths.hpp"
#include "graph/circulation.hpp"
#include "graph/components.hpp"
#include "routecert/check.hpp"
#include "solver/solver.hpp"
#include "support/arbitrary.hpp"
#include "support/catch.hpp"
#include "tools/generate/laminar_families.hpp"

using namespace routecert;
using namespace routecert::test;

namespace {

/// By Floyd and Warshall, for a strongly connected graph.
FarthestPair<Rational> farthest_in_table(Digraph const& graph, std::vector<Rational> const& numbers)
{
    int const n = graph.vertex_count();
    Rational const far = total(numbers, indices(numbers.size())) + 1;
    std::vector distance(n, std::vector(n, far));
    for (Vertex vertex = 0; vertex < n; ++vertex)
        distance[vertex][vertex] = 0;
    for (Arc arc = 0; arc < graph.arc_count(); ++arc) {
        auto& entry = distance[graph.tail(arc)][graph.head(arc)];
        entry = std::min(entry, numbers[arc]);
    }
    for (Vertex via = 0; via < n; ++via)
        for (auto& row : distance)
            for (Vertex to = 0; to < n; ++to)
                row[to] = std::min(row[to], row[via] + distance[via][to]);

    auto const height = std::span(numbers).subspan(graph.arc_count());
    FarthestPair<Rational> best;
    for (Vertex from = 0; from < n; ++from)
        for (Vertex to = 0; to < n; ++to)
            if (auto const length = height[from] + distance[from][to] + height[to]; length > best.length)
                best = {length, from, to};
    return best;
}

} // namespace

TEST_CASE("the farthest pair is the first of the farthest in the table of all distances")
{
    for (int seed = 0; seed < 200; ++seed) {
        INFO("seed " << seed);
        Random random(seed);
        bool const long_ring = seed % 50 == 0; // which uses up the spare searches
        int const n = long_ring ? 40 : random.between(1, 14);
        auto graph = random_digraph(n, long_ring ? seed / 50 : random.below(2 * n), random);
        for (Vertex vertex = 0; vertex < n; ++vertex)
            graph.add_arc(vertex, (vertex + 1) % n);
        std::vector<Rational> numbers(graph.arc_count() + n);
        for (auto& number : numbers)
            number = seed % 3 == 1 ? random_cost(random) : random.below(3);

        auto const found = farthest_by_distance<Rational>(graph, numbers);
        auto const expected = farthest_in_table(graph, numbers);
        REQUIRE(found.length == expected.length);
        REQUIRE(found.first == expected.first);
        REQUIRE(found.last == expected.last);
    }
}

TEST_CASE("the solver and the audit find the diameter of the table")
{
    for (int seed = 0; seed < 30; ++seed) {
        INFO("seed " << seed);
        Random random(seed);
        int const size = random.between(5, 45);
        auto const laminar = seed % 2 == 0 ? tour_mixture(size, random) : cycle_cover_mixture(size, random);
        auto const all = indices(laminar.graph.vertex_count());
        auto numbers = laminar.costs;
        for (Vertex const vertex : all)
            numbers.push_back(laminar.family.height(vertex, none));
        Ledger ledger;
        REQUIRE(measure_region(laminar, none, all, {Engine::vygen}, ledger).diameter ==
                farthest_in_table(laminar.graph, numbers).length);

        // The audit rejects each step whose diameter differs from its own.
        Options options;
        options.polish = false;
        auto const verdict = checker::check(solve(instance_of(laminar), options).certificate);
        INFO(verdict.message);
        REQUIRE(verdict.outcome == checker::Outcome::verified);
    }
}

TEST_CASE("arcs are acyclic if each strong component that they form is one vertex without a loop")
{
    CHECK(holds_up_to(7, [](int n, Random& random) {
        auto const graph = random_digraph(n, 2 * n, random);
        Digraph chosen(n);
        std::vector<Rational> flow(graph.arc_count());
        bool has_loop = false;
        for (int count = random.below(2 * n); count > 0; --count) {
            Arc const arc = random.below(graph.arc_count());
            flow[arc] += 1;
            chosen.add_arc(graph.tail(arc), graph.head(arc));
            has_loop = has_loop || graph.tail(arc) == graph.head(arc);
        }
        RC_ASSERT(is_acyclic(graph, flow) == (!has_loop && strong_components(chosen).size() == n));
    }));
}
