#include "algorithms/link_lp.hpp"

#include "graph/bridges.hpp"
#include "graph/components.hpp"
#include "graph/splitting.hpp"
#include "lp/in_out.hpp"
#include "lp/link_model.hpp"
#include "lp/loop.hpp"
#include "lp/watch.hpp"

#include <map>

namespace routecert {

namespace {

constexpr int least_tasks_for_link_lp = 200; ///< below that, either way takes no time

/// It works on *points*: first the middle of each task, then the vertices of the network. A *group* is a class of
/// points that no violated cut can part.
class TaskLpOnLinks {
public:
    explicit TaskLpOnLinks(TaskMetric const& tasks)
        : tasks_(tasks), network_(tasks.network()), model_(network_.vertex_count(), network_.costs())
    {
        for (Vertex tail = 0; tail < network_.vertex_count(); ++tail)
            for (Arc const arc : network_.out(tail))
                model_.add_move({tail, network_.head(arc)}, network_.cost(arc));
        add_tasks();
        index_groups();
        for (int group = 0; group < task_groups_ && task_groups_ > 1; ++group)
            model_.rows.push_back(cut_row({group}));
    }

    CutOptimum solve(Ledger& ledger)
    {
        InOut in_out(model_.moves().size());
        Separator separator = [&](auto const& point) { return starved_rows(point.z); };
        separator.guess = [&](Point<double> const& point) { return deep_rows(point.z, in_out); };
        auto master = model_.master();
        // No arc waits to be priced here, so the latest dual is the best, and a repair need not remember an older one.
        auto const plan_repair = [this](Master& latest) {
            return [this, &latest] { return task_dual(repaired_rows(latest)); };
        };
        return LpWatch::watched(master, separator, plan_repair, [&] {
            auto const optimum = finish_exactly(master, separator, ledger);
            ledger.ensure(Lemma::lp_primal, optimum.point.has_value());
            auto result = task_dual(optimum.rows);
            result.point = {split_off(point_count(), tasks_.size(), flow_on_points(optimum.point.value().z))};
            return result;
        });
    }

private:
    struct Crossing {
        int from_group;
        int move;
    };

    int point_count() const { return tasks_.size() + network_.vertex_count(); }
    int point_at(Vertex vertex) const { return tasks_.size() + vertex; }
    int group_at(Vertex vertex) const { return groups_.class_of[point_at(vertex)]; }
    bool has_fixed_direction(int task) const { return !tasks_[task].two_way || tasks_[task].from == tasks_[task].to; }

    template <class Visit>
    void for_each_arc(LinkMove const& move, Visit visit) const
    {
        if (move.task == none) {
            visit(point_at(move.from), point_at(move.to));
        } else {
            visit(point_at(move.from), move.task);
            visit(move.task, point_at(move.to));
        }
    }

    /// In d, a walk may turn back in the middle of a two-way task. That gains something only on a bridge.
    void add_tasks()
    {
        Digraph links(network_.vertex_count());
        for (int task = 0; task < tasks_.size(); ++task)
            links.add_arc(tasks_[task].from, tasks_[task].to);
        auto const is_bridge = bridges(links);
        DisjointSets joined(point_count());
        model_.ceiling = (tasks_.size() + 1) * cycle_ceiling(network_);
        for (int index = 0; index < tasks_.size(); ++index) {
            auto const& task = tasks_[index];
            model_.ceiling += task.traversal;
            bool const may_turn_back = task.two_way && is_bridge[index];
            if (!may_turn_back) {
                joined.join(index, point_at(task.from));
                joined.join(index, point_at(task.to));
            }
            if (has_fixed_direction(index))
                model_.add_one_way_task(task.from, task.to);
            else
                model_.add_two_way_task({task.from, task.to, index}, task.traversal, may_turn_back);
        }
        groups_ = joined.partition();
    }

    void index_groups()
    {
        // Groups are numbered by their lowest points, so those with tasks come first.
        auto const has_task = [&](VertexSet const& points) { return points.front() < tasks_.size(); };
        task_groups_ = static_cast<int>(std::ranges::count_if(groups_.classes, has_task));
        root_ = std::ranges::max(indices(task_groups_), {}, [&](int group) { return groups_.classes[group].size(); });
        crossings_into_.resize(groups_.size());
        for (int move = 0; move < std::ssize(model_.moves()); ++move)
            for_each_arc(model_.moves()[move], [&](int tail, int head) {
                if (groups_.class_of[tail] != groups_.class_of[head])
                    crossings_into_[groups_.class_of[head]].push_back({groups_.class_of[tail], move});
            });
    }

    /// At least 1 enters these groups. The label is the number of vertices plus the set's place in `cut_sets_`.
    CutRow cut_row(VertexSet const& groups)
    {
        auto const [known, is_new] = cut_places_.try_emplace(groups, static_cast<int>(cut_sets_.size()));
        if (is_new)
            cut_sets_.push_back(&known->first);
        CutRow row{.label = network_.vertex_count() + known->second};
        for (int const group : groups)
            for (auto const [from_group, move] : crossings_into_[group])
                if (!contains(groups, from_group))
                    row.extras.push_back({move, 1});
        return row;
    }

    template <class Number>
    std::vector<CutRow> starved_rows(std::vector<Number> const& amounts)
    {
        std::vector<ArcValue<Number>> capacities;
        for (int group = 0; group < groups_.size(); ++group)
            for (auto const [from_group, move] : crossings_into_[group])
                if (amounts[move] > 0)
                    capacities.push_back({from_group, group, amounts[move]});
        std::vector<Number> supply(groups_.size());
        supply[root_] = groups_.size(); // more than all others can draw
        std::vector<Number> need(task_groups_, 1);
        need.resize(groups_.size());
        return mapped(starved_sets(capacities, std::move(supply), need),
                      [&](auto const& set) { return cut_row(set.members); });
    }

    std::vector<CutRow> deep_rows(std::vector<double> const& amounts, InOut& in_out)
    {
        auto const own = starved_rows(amounts);
        std::vector<CutRow> deeper;
        auto const finds_cuts = [&](std::vector<double> const& point) {
            return !(deeper = starved_rows(point)).empty();
        };
        return !own.empty() && in_out.search(amounts, finds_cuts) ? deeper : own;
    }

    /// Multipliers that overprice no move, from wherever the guide stands.
    std::vector<PricedRow> repaired_rows(Master& master) const
    {
        auto const dual = model_.repaired(master, master.guide().dual());
        auto rows = mapped(indices(network_.vertex_count()), [&](Vertex vertex) {
            return PricedRow{{.label = vertex}, dual.potentials[vertex] * model_.tick() / 2};
        });
        for (auto const& [cut, toll] : dual.tolls)
            rows.push_back({{.label = cut->label}, toll * model_.tick() / 2});
        return rows;
    }

    std::vector<ArcValue<Rational>> flow_on_points(std::vector<Rational> const& amounts) const
    {
        std::vector<ArcValue<Rational>> flow;
        auto const send = [&](LinkMove const& move, Rational const& amount) {
            for_each_arc(move, [&](int tail, int head) { flow.push_back({tail, head, amount}); });
        };
        for (int task = 0; task < tasks_.size(); ++task)
            if (has_fixed_direction(task))
                send({tasks_[task].from, tasks_[task].to, task}, 1);
        for (std::size_t move = 0; move < amounts.size(); ++move)
            if (amounts[move] > 0)
                send(model_.moves()[move], amounts[move]);
        return flow;
    }

    /// The multipliers of the rows: a height for each vertex, and a toll for entering each of some sets of groups.
    struct Charges {
        std::vector<Rational> heights;
        std::vector<Rational> tolls;
        std::vector<std::vector<int>> sets_around; ///< each group, as increasing places in `tolls`

        Rational toll(int from_group, int to_group) const
        {
            Rational sum;
            if (from_group != to_group)
                for (int const set : difference(sets_around[to_group], sets_around[from_group]))
                    sum += tolls[set];
            return sum;
        }
    };

    /// Each cut keeps its weight on its tasks, and each task by itself gets what the charges leave of its cost.
    /// Of the rows, only the labels count. The result is feasible if the multipliers overprice no move.
    CutOptimum task_dual(std::vector<PricedRow> const& rows) const
    {
        int const n = network_.vertex_count();
        CutOptimum result{.potentials = std::vector<Rational>(tasks_.size())};
        Charges charges{std::vector<Rational>(n), {}, std::vector<std::vector<int>>(groups_.size())};
        auto const add_set = [&](VertexSet members, Rational const& y) {
            result.value += 2 * y;
            result.rows.push_back({{std::move(members)}, y});
        };
        for (auto const& [row, y] : rows) {
            if (row.label >= n) {
                auto const& groups = *cut_sets_[row.label - n];
                for (int const group : groups)
                    charges.sets_around[group].push_back(static_cast<int>(charges.tolls.size()));
                charges.tolls.push_back(2 * y);
                auto members = tasks_in(groups);
                for (int const task : members)
                    result.potentials[task] += y;
                bool const is_larger_side = 2 * std::ssize(members) > tasks_.size();
                add_set(is_larger_side ? difference(indices(tasks_.size()), members) : std::move(members), y);
            } else if (row.label != none) {
                charges.heights[row.label] = 2 * y;
            }
        }
        for (int task = 0; task < tasks_.size(); ++task) {
            auto const [enter, leave] = enter_and_leave(task, charges);
            result.potentials[task] += (enter - leave) / 2;
            if (enter + leave != 0)
                add_set({task}, (enter + leave) / 2);
        }
        return result;
    }

    /// The most that an arc of the task metric can be charged for entering this task, and for leaving it.
    std::pair<Rational, Rational> enter_and_leave(int index, Charges const& charges) const
    {
        auto const& task = tasks_[index];
        int const middle = groups_.class_of[index];
        auto const enter = [&](Vertex end) { return charges.heights[end] - charges.toll(group_at(end), middle); };
        auto const leave = [&](Vertex end) { return -charges.heights[end] - charges.toll(middle, group_at(end)); };
        int const last = task.directions() - 1;
        return {task.traversal / 2 + std::min(enter(task.entry(0)), enter(task.entry(last))),
                task.traversal / 2 + std::min(leave(task.exit(0)), leave(task.exit(last)))};
    }

    VertexSet tasks_in(VertexSet const& groups) const
    {
        std::vector<int> members;
        for (int const group : groups) {
            auto const& points = groups_.classes[group];
            members.insert(members.end(), points.begin(), std::ranges::lower_bound(points, tasks_.size()));
        }
        return as_set(std::move(members));
    }

    TaskMetric const& tasks_;
    CostGraph const& network_;
    LinkModel model_;

    Partition groups_;
    int task_groups_ = 0;
    int root_ = none;
    std::vector<std::vector<Crossing>> crossings_into_; // per group

    std::map<VertexSet, int> cut_places_;
    std::vector<VertexSet const*> cut_sets_;
};

} // namespace

bool suits_link_lp(TaskMetric const& tasks)
{
    for (int task = 0; task < tasks.size(); ++task)
        if (tasks[task].link == none)
            return false;
    // With fewer tasks than that, the LP on the tasks is the smaller one, and needs fewer rounds.
    return tasks.size() >= least_tasks_for_link_lp && 3 * tasks.size() >= 2 * tasks.network().vertex_count();
}

CutOptimum task_optimum_from_links(TaskMetric const& tasks, Ledger& ledger)
{
    return TaskLpOnLinks(tasks).solve(ledger);
}

} // namespace routecert
