#include "core/tasks.hpp"
#include "base/limits.hpp"
#include "core/paths.hpp"

namespace routecert::checker {
namespace {

Graph between(std::vector<Task> const& tasks, Graph const& graph, Rational const& route_cost)
{
    std::vector<int> entries; // two for each task, which are the same unless it is two-way
    std::vector<Rational> halves;
    for (auto const& task : tasks) {
        entries.insert(entries.end(), {task.from, task.two_way ? task.to : task.from});
        halves.push_back(task.cost / 2);
    }
    Paths const paths(graph, tasks.size());
    std::vector<std::vector<Arc>> arcs(tasks.size());
    for (std::size_t a = 0; a < tasks.size(); ++a) {
        auto const distance = paths.distances({tasks[a].to, tasks[a].two_way ? tasks[a].from : tasks[a].to}, entries);
        arcs[a].reserve(tasks.size());
        for (std::size_t b = 0; b < tasks.size(); ++b)
            arcs[a].push_back(
                {static_cast<int>(b), halves[a] + std::min(distance[2 * b], distance[2 * b + 1]) + halves[b]});
        arcs[a][depot_node].cost += route_cost;
    }
    return Graph(std::move(arcs));
}

} // namespace

Graph task_graph(Instance const& instance)
{
    return between(instance.tasks, instance.graph, instance.route_cost);
}

Graph cheapest_paths(Graph const& graph)
{
    require<malformed>(std::cmp_less_equal(graph.size(), limit::tasks), "limit-tasks", "instance has more than ",
                       limit::tasks, " vertices, and each would be a task");
    std::vector<Task> tasks;
    tasks.reserve(graph.size());
    for (int v = 0; v < graph.size(); ++v)
        tasks.push_back({.from = v, .to = v});
    return between(tasks, graph, 0);
}

Rational radial_bound(Instance const& instance, Graph const& nodes)
{
    Rational total;
    for (auto const& [a, outward] : nodes.leaving(depot_node))
        total += instance.tasks[a].demand * (outward + *nodes.cost(a, depot_node));
    return total / instance.capacity;
}

} // namespace routecert::checker
