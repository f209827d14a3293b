#include "algorithms/tasks.hpp"

#include "base/limits.hpp"
#include "model/customers.hpp"
#include "model/network.hpp"
#include "model/open_network.hpp"

#include <fmt/core.h>

#include <array>

namespace routecert {

namespace {

std::vector<Task> with_task_for_ends(Instance const& instance, std::vector<Task> tasks)
{
    if (auto const& ends = instance.ends)
        tasks.push_back({.from = ends->to.value_or(none), .to = ends->from.value_or(none)});
    return tasks;
}

/// In the order of the tasks, with repeats.
std::vector<Vertex> ends_of_tasks(std::vector<Task> const& tasks)
{
    std::vector<Vertex> ends;
    for (auto const& task : tasks)
        ends.insert(ends.end(), {task.from, task.to});
    std::erase(ends, none);
    return ends;
}

} // namespace

std::vector<Task> tasks_of(Instance const& instance)
{
    std::vector<Task> tasks;
    if (instance.has_fleet())
        tasks.push_back(Task::at(instance.depot));
    for (Vertex const terminal : as_set(instance.terminals))
        tasks.push_back(Task::at(terminal));
    for (Vertex vertex = 0; vertex < instance.n && instance.problem == Problem::atsp; ++vertex)
        tasks.push_back(Task::at(vertex));
    auto const is_served = needs_service(instance);
    for (Vertex vertex = 0; vertex < instance.n && instance.has_fleet(); ++vertex)
        if (is_served[vertex] || (!instance.revisits && vertex != instance.depot)) {
            tasks.push_back(Task::at(vertex, instance.demands.empty() ? 0 : instance.demands[vertex]));
            tasks.back().needs_service = is_served[vertex];
        }
    for (int index = 0; index < std::ssize(instance.links); ++index)
        if (auto const& link = instance.links[index]; link.is_task())
            tasks.push_back({link.from, link.to, index, link.cost, link.two_way, link.demand, link.demand > 0});
    return tasks;
}

bool has_two_way_task(Instance const& instance)
{
    return std::any_of(instance.links.begin(), instance.links.end(),
                       [](Link const& link) { return link.is_task() && link.two_way; });
}

bool needs_all_distances(Instance const& instance)
{
    return instance.has_fleet();
}

std::int64_t table_bytes(std::vector<Task> const& tasks)
{
    std::int64_t const ends = std::ssize(as_set(ends_of_tasks(tasks)));
    return (ends * ends + std::ssize(tasks) * std::ssize(tasks)) * std::int64_t{sizeof(Rational)};
}

TaskMetric::TaskMetric(Instance const& instance, CostGraph const& network, std::vector<Task> tasks)
    : network_(network), ends_task_(instance.ends ? static_cast<int>(tasks.size()) : none),
      tasks_(with_task_for_ends(instance, std::move(tasks))), route_cost_(instance.route_cost),
      task_ends_(as_set(ends_of_tasks(tasks_)))
{
    if (instance.ends)
        require_open_walk(instance, network);
    else
        require_mutual_reach(instance, network, ends_of_tasks(tasks_));
    for (auto const& task : tasks_)
        half_traversal_.push_back(task.traversal / 2);
    if (std::ranges::any_of(tasks_, [](Task const& task) { return task.link != none; }))
        link_of_arc_ = cheapest_links(instance, network);
    if (instance.costs || needs_all_distances(instance))
        graph();
    else
        finder_.emplace(network);
}

Distances const& TaskMetric::distances() const
{
    std::scoped_lock const lock(tables_mutex_);
    if (!has_distances_) {
        if (int const count = size() - (ends_task_ != none ? 1 : 0); count > limits::matrix_vertices)
            throw InputError(fmt::format("there are {} tasks, and the limit is {}", count, limits::matrix_vertices));
        distances_.emplace(network_, task_ends_);
        has_distances_ = true;
    }
    return *distances_;
}

CostGraph const& TaskMetric::graph() const
{
    std::scoped_lock const lock(tables_mutex_);
    if (!has_graph_) {
        distances();
        graph_ = CostGraph::tabulate(size(), [&](int first, int second) { return d_if_reached(first, second); });
        has_graph_ = true;
    }
    return graph_;
}

Rational TaskMetric::between(Vertex from, Vertex to) const
{
    if (from == none || to == none)
        return 0;
    if (has_distances_)
        return distances_->between(from, to);
    std::scoped_lock const lock(finder_mutex_);
    return finder_->between(from, to);
}

void TaskMetric::extend(std::vector<Vertex>& walk, Vertex to) const
{
    if (!is_lazy()) {
        distances_->extend(walk, to);
        return;
    }
    std::scoped_lock const lock(finder_mutex_);
    finder_->extend(walk, to);
}

std::optional<Rational> TaskMetric::d_if_reached(int first, int second) const
{
    Rational gap = between(tasks_[first].to, tasks_[second].from);
    if (gap < 0) // then no direction has a path, since the ends of a two-way link reach each other
        return std::nullopt;
    for (int out = 0; out < tasks_[first].directions(); ++out)
        for (int in = out == 0 ? 1 : 0; in < tasks_[second].directions(); ++in)
            gap = std::min(gap, between(tasks_[first].exit(out), tasks_[second].entry(in)));
    return half_traversal_[first] + gap + half_traversal_[second] + (second == 0 ? route_cost_ : 0);
}

Rational TaskMetric::d(int first, int second) const
{
    if (first == second)
        return 0;
    return has_graph_ ? graph_.cost(graph_.find(first, second)) : d_if_reached(first, second).value();
}

Rational TaskMetric::d(std::vector<int> const& order) const
{
    Rational length;
    for (std::size_t i = 0; i < order.size(); ++i)
        length += d(order[i], order[(i + 1) % order.size()]);
    return length;
}

Rational TaskMetric::two_way_traversal() const
{
    return sum_over(tasks_, [](Task const& task) { return task.two_way ? task.traversal : 0; });
}

// A cheapest path through the directions, once for each direction of the first task, which is also the last.
std::vector<int> TaskMetric::best_directions(std::vector<int> const& order) const
{
    struct Label {
        std::optional<Rational> cost;
        int before = 0;
    };
    auto const count = order.size();
    std::vector<int> directions(count);
    if (std::ranges::none_of(order, [&](int task) { return tasks_[task].two_way; }))
        return directions;
    std::optional<Rational> best;
    for (int first = 0; first < tasks_[order[0]].directions(); ++first) {
        std::vector<std::array<Label, 2>> labels(count + 1);
        labels[0][first].cost = 0;
        for (std::size_t i = 0; i < count; ++i) {
            auto const& task = tasks_[order[i]];
            auto const& next = tasks_[order[(i + 1) % count]];
            for (int out = 0; out < task.directions(); ++out)
                for (int in = 0; in < next.directions() && labels[i][out].cost; ++in) {
                    auto const cost = *labels[i][out].cost + between(task.exit(out), next.entry(in));
                    if (auto& label = labels[i + 1][in]; !label.cost || cost < *label.cost)
                        label = {cost, out};
                }
        }
        if (best && labels[count][first].cost >= best)
            continue;
        best = labels[count][first].cost;
        int direction = first;
        for (auto i = count; i > 0; --i)
            directions[i - 1] = direction = labels[i][direction].before;
    }
    return directions;
}

Walk TaskMetric::walk(std::vector<int> const& cyclic_order) const
{
    bool const is_open = ends_task_ != none;
    auto order = is_open ? opened_at(ends_task_, cyclic_order) : cyclic_order;
    if (is_open)
        order.push_back(ends_task_); // so that the walk ends by going to its entry
    auto const directions = best_directions(order);
    Vertex const start = is_open ? tasks_[ends_task_].to : none;
    Walk walk{{start != none ? start : tasks_[order[0]].entry(directions[0])}};
    auto const go_to = [&](Vertex vertex) {
        if (vertex != none)
            extend(walk.vertices, vertex);
        for (auto step = walk.links.size(); !link_of_arc_.empty() && step + 1 < walk.vertices.size(); ++step)
            walk.links.push_back(link_of_arc_[network_.find(walk.vertices[step], walk.vertices[step + 1])]);
    };
    for (std::size_t i = 0; i < order.size(); ++i) {
        auto const& task = tasks_[order[i]];
        go_to(task.entry(directions[i]));
        if (task.link != none) {
            walk.vertices.push_back(task.exit(directions[i]));
            walk.links.push_back(task.link);
        }
        if (task.needs_service) {
            (task.link == none ? walk.served_vertices : walk.served_links)
                .push_back(task.link == none ? task.from : task.link);
            walk.load += task.demand;
        }
    }
    if (!is_open)
        go_to(walk.vertices.front());
    return walk;
}

} // namespace routecert
