/// Steiner cycle, rural postman, CVRP and CARP: from the tour of the tasks to routes with directions.
#include "core/tasks.hpp"
#include "audit/tour.hpp"
#include "core/paths.hpp"
#include <array>

namespace routecert::checker {
namespace {

/// Tasks in a cyclic order.
using Cycle = std::vector<int>;

/// The tour of the tasks, which needs d only on the arcs of x.
Tour audit_task_tour(Audit& audit, TaskMetric const& nodes)
{
    auto support = read_tour_flow(audit.derivation, nodes.size());
    std::vector<std::vector<Arc>> arcs(nodes.size());
    for (auto const& arc : support)
        if (auto const cost = nodes.cost(arc.tail, arc.head))
            arcs[arc.tail].push_back({arc.head, *cost});
    Graph const graph(std::move(arcs));
    return audit.instance.ends ? audit_open_walk(audit, graph, std::move(support))
                               : audit_tour(audit, graph, std::move(support));
}

/// Requires that each task of the cycle reaches the next, as it does if a walk meets them in this order.
Rational cost_under_d(TaskMetric const& nodes, Cycle const& cycle)
{
    Rational total;
    for (std::size_t i = 0; i < cycle.size() && cycle.size() > 1; ++i)
        total += nodes.cost(cycle[i], cycle[(i + 1) % cycle.size()]).value(); // NOLINT(*-optional-access)
    return total;
}

/// A cost for each direction of one task and each direction of a later one, from the middle of one to that of the
/// other. A task that is not two-way has the same direction twice.
using Table = std::array<std::array<Rational, 2>, 2>;

/// After the tasks comes the node r of an open walk, which is entered at the last vertex and left at the first.
Task task_at(Instance const& instance, int node)
{
    if (instance.ends && node == std::ssize(instance.tasks))
        return {.from = instance.ends->to, .to = instance.ends->from};
    return instance.tasks[node];
}

Table leg(Instance const& instance, Paths const& paths, int from, int to)
{
    auto const a = task_at(instance, from);
    auto const b = task_at(instance, to);
    auto const fixed = (a.cost + b.cost) / 2 + (to == depot_node ? instance.route_cost : 0);
    bool const free_end = a.to == none || b.from == none;
    std::array const exits = {a.to, a.two_way ? a.from : a.to};
    Table table;
    for (int i = 0; i < 2; ++i) {
        auto const distance =
            free_end ? std::vector<Rational>(2) : paths.distances({exits[i]}, {b.from, b.two_way ? b.to : b.from});
        table[i] = {fixed + distance[0], fixed + distance[1]};
    }
    return table;
}

/// The cheapest closed walk that serves the tasks in this order. Requires two or more.
Rational cost_with_directions(Instance const& instance, Paths const& paths, Cycle const& cycle)
{
    auto best = leg(instance, paths, cycle.back(), cycle[0]);
    for (std::size_t at = 1; at < cycle.size(); ++at) {
        auto const next = leg(instance, paths, cycle[at - 1], cycle[at]);
        for (auto& row : best)
            row = {std::min(row[0] + next[0][0], row[1] + next[1][0]),
                   std::min(row[0] + next[0][1], row[1] + next[1][1])};
    }
    return std::min(best[0][0], best[1][1]);
}

/// The routes of Algorithm 1, each without the depot.
std::vector<Cycle> greedy_routes(Instance const& instance, Cycle const& order)
{
    std::vector<Cycle> routes(1);
    Rational load;
    for (std::size_t at = 1; at < order.size(); ++at) {
        load += instance.tasks[order[at]].demand;
        if (load <= instance.capacity) {
            routes.back().push_back(order[at]);
        } else {
            routes.insert(routes.end(), {Cycle{order[at]}, Cycle{}});
            load = 0;
        }
    }
    std::erase(routes, Cycle{});
    return routes;
}

/// Ensures that `routes` cuts the order, which begins with the depot. Returns the routes, each with the depot.
std::vector<Cycle> read_routes(Audit const& audit, Cycle const& order)
{
    auto const& instance = audit.instance;
    auto const list = audit.derivation["routes"];
    auto const greedy = greedy_routes(instance, order);
    int const count = static_cast<int>(order.size());
    std::vector<Cycle> routes;
    auto next = order.begin() + 1;
    for (auto const place : list) {
        auto const length = std::min<std::ptrdiff_t>(std::ssize(place), order.end() - next);
        Cycle route(next, next + length);
        next += length;
        require(length > 0, "split-routes", place, " is empty, or comes after the last task");
        require_list("split-routes", place, count, route);
        Rational load;
        for (int const task : route)
            load += instance.tasks[task].demand;
        require(load <= instance.capacity, "split-capacity", place, " serves ", load,
                ", which is more than the capacity ", instance.capacity);
        if (audit.guarantee.paper) // the routes so far are the greedy ones and leave a task, so there is another
            require_list("greedy-routes", place, count, greedy[routes.size()]);
        route.insert(route.begin(), depot_node);
        routes.push_back(std::move(route));
    }
    require(next == order.end(), "split-routes", list, " leaves out the last ", order.end() - next, " tasks");
    return routes;
}

} // namespace

Rational audit_tasks(Audit& audit)
{
    auto const& instance = audit.instance;
    auto const& tasks = instance.tasks;
    auto const place = audit.derivation;
    auto& ledger = audit.ledger;
    require(tasks.size() > 1 || (tasks.size() == 1 && (instance.ends || tasks[0].link == none)), "derivation-empty",
            place, " must be {}, as there is no task or only one link on a closed walk");
    auto const& nodes = audit.proved.metric(instance);
    auto const tour = audit_task_tour(audit, nodes);

    Rational two_way; // T
    Rational surcharges;
    for (auto const& task : tasks) {
        two_way += task.two_way ? task.cost : 0;
        surcharges += task.surcharge;
    }
    if (instance.depot == none)
        ledger.at_most("lp-no-gap", place, "LP <= bound", tour.lp, audit.proved.bound);
    else
        ledger.at_most("capacity-dual", place, "LP + surcharge <= bound", tour.lp + surcharges, audit.proved.bound);

    auto order = check_order(place, tour, nodes.size());
    if (instance.ends)
        order.push_back(nodes.size() - 1);
    auto const length = cost_under_d(nodes, order);
    ledger.at_most("task-tour", place, "d(order) <= alpha LP", length, audit.guarantee.alpha * tour.lp);

    auto const cycles = instance.depot == none ? std::vector<Cycle>{order} : read_routes(audit, order);
    Rational undirected;
    for (auto const& cycle : cycles)
        undirected += cost_under_d(nodes, cycle);
    if (instance.depot != none) {
        auto const radial = radial_bound(instance, nodes.arcs_at(depot_node));
        if (audit.guarantee.paper)
            ledger.at_most("greedy-split", place, "d(routes) <= 3 d(order) + 2 radial", undirected,
                           3 * length + 2 * radial);
        else
            ledger.at_most("optimal-split", place, "d(routes) <= d(order) + 2 radial", undirected, length + 2 * radial);
    }
    if (std::ranges::none_of(tasks, &Task::two_way))
        return undirected + surcharges;

    Paths const paths(instance.graph);
    Rational directed;
    for (auto const& cycle : cycles)
        directed += cost_with_directions(instance, paths, cycle);
    ledger.at_most("two-way-mass", place, "T <= LP", two_way, tour.lp);
    ledger.at_most("directions", place, "cost with directions <= cost under d + T", directed, undirected + two_way);
    return directed + surcharges;
}

} // namespace routecert::checker
