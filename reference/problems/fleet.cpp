#include "problems/fleet.hpp"

#include "atsp/held_karp.hpp"
#include "problems/capacity_cuts.hpp"
#include "problems/split.hpp"
#include "problems/task_tour.hpp"
#include "problems/walks.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

std::vector<Task> servable_tasks(Instance const& instance)
{
    auto tasks = tasks_of(instance);
    for (auto const& task : tasks)
        if (task.demand > instance.capacity) {
            auto const from = instance.numbering.name(task.from);
            throw NoSolution(fmt::format("{} has the demand {}, more than the capacity {}",
                                         task.link == none
                                             ? "vertex " + from
                                             : "the link from " + from + " to " + instance.numbering.name(task.to),
                                         task.demand.str(), instance.capacity.str()));
        }
    return tasks;
}

Bound capacity_bound(TaskMetric const& tasks, Rounding const& plain, Run const& run)
{
    std::vector<Rational> loads;
    loads.reserve(tasks.size());
    for (int task = 0; task < tasks.size(); ++task)
        loads.push_back(tasks[task].demand / run.instance.capacity);
    auto model = held_karp_model(tasks.graph());
    auto const& support = plain.form.instance.graph;
    for (Arc arc = 0; arc < support.arc_count(); ++arc)
        model.first_arcs.push_back(tasks.graph().find(support.tail(arc), support.head(arc)));

    auto const optimum = capacity_lp(tasks.graph(), std::move(model), loads, run);
    run.ledger.ensure_at_most(Lemma::capacity_dual, plain.lp(), optimum.value);
    Dual dual{optimum.potentials};
    for (auto const& [row, y] : optimum.rows)
        dual.sets.push_back({row.members, y, row.need});
    return {optimum.value, Bound::Shape::single, {std::move(dual)}};
}

} // namespace

Result solve_fleet(Run const& run)
{
    auto const& capacity = run.instance.capacity;
    bool const paper = run.options.paper;
    TaskMetric const tasks(run.instance, run.network, servable_tasks(run.instance));
    auto derivation = tour_of_tasks(tasks, run);
    auto const radial = radial_bound(tasks, capacity);

    std::vector const customers(derivation.order.begin() + 1, derivation.order.end());
    derivation.routes = (paper ? greedy_split : optimal_split)(tasks, capacity, customers);
    auto const orders = from_depot(derivation.routes);
    Rational length;
    for (auto const& order : orders)
        length += tasks.d(order);
    run.ledger.ensure_at_most(paper ? Lemma::greedy_split : Lemma::optimal_split, length,
                              (paper ? 3 : 1) * tasks.d(derivation.order) + 2 * radial);

    auto const& rounding = derivation.rounding.value();
    auto bound = paper ? bound_of(rounding) : capacity_bound(tasks, rounding, run);
    bound.value = std::max(bound.value, radial) + service_surcharge(run.instance);
    return {expand(tasks, orders, run), std::move(bound), std::move(derivation)};
}

} // namespace routecert
