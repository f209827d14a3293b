// The data structures of polishing on sparse graphs, against plain versions.
#include "improve/polish/base/sparse_distances.hpp"
#include "improve/polish/tour/cyclic_order.hpp"
#include "support/arbitrary.hpp"
#include "support/catch.hpp"

using namespace routecert;
using namespace routecert::test;

namespace {

/// Often not strongly connected, and with loops, parallel arcs and weights of 0.
std::vector<WeightedArc> random_weighted_arcs(int n, Random& random)
{
    int const heaviest = random.one_in(2) ? 2 : 1000;
    std::vector<WeightedArc> arcs(random.below(4 * n));
    for (auto& arc : arcs)
        arc = {random.below(n), random.below(n), random.between(0, heaviest)};
    return arcs;
}

std::vector<std::vector<Weight>> floyd_warshall_weights(int n, std::vector<WeightedArc> const& arcs)
{
    std::vector table(n, std::vector(n, forbidden));
    for (Vertex vertex = 0; vertex < n; ++vertex)
        table[vertex][vertex] = 0;
    for (auto const& [tail, head, weight] : arcs)
        table[tail][head] = std::min(table[tail][head], weight);
    for (Vertex via = 0; via < n; ++via)
        for (auto& row : table)
            for (Vertex to = 0; to < n; ++to)
                row[to] = std::min(row[to], row[via] + table[via][to]);
    return table;
}

} // namespace

TEST_CASE("a cyclic order follows a plain list through exchanges")
{
    CHECK(holds_up_to(40, [](int size, Random& random) {
        int const n = size + 2;
        auto plain = random.shuffled(indices(n));
        CyclicOrder order(plain);
        for (int step = 0; step < 30; ++step) { // enough for the blocks to be made anew
            std::rotate(plain.begin(), plain.begin() + random.below(n), plain.end());
            int const b = random.between(1, n - 2);
            int const c = random.between(b + 1, n - 1);
            order.exchange(plain[0], plain[b], plain[c]);
            std::rotate(plain.begin() + 1, plain.begin() + b + 1, plain.begin() + c + 1);
            RC_ASSERT(std::ranges::all_of(indices(n), [&](int place) {
                Vertex const next = plain[(place + 1) % n];
                return order.after(plain[place]) == next && order.before(next) == plain[place] &&
                       order.steps(plain[0], plain[place]) == place;
            }));
        }
    }));
}

TEST_CASE("capped distances are those of a table, whatever was asked before")
{
    CHECK(holds_up_to(16, [](int n, Random& random) {
        auto const arcs = random_weighted_arcs(n, random);
        auto const table = floyd_warshall_weights(n, arcs);
        SparseDistances distances(n, arcs);
        for (int question = 0; question < 2 * n * n; ++question) {
            Vertex const from = random.below(n);
            Vertex const to = random.below(n);
            Weight const truth = table[from][to];
            if (random.one_in(10) && truth < forbidden)
                distances.remember(from, to, truth);
            Weight const cap = random.one_in(4) ? 2 * forbidden : truth + random.between(-2, 2);
            RC_ASSERT(distances.capped(from, to, cap) == std::min(truth, cap));
        }
    }));
}

TEST_CASE("searches from a vertex and towards targets find the distances of a table, in order")
{
    CHECK(holds_up_to(16, [](int n, Random& random) {
        auto const arcs = random_weighted_arcs(n, random);
        auto const table = floyd_warshall_weights(n, arcs);
        SparseDistances distances(n, arcs);
        Vertex const source = random.below(n);
        RC_ASSERT(distances.all_from(source) == table[source]);

        std::vector<WeightedVertex> targets(random.between(1, 3));
        std::vector rest(n, forbidden);
        for (auto& target : targets) {
            target = {random.below(n), random.below(50)};
            for (Vertex from = 0; from < n; ++from)
                rest[from] = std::min(rest[from], table[from][target.vertex] + target.weight);
        }
        RC_ASSERT(distances.all_to(targets) == rest);

        std::vector<Weight> keys;
        std::vector explored(n, forbidden);
        distances.explore(source, rest, [&](Vertex vertex, Weight distance) {
            keys.push_back(distance + rest[vertex]);
            explored[vertex] = distance;
            return true;
        });
        RC_ASSERT(std::ranges::is_sorted(keys));
        for (Vertex vertex = 0; vertex < n; ++vertex)
            RC_ASSERT(explored[vertex] == (rest[vertex] < forbidden ? table[source][vertex] : forbidden));
    }));
}
