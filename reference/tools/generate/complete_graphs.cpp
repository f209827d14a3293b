#include "tools/generate/random_graphs.hpp"

#include "exact/arithmetic.hpp"
#include "formats/parts/rounded_distances.hpp"
#include "graph/digraph.hpp"

#include <algorithm>
#include <cstdlib>

namespace routecert::graphs {

namespace {

using Table = std::vector<std::vector<int>>;

/// Asks `cost_of(from, to)` row by row, so it may draw.
Instance tabulate(int n, auto cost_of)
{
    CostMatrix costs(n);
    for (int from = 0; from < n; ++from)
        for (int to = 0; to < n; ++to)
            if (from != to)
                costs.set(from, to, cost_of(from, to));
    return {.n = n, .costs = std::move(costs)};
}

Table shortest_paths(Table distance)
{
    int const n = static_cast<int>(distance.size());
    for (int via = 0; via < n; ++via)
        for (auto& row : distance) {
            int const first_leg = row[via];
            for (int to = 0; to < n; ++to)
                row[to] = std::min(row[to], first_leg + distance[via][to]);
        }
    return distance;
}

/// The shortest-path distances of a random matrix.
Table random_metric(int n, Random& random)
{
    Table costs(n, std::vector<int>(n));
    for (int from = 0; from < n; ++from)
        for (int to = 0; to < n; ++to)
            costs[from][to] = from == to ? 0 : random.between(1, 1000);
    return shortest_paths(std::move(costs));
}

struct Place {
    int x = 0;
    int y = 0;

    /// Along the axes. Unlike a rounded Euclidean distance, this keeps the triangle inequality exactly.
    int distance(Place const& other) const { return std::abs(x - other.x) + std::abs(y - other.y); }
};

std::vector<Place> places(int count, int side, Random& random)
{
    std::vector<Place> result(count);
    for (auto& place : result) {
        place.x = random.below(side);
        place.y = random.below(side);
    }
    return result;
}

} // namespace

Instance closure(int n, Random& random)
{
    auto const distance = random_metric(n, random);
    return tabulate(n, [&](int from, int to) { return distance[from][to]; });
}

Instance matrix(int n, Random& random)
{
    return tabulate(n, [&](int, int) { return random.between(1, 1000); });
}

Instance stacker_crane(int n, Random& random)
{
    constexpr int side = 100'000;
    auto const pickups = places(n, side, random);
    auto const deliveries = places(n, side, random);
    return tabulate(n, [&](int from, int to) {
        return deliveries[from].distance(pickups[to]) + pickups[to].distance(deliveries[to]);
    });
}

// A sum of two metrics: one between the clusters, and one between the places inside a cluster.
Instance clustered(int n, Random& random)
{
    int clusters = 2;
    while (clusters * clusters < n)
        ++clusters;
    auto const between = random_metric(clusters, random);
    auto const inside = places(n, 20, random);
    std::vector<int> cluster(n);
    for (int& own : cluster)
        own = random.below(clusters);
    return tabulate(
        n, [&](int from, int to) { return between[cluster[from]][cluster[to]] + inside[from].distance(inside[to]); });
}

Instance zero_one(int n, Random& random)
{
    return tabulate(n, [&](int, int) { return random.below(n + 2) < 2 ? 0 : 1; });
}

Instance one_two(int n, Random& random)
{
    return tabulate(n, [&](int, int) { return random.below(n + 2) < 2 ? 1 : 2; });
}

Instance lures(int n, Random& random)
{
    auto const cycle = random.shuffled(indices(n));
    Table costs(n, std::vector<int>(n, 100 * n));
    for (int count = random.between(1, 2 + n / 2); count > 0; --count) {
        int const from = random.below(n);
        int const to = random.below(n);
        costs[from][to] = random.between(1, 89);
    }
    for (int i = 0; i < n; ++i)
        costs[cycle[i]][cycle[(i + 1) % n]] = random.between(90, 100);
    auto const distance = shortest_paths(std::move(costs));
    return tabulate(n, [&](int from, int to) { return distance[from][to]; });
}

// The leading digit is 2 or 3, so any two arcs cost more than one.
Instance huge(int n, Random& random)
{
    auto const unit = power(10, 24);
    return tabulate(n, [&](int, int) {
        int const leading = random.between(2, 3);
        return leading * unit + random.below(10);
    });
}

Instance fractional(int n, Random& random)
{
    return tabulate(n, [&](int, int) {
        int const denominator = random.between(1, 13);
        return Rational(random.between(1, 100), denominator);
    });
}

Instance symmetric(int n, Random& random)
{
    Table costs(n, std::vector<int>(n));
    for (int from = 0; from < n; ++from)
        for (int to = 0; to < from; ++to)
            costs[from][to] = costs[to][from] = random.between(1, 1000);
    auto const distance = shortest_paths(std::move(costs));
    return tabulate(n, [&](int from, int to) { return distance[from][to]; });
}

// The root of so small an integer is far from any half, so every platform rounds it alike.
Instance euclidean(int n, Random& random)
{
    Instance instance{.n = n};
    for (auto const [x, y] : places(n, 1000, random))
        instance.coordinates.push_back({x, y});
    instance.costs = euc_2d_costs(instance.coordinates);
    return instance;
}

} // namespace routecert::graphs
