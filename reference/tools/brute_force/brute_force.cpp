#include "tools/brute_force/brute_force.hpp"

#include "base/lists.hpp"
#include "exact/arithmetic.hpp"
#include "tools/brute_force/brute_force_tours.hpp"

#include <algorithm>
#include <bit>
#include <set>

namespace routecert {

namespace {

using namespace brute;

std::vector<Stop> vertices_from(int first, int n)
{
    std::vector<Stop> stops;
    for (int vertex = first; vertex < n; ++vertex)
        stops.push_back({vertex, vertex});
    return stops;
}

std::vector<Stop> stops_of(Instance const& instance)
{
    if (auto const problem = instance.problem;
        problem == Problem::atsp || problem == Problem::prize_collecting || problem == Problem::cycle_cover)
        return vertices_from(0, instance.n);
    auto stops = mapped(instance.terminals, [](int terminal) { return Stop{terminal, terminal}; });
    std::set const listed(instance.must_serve.begin(), instance.must_serve.end());
    for (int vertex = 0; vertex < instance.n && instance.has_fleet(); ++vertex)
        if (auto const demand = instance.demands.empty() ? 0 : instance.demands[vertex];
            demand > 0 || listed.contains(vertex) || (!instance.revisits && vertex != instance.depot))
            stops.push_back({.from = vertex, .to = vertex, .demand = demand});
    for (int index = 0; index < std::ssize(instance.links); ++index)
        if (auto const& link = instance.links[index]; link.is_task())
            stops.push_back({link.from, link.to, index, link.two_way, link.cost, link.demand});
    return stops;
}

struct Packing {
    std::vector<Subset> parts;
    Rational cost;
};

/// The cheapest partition of everything, given the price of each subset, into any number of parts or at most so many.
std::optional<Packing> cheapest_partition(std::vector<Cost> const& price, std::optional<int> most_parts = {})
{
    struct Entry {
        Cost cost;
        Subset part = 0; ///< the one with the lowest member
    };
    int const spent = most_parts ? 1 : 0; // without a limit there is one layer, which refers to itself
    int const top = most_parts.value_or(0);
    std::vector best(top + 1, std::vector<Entry>(price.size()));
    for (auto& layer : best)
        layer[0].cost = 0;
    for (int layer = spent; layer <= top; ++layer)
        for (Subset set = 1; set < price.size(); ++set) {
            Subset const others = set & (set - 1);
            for (Subset rest = others;; rest = (rest - 1) & others) {
                if (improve(best[layer][set].cost, price[set ^ rest], best[layer - spent][rest].cost))
                    best[layer][set].part = set ^ rest;
                if (rest == 0)
                    break;
            }
        }
    auto const& cost = best[top].back().cost;
    if (!cost)
        return std::nullopt;
    Packing partition{{}, *cost};
    auto left = static_cast<Subset>(price.size() - 1);
    for (int layer = top; left != 0; layer -= spent) {
        partition.parts.push_back(best[layer][left].part);
        left ^= partition.parts.back();
    }
    return partition;
}

/// ATSP, Steiner cycle and rural postman. A closed walk passes both ends of the first stop, so it may begin at one.
std::optional<Solution> one_walk(Instance const& instance, Paths const& paths, std::vector<Stop> stops)
{
    if (stops.empty() && instance.ends.value_or(Ends{}) == Ends{})
        return Solution{};
    auto const ends = instance.ends ? *instance.ends : Ends{stops.front().from, stops.front().from};
    std::erase_if(stops, [&](Stop const& stop) {
        return stop.link == no_link && (stop.from == ends.from || stop.from == ends.to);
    });
    Tours const tours(paths, ends, stops);
    auto const& cost = tours.cost(tours.all());
    return cost ? std::optional(Solution{{tours.walk(tours.all())}, *cost}) : std::nullopt;
}

std::optional<Solution> routes(Instance const& instance, Paths const& paths, std::vector<Stop> const& stops)
{
    Tours const tours(paths, instance.depot, stops);
    std::vector<Rational> load(tours.all() + 1);
    std::vector<Cost> price(load.size());
    for (Subset set = 1; set <= tours.all(); ++set) {
        load[set] = load[set & (set - 1)] + stops[std::countr_zero(set)].demand;
        if (load[set] <= instance.capacity)
            improve(price[set], tours.cost(set), instance.route_cost);
    }
    bool const may_bind = instance.vehicles && *instance.vehicles < std::ssize(stops);
    auto const partition = cheapest_partition(price, may_bind ? instance.vehicles : std::nullopt);
    if (!partition)
        return std::nullopt;
    Solution solution{{}, partition->cost};
    for (Subset const part : partition->parts) {
        auto& walk = solution.walks.emplace_back(tours.walk(part));
        walk.load = load[part];
        for (Subset left = part; left != 0; left &= left - 1) {
            auto const& stop = stops[std::countr_zero(left)];
            if (stop.link == no_link) {
                if (stop.demand > 0 || instance.revisits) // without revisits, routes list only demand
                    walk.served_vertices.push_back(stop.from);
            } else {
                walk.served_links.push_back(stop.link);
                solution.cost += instance.links[stop.link].service.value_or(stop.cost) - stop.cost;
            }
        }
    }
    return solution;
}

/// A walk may pass vertices outside its set. In the optimum they have no penalty, or the larger set would be better.
Solution prize_route(Instance const& instance, Paths const& paths)
{
    auto const all_penalties = sum(instance.penalties);
    Solution best{{}, all_penalties};
    for (int lowest = 0; lowest < instance.n; ++lowest) {
        Tours const tours(paths, lowest, vertices_from(lowest + 1, instance.n));
        std::vector<Rational> unpaid(tours.all() + 1, all_penalties - instance.penalties[lowest]);
        for (Subset set = 0; set <= tours.all(); ++set) {
            if (set != 0)
                unpaid[set] = unpaid[set & (set - 1)] - instance.penalties[lowest + 1 + std::countr_zero(set)];
            if (auto const& cost = tours.cost(set); cost && *cost + unpaid[set] < best.cost)
                best = {{tours.walk(set)}, *cost + unpaid[set]};
        }
    }
    return best;
}

/// One walk per part of two or more vertices. A walk that passes through another part only joins two components.
std::optional<Solution> cycle_cover(Instance const& instance, Paths const& paths)
{
    std::vector<Tours> tours; // by lowest vertex
    tours.reserve(instance.n);
    for (int lowest = 0; lowest < instance.n; ++lowest)
        tours.emplace_back(paths, lowest, vertices_from(lowest + 1, instance.n));
    auto const above_lowest = [](Subset set) { return set >> (std::countr_zero(set) + 1); };
    std::vector<Cost> price(std::size_t(1) << instance.n);
    for (Subset set = 1; set < price.size(); ++set)
        if (above_lowest(set) != 0)
            price[set] = tours[std::countr_zero(set)].cost(above_lowest(set));
    auto const partition = cheapest_partition(price, std::min(instance.k, instance.n / 2));
    if (!partition)
        return std::nullopt;
    Solution solution{{}, partition->cost};
    for (Subset const part : partition->parts)
        solution.walks.push_back(tours[std::countr_zero(part)].walk(above_lowest(part)));
    return solution;
}

} // namespace

bool within_brute_force(Instance const& instance)
{
    bool const partitions = instance.has_fleet() || instance.problem == Problem::cycle_cover;
    return instance.n <= 64 && std::ssize(stops_of(instance)) <= (partitions ? 10 : 12);
}

std::optional<Solution> brute_force(Instance const& instance)
{
    validate(instance);
    if (!within_brute_force(instance))
        throw InputError("the instance is too large for brute force");
    Paths const paths(instance);
    if (instance.problem == Problem::prize_collecting)
        return prize_route(instance, paths);
    if (instance.problem == Problem::cycle_cover)
        return cycle_cover(instance, paths);
    return instance.has_fleet() ? routes(instance, paths, stops_of(instance))
                                : one_walk(instance, paths, stops_of(instance));
}

std::optional<Rational> brute_force_optimum(Instance const& instance)
{
    auto const solution = brute_force(instance);
    return solution ? std::optional(solution->cost) : std::nullopt;
}

} // namespace routecert
