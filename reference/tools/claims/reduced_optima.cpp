#include "tools/claims/reduced_optima.hpp"

#include "algorithms/tasks.hpp"
#include "base/lists.hpp"
#include "contracts/expects.hpp"
#include "model/network.hpp"
#include "model/walks.hpp"
#include "tools/brute_force/brute_force.hpp"
#include "tools/brute_force/brute_force_tours.hpp"

#include <bit>

namespace routecert {

namespace {

using brute::Cost;
using brute::Subset;

/// For each set of two or more vertices, the cheapest closed walk through it.
std::vector<Cost> cycle_costs(Instance const& instance)
{
    Instance steiner{
        .problem = Problem::steiner_cycle, .n = instance.n, .costs = instance.costs, .links = instance.links};
    std::vector<Cost> costs(Subset(1) << instance.n);
    for (Subset set = 0; set < costs.size(); ++set) {
        steiner.terminals.clear();
        for (Vertex vertex = 0; vertex < instance.n; ++vertex)
            if ((set >> vertex & 1) != 0)
                steiner.terminals.push_back(vertex);
        if (steiner.terminals.size() > 1)
            costs[set] = brute_force_optimum(steiner);
    }
    return costs;
}

/// The cheapest partition into parts that each meet `roots`. Walks that overlap only merge components.
Cost rooted_optimum(std::vector<Cost> const& cycles, Subset roots)
{
    std::vector<Cost> cover(cycles.size());
    cover[0] = 0;
    for (Subset set = 1; set < cover.size(); ++set) {
        // Some part holds the highest vertex, so only those are tried. They come first among the subsets, going down.
        Subset const highest = std::bit_floor(set);
        for (Subset part = set; (part & highest) != 0; part = (part - 1) & set)
            if ((part & roots) != 0)
                brute::improve(cover[set], cycles[part], cover[set ^ part]);
    }
    return cover.back();
}

} // namespace

Rational reduced_optimum(Instance const& instance)
{
    expects(within_brute_force(instance), "small-instance", "the brute force reaches the instance");
    auto const network = network_of(instance);
    TaskMetric const tasks(instance, network, tasks_of(instance));
    expects(tasks.size() > 0, "optimum-exists", "there is a task or a depot");
    CostMatrix costs(tasks.size());
    for (int first = 0; first < tasks.size(); ++first)
        for (int second = 0; second < tasks.size(); ++second)
            costs.set(first, second, tasks.d(first, second));
    Instance reduced{.n = tasks.size(), .costs = std::move(costs)};
    if (instance.has_fleet()) {
        reduced.problem = Problem::cvrp;
        reduced.capacity = instance.capacity;
        for (int task = 0; task < tasks.size(); ++task)
            reduced.demands.push_back(tasks[task].demand);
        reduced.must_serve = difference(indices(tasks.size()), {reduced.depot});
    }
    auto const optimum = brute_force_optimum(reduced);
    expects(optimum.has_value(), "optimum-exists", "the instance has a solution");
    return optimum.value() + service_surcharge(instance);
}

Rational two_way_traversal(Instance const& instance)
{
    return sum_over(instance.links, [](Link const& link) { return link.is_task() && link.two_way ? link.cost : 0; });
}

Rational least_rooted_optimum(Instance const& instance)
{
    expects(within_brute_force(instance), "small-instance", "the brute force reaches the instance");
    auto const cycles = cycle_costs(instance);
    Cost least;
    for (Subset roots = 1; roots < cycles.size(); ++roots)
        if (std::popcount(roots) == std::min(instance.k, instance.n))
            brute::improve(least, rooted_optimum(cycles, roots), Rational(0));
    expects(least.has_value(), "optimum-exists", "the instance has a solution");
    return least.value();
}

} // namespace routecert
