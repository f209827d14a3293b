#include "lab/brute_force.hpp"

namespace routecert {

namespace {

using Cost = std::optional<Rational>; // nothing: impossible
using Table = std::vector<std::vector<Cost>>;

void improve(Cost& best, Cost const& first, Cost const& second = Rational(0))
{
    if (first && second && (!best || *first + *second < *best))
        best = *first + *second;
}

Table distances(Instance const& instance)
{
    int const n = instance.n;
    Table distance(n, std::vector<Cost>(n));
    for (int from = 0; from < n; ++from) {
        distance[from][from] = 0;
        for (int to = 0; to < n && instance.costs; ++to)
            if (instance.costs->has(from, to))
                distance[from][to] = instance.costs->at(from, to);
    }
    for (auto const& link : instance.links) {
        improve(distance[link.from][link.to], link.cost);
        if (link.two_way)
            improve(distance[link.to][link.from], link.cost);
    }
    for (int via = 0; via < n; ++via)
        for (int from = 0; from < n; ++from)
            for (int to = 0; to < n; ++to)
                improve(distance[from][to], distance[from][via], distance[via][to]);
    return distance;
}

} // namespace

std::optional<Rational> brute_force_optimum(Instance const& instance)
{
    int const n = instance.n;
    auto const distance = distances(instance);
    Table walk(1U << n, std::vector<Cost>(n)); // from vertex 0 through a set, by its last vertex
    walk[1][0] = 0;
    for (unsigned set = 1; set < walk.size(); set += 2)
        for (int last = 0; last < n; ++last)
            for (int next = 0; next < n; ++next)
                if ((set >> next & 1) == 0)
                    improve(walk[set | 1U << next][next], walk[set][last], distance[last][next]);
    Cost best;
    for (int last = 0; last < n; ++last)
        improve(best, walk.back()[last], distance[last][0]);
    return best;
}

} // namespace routecert
