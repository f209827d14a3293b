#include "solver/greedy.hpp"

#include "graph/components.hpp"
#include "graph/frontier.hpp"
#include "model/network.hpp"
#include "model/walks.hpp"

#include <map>
#include <set>
#include <tuple>

namespace routecert {

namespace {

/// Builds walks step by step. A step without a path spoils all of them.
class GreedyWalker {
public:
    explicit GreedyWalker(Run const& run)
        : run_(run), network_(run.network), frontier_(run.instance.n), waiting_at_(run.instance.n)
    {
        if (std::ranges::any_of(run.instance.links, &Link::is_task))
            link_of_arc_ = cheapest_links(run.instance, network_);
    }

    void begin_walk(Vertex start) { walks_.push_back({{start}}); }

    /// The tasks must outlive their service.
    void await(std::vector<Task> const& tasks)
    {
        for (auto const& task : tasks) {
            demands_.insert(task.demand);
            for (int direction = 0; direction < task.directions(); ++direction)
                waiting_at_[task.entry(direction)].push_back(&task);
        }
    }

    bool has_tasks() const { return !is_spoilt_ && !demands_.empty(); }

    /// Until no task is left that fits the vehicle.
    void serve_nearest_tasks()
    {
        auto const fits = [&](Rational const& demand) {
            return demand == 0 || walks_.back().load + demand <= run_.instance.capacity;
        };
        auto const task_at = [&](Vertex vertex) -> Task const* {
            auto const& tasks = waiting_at_[vertex];
            auto const task = std::ranges::find_if(tasks, fits, &Task::demand);
            return task == tasks.end() ? nullptr : *task;
        };
        while (has_tasks() && fits(*demands_.begin()))
            if (go_to_nearest([&](Vertex vertex) { return task_at(vertex) != nullptr; }))
                serve(*task_at(walks_.back().vertices.back()));
    }

    void go_to(Vertex goal)
    {
        go_to_nearest([&](Vertex vertex) { return vertex == goal; });
    }

    std::optional<Solution> solution() &&
    {
        return is_spoilt_ ? std::nullopt : std::optional(priced(run_.instance, network_, std::move(walks_)));
    }

private:
    void serve(Task const& task)
    {
        auto& walk = walks_.back();
        if (task.link != none) {
            walk.vertices.push_back(walk.vertices.back() == task.from ? task.to : task.from);
            walk.links.push_back(task.link);
        }
        if (task.needs_service && task.link != none)
            walk.served_links.push_back(task.link);
        else if (task.needs_service)
            walk.served_vertices.push_back(task.from);
        walk.load += task.demand;
        demands_.erase(demands_.find(task.demand));
        for (Vertex const end : {task.from, task.to})
            std::erase(waiting_at_[end], &task);
    }

    bool go_to_nearest(std::function<bool(Vertex)> const& is_goal)
    {
        auto& walk = walks_.back();
        Vertex const goal = is_spoilt_ ? none : search(walk.vertices.back(), is_goal);
        is_spoilt_ = goal == none;
        Path backwards;
        for (Vertex at = goal; !is_spoilt_ && frontier_.before(at) != none; at = frontier_.before(at))
            backwards.push_back(network_.find(frontier_.before(at), at));
        for (auto arc = backwards.rbegin(); arc != backwards.rend(); ++arc) {
            walk.vertices.push_back(network_.head(*arc));
            if (!link_of_arc_.empty())
                walk.links.push_back(link_of_arc_[*arc]);
        }
        return !is_spoilt_;
    }

    /// Dijkstra's algorithm on rough costs, in time that depends only on how far it gets. In a dense graph it settles
    /// for the nearest goal that a few vertices lead to. Without revisits it takes one step.
    Vertex search(Vertex start, std::function<bool(Vertex)> const& is_goal)
    {
        constexpr long patient_arcs_per_vertex = 8;
        constexpr double dearest_step = 1e300;
        frontier_.clear();
        frontier_.offer(start, 0);
        Vertex nearest = is_goal(start) ? start : none;
        auto const is_near = [&](double distance) { return nearest == none || distance < frontier_.distance(nearest); };
        long patience = patient_arcs_per_vertex * network_.vertex_count();
        for (Vertex tail = frontier_.settle(); tail != none && is_near(frontier_.distance(tail));
             tail = frontier_.settle()) {
            double const so_far = frontier_.distance(tail);
            for (Arc const arc : network_.out(tail)) {
                Vertex const head = network_.head(arc);
                double const distance = so_far + std::min(dearest_step, network_.cost(arc).approximate());
                bool const is_worth_a_step = is_near(distance) && (run_.instance.revisits || is_goal(head));
                if (is_worth_a_step && frontier_.offer(head, distance, tail) && is_goal(head))
                    nearest = head;
            }
            patience -= network_.out(tail).size();
            if (patience < 0 && nearest != none)
                break;
        }
        return nearest;
    }

    Run const& run_;
    CostGraph const& network_;
    std::vector<int> link_of_arc_; // empty unless walks must name their links
    Frontier<double> frontier_;
    std::vector<std::vector<Task const*>> waiting_at_; // by the vertices where they can be entered
    std::multiset<Rational> demands_;                  // of the waiting tasks
    std::vector<Walk> walks_;
    bool is_spoilt_ = false;
};

using TaskGroups = std::vector<std::vector<Task>>;

/// A closed walk for each group, from `depot` or else from its first task, and more if the vehicle is full.
std::optional<Solution> greedy_closed_walks(TaskGroups const& groups, Vertex depot, Run const& run)
{
    GreedyWalker walker(run);
    for (auto const& tasks : groups)
        for (walker.await(tasks); walker.has_tasks();) {
            Vertex const home = depot != none ? depot : tasks.front().from;
            walker.begin_walk(home);
            walker.serve_nearest_tasks();
            walker.go_to(home);
        }
    return std::move(walker).solution();
}

/// No walk returns to a strong component that it has left, so it serves them in their order.
std::optional<Solution> greedy_open_walk(Run const& run)
{
    auto const& [start, end] = run.instance.ends.value();
    auto const rank = topological_ranks(run.network);
    std::map<std::tuple<int, int, int>, std::vector<Task>> stages;
    for (auto const& task : tasks_of(run.instance)) {
        int const pinned = run.instance.revisits ? 0 : task.from == start ? -1 : task.from == end ? 1 : 0;
        stages[{pinned, rank[task.from], rank[task.to]}].push_back(task);
    }
    GreedyWalker walker(run);
    walker.begin_walk(start ? *start : stages.begin()->second.front().from);
    for (auto const& [stage, tasks] : stages) {
        walker.await(tasks);
        walker.serve_nearest_tasks();
    }
    if (end)
        walker.go_to(*end);
    return std::move(walker).solution();
}

TaskGroups first_fit_decreasing(std::vector<Task> tasks, Rational const& capacity)
{
    std::ranges::stable_sort(tasks, std::greater<>(), &Task::demand);
    TaskGroups bins;
    std::vector<Rational> room;
    for (auto const& task : tasks) {
        auto const bin =
            std::ranges::find_if(room, [&](auto const& left) { return task.demand <= left; }) - room.begin();
        if (bin == std::ssize(room)) {
            bins.emplace_back();
            room.push_back(capacity);
        }
        bins[bin].push_back(task);
        room[bin] -= task.demand;
    }
    return bins;
}

std::optional<Solution> greedy_routes(Run const& run)
{
    auto const& instance = run.instance;
    auto customers = tasks_of(instance);
    customers.erase(customers.begin());
    if (std::ranges::any_of(customers, [&](Task const& task) { return task.demand > instance.capacity; }))
        return std::nullopt;
    auto const routes_for = [&](TaskGroups const& groups) {
        auto routes = greedy_closed_walks(groups, instance.depot, run);
        return routes && instance.vehicles && std::ssize(routes->walks) > *instance.vehicles ? std::nullopt : routes;
    };
    auto routes = routes_for({customers});
    return routes ? routes : routes_for(first_fit_decreasing(std::move(customers), instance.capacity));
}

std::vector<Task> visits_to(VertexSet const& vertices)
{
    return mapped(vertices, [](Vertex vertex) { return Task::at(vertex); });
}

/// The vertex with the highest penalty alone, or with all others that have one and can share its route.
Solution greedy_prize_route(Run const& run)
{
    auto const& penalties = run.instance.penalties;
    auto const dearest = static_cast<Vertex>(std::ranges::max_element(penalties) - penalties.begin());
    auto const components = strong_components(run.network);
    auto wanted = components.classes[components.class_of[dearest]];
    std::erase_if(wanted, [&](Vertex vertex) { return penalties[vertex] == 0; });
    auto alone = priced(run.instance, run.network, {Walk{{dearest}}});
    auto all = greedy_closed_walks({visits_to(wanted)}, none, run).value();
    return all.cost < alone.cost ? all : alone;
}

} // namespace

std::optional<Solution> greedy_solution(Run const& run)
{
    if (run.instance.ends)
        return greedy_open_walk(run);
    if (run.instance.has_fleet())
        return greedy_routes(run);
    if (run.instance.problem == Problem::prize_collecting)
        return greedy_prize_route(run);
    if (run.instance.problem == Problem::cycle_cover)
        return greedy_closed_walks(mapped(strong_components(run.network).classes, visits_to), none, run);
    return greedy_closed_walks({tasks_of(run.instance)}, none, run);
}

} // namespace routecert
