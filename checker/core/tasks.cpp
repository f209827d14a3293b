#include "core/tasks.hpp"
#include <numeric>

namespace routecert::checker {
namespace {

using Half = TaskMetric::Half;

std::vector<Task> a_task_per_vertex(int vertices)
{
    std::vector<Task> tasks;
    tasks.reserve(vertices);
    for (int v = 0; v < vertices; ++v)
        tasks.push_back({.from = v, .to = v});
    return tasks;
}

bool has_most_arcs(Graph const& graph, std::size_t tasks)
{
    constexpr std::size_t pairs_per_arc = 4;
    std::size_t arcs = 0;
    for (int u = 0; u < graph.size(); ++u)
        arcs += graph.leaving(u).size();
    auto const side = std::max<std::size_t>(graph.size(), tasks);
    return side * side <= pairs_per_arc * arcs;
}

Half half_at_end(int end, int vertices)
{
    if (end != none)
        return {{end}};
    Half anywhere{.vertices = std::vector<int>(vertices), .is_free_end = true};
    std::iota(anywhere.vertices.begin(), anywhere.vertices.end(), 0);
    return anywhere;
}

/// For each of the other halves that a path leads to, its place and the cost from the one middle to the other.
std::vector<Arc> arcs_between(Paths const& paths, Half const& start, std::span<Half const> others)
{
    auto const needs_path = [&](Half const& other) { return !start.is_free_end && !other.is_free_end; };
    std::vector<int> targets;
    for (auto const& other : others)
        if (needs_path(other))
            targets.insert(targets.end(), other.vertices.begin(), other.vertices.end());
    auto const distances = paths.find(start.vertices, targets);

    std::vector<Arc> arcs;
    arcs.reserve(others.size());
    auto distance = distances.begin();
    for (int place = 0; auto const& other : others) {
        auto nearest = needs_path(other) ? std::nullopt : std::optional<Rational>(0);
        for (std::size_t i = 0; needs_path(other) && i < other.vertices.size(); ++i)
            if (auto const& found = *distance++; found && (!nearest || *found < *nearest))
                nearest = found;
        if (nearest)
            arcs.push_back({place, start.cost + *nearest + other.cost});
        ++place;
    }
    return arcs;
}

} // namespace

TaskMetric::TaskMetric(Instance const& instance)
    : TaskMetric(instance.graph, instance.tasks, instance.route_cost, instance.ends)
{
}

TaskMetric::TaskMetric(Graph const& graph, std::optional<WalkEnds> const& ends)
    : TaskMetric(graph, a_task_per_vertex(graph.size()), 0, ends)
{
}

TaskMetric::TaskMetric(Graph const& graph, std::vector<Task> const& tasks, Rational const& route_cost,
                       std::optional<WalkEnds> const& ends)
{
    for (auto const& task : tasks) {
        entries.push_back({{task.from}, task.cost / 2});
        exits.push_back({{task.to}, task.cost / 2});
        if (task.two_way && task.from != task.to) {
            entries.back().vertices.push_back(task.to);
            exits.back().vertices.push_back(task.from);
        }
    }
    if (!tasks.empty())
        entries[depot_node].cost += route_cost; // which is 0 without a depot
    if (ends) {
        entries.push_back(half_at_end(ends->to, graph.size()));
        exits.push_back(half_at_end(ends->from, graph.size()));
    }
    if (has_most_arcs(graph, tasks.size())) {
        paths.emplace(graph, tasks.size());
        kept = all_arcs();
        paths.reset();
    } else {
        sparse_graph = graph;
        paths.emplace(graph);
    }
}

std::optional<Rational> TaskMetric::cost(int a, int b) const
{
    if (!paths) {
        auto const* listed = kept.cost(a, b);
        return listed != nullptr ? std::optional(*listed) : std::nullopt;
    }
    auto const arcs = arcs_between(*paths, exits[a], {&entries[b], 1});
    return arcs.empty() || a == b ? std::nullopt : std::optional(arcs[0].cost);
}

std::vector<Arc> TaskMetric::leaving(int a) const
{
    if (!paths)
        return kept.leaving(a);
    auto arcs = arcs_between(*paths, exits[a], entries);
    std::erase_if(arcs, [&](Arc const& arc) { return arc.head == a; });
    return arcs;
}

Graph TaskMetric::arcs_at(int node) const
{
    std::vector<std::vector<Arc>> arcs(size());
    if (!paths) {
        for (int a = 0; a < size(); ++a)
            if (auto const d = cost(a, node))
                arcs[a].push_back({node, *d});
    } else {
        for (auto const& [a, d] : arcs_between(Paths(sparse_graph.reversed()), entries[node], exits))
            arcs[a].push_back({node, d});
    }
    arcs[node] = leaving(node);
    return Graph(std::move(arcs));
}

Graph TaskMetric::all_arcs() const
{
    std::vector<std::vector<Arc>> arcs(size());
    for (int a = 0; a < size(); ++a)
        arcs[a] = leaving(a);
    return Graph(std::move(arcs));
}

Rational read_vehicle_price(Instance const& instance, Json dual, char const* key)
{
    auto const stated = instance.vehicles ? dual.find(key) : std::nullopt;
    if (!stated)
        return 0;
    auto price = stated->number();
    require(price >= 0, "vehicle-price", *stated, " is ", price, ", which is less than 0");
    return price;
}

Rational radial_bound(Instance const& instance, Graph const& spokes)
{
    Rational total;
    for (auto const& [a, outward] : spokes.leaving(depot_node))
        total += instance.tasks[a].demand * (outward + *spokes.cost(a, depot_node));
    return total / instance.capacity;
}

} // namespace routecert::checker
