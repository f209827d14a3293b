#include "solver/early_bound.hpp"

#include "algorithms/capacitated/fleet.hpp"
#include "algorithms/cover/root_lp.hpp"
#include "algorithms/open/path_dual.hpp"
#include "graph/components.hpp"
#include "graph/dijkstra.hpp"

namespace routecert {

namespace {

std::vector<Task> nodes_of_dual(Instance const& instance)
{
    if (instance.problem != Problem::prize_collecting && instance.problem != Problem::cycle_cover)
        return tasks_of(instance);
    return mapped(indices(instance.n), [](Vertex vertex) { return Task::at(vertex); });
}

Vertex first_prize_root(Instance const& instance)
{
    return static_cast<Vertex>(std::ranges::max_element(instance.penalties) - instance.penalties.begin());
}

enum class Leg { outward, homeward };

/// For each task, the way between its middle and `home`, which may be a free end.
std::vector<Rational> legs_of(std::vector<Task> const& tasks, std::optional<Vertex> home, Leg leg, Run const& run)
{
    auto const distances_in = [&](CostGraph const& graph) { return dijkstra(graph, graph.costs(), *home).distance; };
    auto const distance = !home                 ? std::vector<Rational>(run.instance.n)
                          : leg == Leg::outward ? distances_in(run.network)
                                                : distances_in(with_arcs_reversed(run.network));
    return mapped(tasks, [&](Task const& task) {
        return task.traversal / 2 + (task.two_way ? std::min(distance[task.from], distance[task.to])
                                                  : distance[leg == Leg::outward ? task.from : task.to]);
    });
}

Rational radial_bound_by_search(Run const& run)
{
    auto const& instance = run.instance;
    auto const tasks = tasks_of(instance);
    auto const outward = legs_of(tasks, instance.depot, Leg::outward, run);
    auto const homeward = legs_of(tasks, instance.depot, Leg::homeward, run);
    Rational weighted;
    for (std::size_t task = 0; task < tasks.size(); ++task)
        weighted += tasks[task].demand * (outward[task] + homeward[task] + instance.route_cost);
    return weighted / instance.capacity;
}

/// The merged graph with only its arcs at r.
CostGraph arcs_at_ends(Run const& run)
{
    auto const& [start, end] = run.instance.ends.value();
    bool const on_own_arcs = run.instance.problem == Problem::atsp;
    auto const tasks = tasks_of(run.instance);
    auto const outward = legs_of(tasks, on_own_arcs ? std::nullopt : start, Leg::outward, run);
    auto const homeward = legs_of(tasks, on_own_arcs ? std::nullopt : end, Leg::homeward, run);
    int const r = static_cast<int>(tasks.size());
    CostGraph star;
    for (int node = 0; node < r; ++node) {
        star.add_vertex();
        if (!on_own_arcs || end.value_or(node) == node)
            star.add_arc(r, homeward[node]);
    }
    star.add_vertex();
    for (int node = 0; node < r; ++node)
        if (!on_own_arcs || start.value_or(node) == node)
            star.add_arc(node, outward[node]);
    return star;
}

/// The first case alone. Any other route pays the penalty of its root.
Bound first_prize_case(CutOptimum const& feasible, Instance const& instance)
{
    Vertex const root = first_prize_root(instance);
    Dual dual{feasible.potentials, {}, {root}};
    std::vector<Rational> charged(instance.n);
    for (auto const& [row, y] : feasible.rows)
        if (!contains(row.members, root)) {
            dual.sets.push_back({.members = row.members, .y = y, .excused_by = row.label});
            charged[row.label] += 2 * y;
        }
    Rational value;
    for (Vertex vertex = 0; vertex < instance.n; ++vertex)
        value += std::min(charged[vertex], instance.penalties[vertex]);
    return {std::min(value, instance.penalties[root]), Bound::Shape::cases, {std::move(dual)}};
}

Bound tree_of_one_leaf(CutOptimum const& feasible, Run const& run)
{
    auto leaf = root_relaxation(feasible, strong_components(run.network).lowest_members(), {}, run);
    return {std::move(leaf.value), Bound::Shape::tree, {std::move(leaf.dual)}};
}

} // namespace

int dual_nodes(Instance const& instance)
{
    return static_cast<int>(nodes_of_dual(instance).size());
}

CutOptimum EarlyBounds::first_dual() const
{
    auto const& network = run_.network;
    std::vector<Rational const*> cheapest_into(network.vertex_count());
    for (Arc arc = 0; arc < network.arc_count(); ++arc)
        if (auto& cheapest = cheapest_into[network.head(arc)]; cheapest == nullptr || network.cost(arc) < *cheapest)
            cheapest = &network.cost(arc);

    auto const nodes = nodes_of_dual(run_.instance);
    bool const on_links = nodes.back().link != none; // then a vertex task may be reached for nothing
    bool const may_be_excused = run_.instance.problem == Problem::prize_collecting;
    CutOptimum dual;
    for (int node = 0; node < std::ssize(nodes); ++node) {
        auto const* const entry = on_links ? nullptr : cheapest_into[nodes[node].from];
        dual.potentials.push_back(entry != nullptr ? *entry / 2 : 0);
        if (auto const y = dual.potentials.back() + nodes[node].traversal / 2; y > 0) {
            dual.rows.push_back({{.members = {node}, .label = may_be_excused ? node : none}, y});
            dual.value += 2 * y;
        }
    }
    if (run_.instance.ends)
        dual.potentials.emplace_back();
    return dual;
}

Bound EarlyBounds::bound_of_dual(CutOptimum const& dual)
{
    auto const& instance = run_.instance;
    if (instance.ends)
        return bound_of_path_dual(arcs_at_ends_ ? *arcs_at_ends_ : arcs_at_ends_.emplace(arcs_at_ends(run_)),
                                  dual.dual());
    if (instance.has_fleet())
        return bound_of_fleet_dual(dual, radial_ ? *radial_ : radial_.emplace(radial_bound_by_search(run_)), instance);
    if (instance.problem == Problem::prize_collecting)
        return first_prize_case(dual, instance);
    if (instance.problem == Problem::cycle_cover)
        return tree_of_one_leaf(dual, run_);
    return {dual.value, Bound::Shape::single, {Dual::of(dual.dual())}};
}

} // namespace routecert
