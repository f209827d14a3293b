#include "core/tasks.hpp"
#include "core/paths.hpp"

namespace routecert::checker {

Graph task_graph(Instance const& instance)
{
    auto const& tasks = instance.tasks;
    std::vector<int> entries; // two for each task, which are the same unless it is two-way
    std::vector<Rational> halves;
    for (auto const& task : tasks) {
        entries.insert(entries.end(), {task.from, task.two_way ? task.to : task.from});
        halves.push_back(task.cost / 2);
    }
    Paths const paths(instance.graph);
    std::vector<std::vector<Arc>> arcs(tasks.size());
    for (std::size_t a = 0; a < tasks.size(); ++a) {
        auto const distance = paths.distances({tasks[a].to, tasks[a].two_way ? tasks[a].from : tasks[a].to}, entries);
        arcs[a].reserve(tasks.size());
        for (std::size_t b = 0; b < tasks.size(); ++b)
            arcs[a].push_back(
                {static_cast<int>(b), halves[a] + std::min(distance[2 * b], distance[2 * b + 1]) + halves[b]});
        if (instance.depot != none)
            arcs[a][0].cost += instance.route_cost;
    }
    return Graph(std::move(arcs));
}

Rational radial_bound(Instance const& instance, Graph const& nodes)
{
    Rational total;
    for (auto const& [a, outward] : nodes.leaving(depot_node))
        total += instance.tasks[a].demand * (outward + *nodes.cost(a, depot_node));
    return total / instance.capacity;
}

} // namespace routecert::checker
