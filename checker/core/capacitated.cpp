/// CVRP and CARP: cheapest routes from the depot that serve each task once, and each carry at most the capacity D.
#include "core/dual.hpp"
#include "core/problems.hpp"
#include "core/tasks.hpp"
#include <numeric>

namespace routecert::checker {
namespace {

/// Adds to the route the tasks that it serves of one kind, and ensures that it passes them.
/// `task_at` has a task, or none, for each vertex or each link.
void read_served(Walk& route, char const* key, std::vector<int> passed, std::vector<int> const& task_at)
{
    auto const list = route.place["serves"].find(key);
    if (!list)
        return;
    std::ranges::sort(passed);
    for (auto const entry : *list) {
        int const index = entry.index(static_cast<int>(task_at.size()));
        require(task_at[index] != none, "served-demand", entry, " is ", index, ", which has no demand");
        require(std::ranges::binary_search(passed, index), "served-on-route", entry, " is ", index,
                ", which is not among the route's ", key);
        route.served.push_back(task_at[index]);
    }
}

void check_load(Instance const& instance, Walk const& route)
{
    Rational load;
    for (int const task : route.served)
        load += instance.tasks[task].demand;
    auto const stated = route.place["load"];
    require(stated.number() == load, "route-load", stated, " is ", stated.number(), ", but the route serves ", load);
    require(load <= instance.capacity, "route-capacity", route.place, " serves ", load,
            ", which is more than the capacity ", instance.capacity);
}

std::vector<Walk> check_routes(Instance const& instance, Json walks)
{
    auto const& tasks = instance.tasks;
    std::vector<int> at_vertex(instance.graph.size(), none);
    std::vector<int> at_link(instance.links ? instance.links->size() : 0, none);
    for (int a = depot_node + 1; a < std::ssize(tasks); ++a)
        if (tasks[a].needs_service())
            (tasks[a].link == none ? at_vertex[tasks[a].from] : at_link[tasks[a].link]) = a;

    auto routes = check_walks(instance, walks);
    if (instance.vehicles)
        require(std::ssize(routes) <= *instance.vehicles, "route-count", walks, " has ", routes.size(),
                " routes, but instance.vehicles is ", *instance.vehicles);
    std::vector<std::size_t> times(tasks.size());
    for (auto& route : routes) {
        require(route.vertices[0] == instance.depot, "route-depot", route.place, " begins at vertex ",
                route.vertices[0], ", but the depot is ", instance.depot);
        read_served(route, "vertices", route.vertices, at_vertex);
        read_served(route, "links", route.links, at_link);
        check_load(instance, route);
        for (int const task : route.served)
            ++times[task];
    }
    for (int a = depot_node + 1; a < std::ssize(tasks); ++a)
        require(times[a] == 1 || !tasks[a].needs_service(), "served-once", tasks[a].link == none ? "vertex " : "link ",
                tasks[a].link == none ? tasks[a].from : tasks[a].link, " is served ", times[a], " times in ", walks,
                ", but must be served once");
    if (!instance.revisits)
        require_each_once(routes, instance.graph.size(), walks, instance.depot);
    return routes;
}

/// Where all vertices are nodes, the depot moves to the front, past the vertices before it.
int node_at(Instance const& instance, int v)
{
    if (v == instance.depot)
        return depot_node;
    return v < instance.depot ? v + 1 : v;
}

/// Without revisits, a route goes from each task to the next in one step.
Graph direct_steps(Instance const& instance)
{
    std::vector<std::vector<Arc>> arcs(instance.graph.size());
    for (int u = 0; u < instance.graph.size(); ++u)
        for (auto const& [v, cost] : instance.graph.leaving(u))
            arcs[node_at(instance, u)].push_back(
                {node_at(instance, v), v == instance.depot ? cost + instance.route_cost : cost});
    return Graph(std::move(arcs));
}

bool is_matrix_of_tasks(Instance const& instance)
{
    auto const node = [&](Task const& task) { return node_at(instance, task.from); };
    return !instance.links && std::ssize(instance.tasks) == instance.graph.size() &&
           std::ranges::all_of(instance.tasks, [&](Task const& task) { return &task == &instance.tasks[node(task)]; });
}

/// The metric's own arcs at the depot, and between two customers the cheaper of the step and the way over the depot.
/// Prices satisfy the triangle inequality, so a dual is feasible on these exactly if it is so on the metric.
/// Requires a matrix of tasks, on which a checked solution leads to each vertex and back.
Graph steps_and_spokes(Instance const& instance)
{
    auto const outward = distances_from(instance.graph, instance.depot);
    auto const homeward = distances_from(instance.graph.reversed(), instance.depot);
    std::vector<std::vector<Arc>> arcs(instance.graph.size());
    for (int u = 0; u < instance.graph.size(); ++u) {
        auto& row = arcs[node_at(instance, u)];
        row.resize(arcs.size());
        for (int v = 0; v < instance.graph.size(); ++v)
            row[node_at(instance, v)] = {node_at(instance, v), homeward[u] + outward[v]};
        for (auto const& [v, cost] : instance.graph.leaving(u))
            if (auto& arc = row[node_at(instance, v)]; cost < arc.cost)
                arc.cost = cost;
        row[depot_node].cost += instance.route_cost;
    }
    return Graph(std::move(arcs));
}

/// r, a number of routes that must enter the set.
/// Without the depot in it, r − 1 routes are too few if (r − 1)·D < q(U).
Rational routes_into(Instance const& instance, WeightedSet const& set)
{
    auto const stated = set.place.find("routes");
    auto routes = stated ? stated->integer() : 1;
    Rational demand;
    for (int const task : set.members)
        demand += instance.tasks[task].demand;
    bool const has_depot = set.holds(depot_node);
    require(routes == 1 || (routes > 1 && !has_depot && (routes - 1) * instance.capacity < demand), "set-routes",
            set.place, " asks for ", routes, " routes, but has ", has_depot ? "the depot and " : "", "demand ", demand,
            " at capacity ", instance.capacity);
    return routes;
}

/// What the dual proves. Each step into the depot may be charged μ beyond its cost. At most N routes take one each,
/// so taking off N·μ makes up for that.
Rational cut_bound(Instance const& instance, Nodes const& nodes, Json bound)
{
    auto dual = read_dual(bound, nodes.size());
    if (!instance.revisits)
        dual.visited_once_from = depot_node + 1;
    std::vector<int> const depot = {depot_node};
    std::vector<int> customers(nodes.size() - 1);
    std::iota(customers.begin(), customers.end(), depot_node + 1);
    auto const price = read_vehicle_price(instance, bound, "vehicle_price");
    dual.tolls.push_back({customers, depot, 0 - price});

    auto value = check_tour_bound(nodes, dual) - instance.vehicles.value_or(0) * price;
    for (auto const& set : dual.sets)
        value += 2 * (routes_into(instance, set) - 1) * set.y;
    return value;
}

} // namespace

Proved check_capacitated(Instance const& instance, Json walks, Json bound)
{
    auto const routes = check_routes(instance, walks);
    Rational surcharges; // every solution pays them
    for (auto const& task : instance.tasks)
        surcharges += task.surcharge;
    auto const cost = cost_of(routes) + instance.route_cost * std::ssize(routes) + surcharges;

    Proved proved{routes, cost, 0, instance.revisits ? Graph() : direct_steps(instance)};
    auto const prove = [&](Nodes const& metric, Graph const& spokes) {
        auto const cuts = cut_bound(instance, instance.revisits ? metric : Nodes(proved.own_arcs), bound);
        proved.bound = std::max(cuts, radial_bound(instance, spokes)) + surcharges;
    };
    if (is_matrix_of_tasks(instance)) {
        auto const arcs = steps_and_spokes(instance);
        prove(arcs, arcs);
    } else {
        prove(proved.metric(instance), proved.metric(instance).arcs_at(depot_node));
    }
    return proved;
}

} // namespace routecert::checker
