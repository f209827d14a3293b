/// The link dual: potentials and weighted sets on the instance's own vertices. A link e from u to v has
///
///     slack(e) = c_e − Σ{y_U : e ∈ δ(U)} − (a_v − a_u),      with |a_v − a_u| if e is two-way.
///
/// The potentials cancel on closed walks. So if no slack is negative, a solution pays at least the slack of each task,
/// and y_U for each of its steps in δ(U).
#include "base/effort.hpp"
#include "base/limits.hpp"
#include "core/best_bound.hpp"
#include "core/dual.hpp"

namespace routecert::checker {
namespace {

/// The links that a walk can cross. Each arc of a matrix is a one-way link.
std::vector<Link> usable_links(Instance const& instance)
{
    auto links = instance.links.value_or(std::vector<Link>());
    std::erase_if(links, [](Link const& link) { return link.from == link.to && link.task == none; });
    if (!instance.links)
        for (int u = 0; u < instance.graph.size(); ++u)
            for (auto const& [v, cost] : instance.graph.leaving(u))
                links.push_back({u, v, cost});
    return links;
}

/// For each vertex, the indices of the links or tasks with an end there. A loop or a vertex task is listed once.
template <class Item>
std::vector<std::vector<int>> list_by_end(std::vector<Item> const& items, int n)
{
    std::vector<std::vector<int>> lists(n);
    for (int index = 0; auto const& item : items) {
        lists[item.from].push_back(index);
        if (item.to != item.from)
            lists[item.to].push_back(index);
        ++index;
    }
    return lists;
}

/// How many tasks are in some place, and their demand. The depot counts as a task.
struct TaskTally {
    int count = 0;
    Rational demand;

    void add(Task const& task)
    {
        ++count;
        demand += task.demand;
    }
};

/// need(U), from the tasks with both ends in U, those with one, and all.
Rational least_crossings(Instance const& instance, WeightedSet const& set, TaskTally const& within,
                         TaskTally const& across, TaskTally const& all)
{
    TaskTally const inside{within.count + across.count, within.demand + across.demand}; // with an end in U
    TaskTally const outside{all.count - within.count, all.demand - within.demand};      // with an end off U
    Rational walks = inside.count > 0 && outside.count > 0 ? 1 : 0;
    if (instance.depot != none) {
        auto const& far_side = set.holds(instance.depot) ? outside : inside;
        walks = std::max(walks, (far_side.demand / instance.capacity).ceiling());
    }
    // Each of those walks crosses twice.
    // Each task in δ(U) is crossed too, and closed walks cross an even number of times.
    return 2 * std::max(walks, (Rational(across.count) / 2).ceiling());
}

/// Takes each set's y off the costs of the links in δ(U). Returns Σ need(U)·y_U.
Rational charge_sets(Instance const& instance, Dual const& dual, TaskTally const& all, std::vector<Link>& links)
{
    int const n = instance.graph.size();
    auto const links_at = list_by_end(links, n);
    auto const tasks_at = list_by_end(instance.tasks, n);
    std::int64_t steps = 0;
    for (auto const& set : dual.sets)
        for (int const v : set.members)
            steps += std::ssize(links_at[v]);
    require<malformed>(steps <= limit::dual_steps, "limit-link-steps", dual.place, " has ", steps,
                       " links at the members of its sets, which is more than ", limit::dual_steps);
    Effort::spend(steps);

    Rational total;
    std::vector<WeightedSet const*> last_set_of(n);
    for (auto const& set : dual.sets) {
        require_nonnegative(set);
        for (int const v : set.members)
            last_set_of[v] = &set;
        auto const leaves_set = [&](auto const& item) {
            return last_set_of[item.from] != &set || last_set_of[item.to] != &set;
        };
        TaskTally within;
        TaskTally across;
        for (int const v : set.members) {
            for (int const index : links_at[v])
                if (leaves_set(links[index]))
                    links[index].cost -= set.y;
            for (int const index : tasks_at[v]) {
                auto const& task = instance.tasks[index];
                if (leaves_set(task))
                    across.add(task);
                else if (task.from == v) // and not again at its other end
                    within.add(task);
            }
        }
        total += least_crossings(instance, set, within, across, all) * set.y;
    }
    return total;
}

} // namespace

Rational check_link_dual(Instance const& instance, Json place)
{
    auto const dual = read_dual(place, instance.graph.size());
    TaskTally all;
    Rational value;
    for (auto const& task : instance.tasks) {
        all.add(task);
        value += task.surcharge;
    }
    if (instance.depot != none)
        value += instance.route_cost * (all.demand / instance.capacity).ceiling();

    auto links = usable_links(instance);
    value += charge_sets(instance, dual, all, links);
    for (auto const& link : links) {
        auto const rise = dual.potentials[link.to] - dual.potentials[link.from];
        auto const slack = link.cost - (link.two_way ? std::max(rise, 0 - rise) : rise);
        require(slack >= 0, "link-slack", place, " charges a link from ", link.from, " to ", link.to, " with ",
                0 - slack, " more than it costs");
        if (link.task != none)
            value += slack;
    }
    return value;
}

} // namespace routecert::checker
