#include "improve/bounds/link/link_graph.hpp"

#include "algorithms/tasks.hpp"
#include "base/random.hpp"

namespace routecert {

double LinkCut::shortfall(std::vector<double> const& crossings) const
{
    double missing = extra_need;
    for (int const link : links)
        missing -= crossings[link];
    return missing;
}

LinkGraph::LinkGraph(Instance const& instance) : steps(instance.n), tasks_at(instance.n), demand_at(instance.n)
{
    auto const tasks = tasks_of(instance);
    if (!tasks.empty())
        root = tasks.front().from;
    for (auto const& task : tasks) {
        ++task_count;
        total_demand += task.demand;
        if (task.from == task.to) {
            ++tasks_at[task.from];
            demand_at[task.from] += task.demand;
        }
    }
    if (instance.has_fleet()) {
        capacity = instance.capacity;
        fixed_cost = instance.route_cost * (total_demand / capacity).ceil();
    }

    Random random(1);
    for (auto const& link : instance.links) {
        if (link.is_task())
            fixed_cost += link.service.value_or(link.cost);
        if (link.from == link.to)
            continue;
        links.push_back(link);
        steps.add_arc(link.from, link.to);
        steps.add_arc(link.to, link.from);
        keys.push_back(random.next());
    }
}

std::vector<char> LinkGraph::marks(std::vector<Vertex> const& side) const
{
    std::vector<char> inside(vertex_count());
    for (Vertex const vertex : side)
        inside[vertex] = 1;
    return inside;
}

LinkCut LinkGraph::cut(std::vector<Vertex> side) const
{
    auto const inside = marks(side);
    char const smaller = 2 * std::ssize(side) <= vertex_count() ? 1 : 0;
    LinkCut result{std::move(side)};
    result.members.clear();
    for (Vertex vertex = 0; vertex < vertex_count(); ++vertex)
        if (inside[vertex] == smaller)
            result.members.push_back(vertex);

    int inner_tasks = 0;
    int crossing_tasks = 0;
    Rational inner_demand;
    Rational crossing_demand;
    for (Vertex const vertex : result.members) {
        inner_tasks += tasks_at[vertex];
        inner_demand += demand_at[vertex];
        for (Arc const step : steps.out(vertex)) {
            auto const& link = links[link_of(step)];
            if (inside[steps.head(step)] != smaller) {
                result.links.push_back(link_of(step));
                result.key ^= keys[link_of(step)];
                crossing_tasks += link.is_task() ? 1 : 0;
                crossing_demand += link.demand;
            } else if (vertex == link.from && link.is_task()) {
                ++inner_tasks;
                inner_demand += link.demand;
            }
        }
    }

    // The tasks with an end on the side without the root.
    bool const holds_root = inside[root] == smaller;
    int const far_tasks = holds_root ? task_count - inner_tasks : inner_tasks + crossing_tasks;
    Rational const far_demand = holds_root ? total_demand - inner_demand : inner_demand + crossing_demand;
    int const full_routes = static_cast<int>((far_demand / capacity).ceil().to_int64().value());
    result.extra_need = 2 * std::max({full_routes, std::min(far_tasks, 1), (crossing_tasks + 1) / 2}) - crossing_tasks;
    return result;
}

} // namespace routecert
