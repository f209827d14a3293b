#include "improve/polish/fleet/guided_fleet.hpp"

#include "algorithms/capacitated/fleet.hpp"
#include "base/stopping.hpp"
#include "exact/arithmetic.hpp"
#include "improve/polish/fleet/fleet_search.hpp"
#include "lp/cut_lp.hpp"
#include "model/walks.hpp"

#include <algorithm>
#include <map>

namespace routecert {

namespace {

constexpr int fleet_rounds = 2;
/// The search for a first solution of a limited fleet gives up only after the steps of so many rounds.
constexpr int packing_patience = 10;
constexpr int spare_routes = 3;

/// A tight packing takes longer to find and to change, even among few tasks.
long limited_fleet_steps(long tasks)
{
    constexpr long fewest = 500;
    constexpr long per_pair = 8;
    constexpr long most = 40'000;
    return std::min(fewest + per_pair * tasks * tasks, most);
}

/// Few tasks are solved well by the first search, and must stay quick.
long annealing_steps(long tasks)
{
    constexpr long fewest_for_many = 500'000;
    constexpr long per_task = 250;
    long const square = tasks * tasks / 10;
    return std::min(square * square, fewest_for_many + per_task * tasks);
}

/// For demands that machine integers cannot hold. Up is safe, but misses loads that fill a vehicle exactly.
enum class DemandRounding { up, down };

/// The demands, then the capacity.
std::vector<std::int64_t> integer_loads(TaskMetric const& tasks, Rational const& capacity, DemandRounding rounding)
{
    constexpr std::int64_t largest = std::int64_t(1) << 48;
    auto amounts = mapped(indices(tasks.size()), [&](int task) { return tasks[task].demand; });
    amounts.push_back(capacity);
    if (auto scaled = scale_to_integers(amounts, largest))
        return std::move(scaled->values);
    for (auto& amount : amounts) {
        auto const exact = amount / capacity * largest;
        amount = rounding == DemandRounding::up ? exact.ceil() : exact.floor();
    }
    return scale_to_integers(amounts, largest).value().values;
}

FleetModel model_of(TaskMetric const& tasks, WeightScale const& scale, Run const& run,
                    DemandRounding rounding = DemandRounding::up)
{
    auto const& places = tasks.distances().vertices();
    auto const loads = integer_loads(tasks, run.instance.capacity, rounding);
    FleetModel model{WeightMatrix(static_cast<int>(places.size()),
                                  [&](int from, int to) {
                                      if (run.instance.revisits) {
                                          auto const distance = tasks.between(places[from], places[to]);
                                          return distance < 0 ? forbidden : scale(distance);
                                      }
                                      Arc const arc = run.network.find(places[from], places[to]);
                                      return arc == none ? forbidden : scale(run.network.cost(arc));
                                  }),
                     {},
                     loads.back(),
                     scale(run.instance.route_cost)};
    auto const place = [&](Vertex vertex) { return Place{position(places, vertex)}; };
    for (int task = 0; task < tasks.size(); ++task)
        model.tasks.push_back({place(tasks[task].from), place(tasks[task].to), tasks[task].two_way, loads[task]});
    if (run.instance.vehicles)
        model.most_routes = std::min(*run.instance.vehicles, tasks.size() - 1);
    return model;
}

Effort effort_for(WeightScale const& scale, Rational const& enough, Run const& run)
{
    auto const& tasks = run.tasks();
    auto unavoidable = service_surcharge(run.instance); // the model counts only the ways between tasks
    for (int task = 0; task < tasks.size(); ++task)
        unavoidable += tasks[task].traversal;
    return {run.with_effort((run.instance.vehicles ? limited_fleet_steps : fleet_steps)(tasks.size())),
            scale(enough - unavoidable)};
}

/// The tasks of each walk, in the order in which it first meets them.
Routes routes_of(Solution const& solution, Run const& run)
{
    auto const& tasks = run.tasks();
    std::map<Vertex, int> task_at;
    std::map<int, int> task_on;
    for (int task = 1; task < tasks.size(); ++task)
        (tasks[task].link == none ? task_at[tasks[task].from] : task_on[tasks[task].link]) = task;
    Routes routes;
    for (auto const& walk : solution.walks) {
        std::vector<int> route;
        auto const take = [&](std::map<int, int>& waiting, int key, std::vector<int> const& served) {
            auto const found = waiting.find(key);
            if (found == waiting.end() || (tasks[found->second].needs_service && std::ranges::count(served, key) == 0))
                return;
            route.push_back(found->second);
            waiting.erase(found);
        };
        for (std::size_t step = 0; step < walk.vertices.size(); ++step) {
            take(task_at, walk.vertices[step], walk.served_vertices);
            if (step < walk.links.size())
                take(task_on, walk.links[step], walk.served_links);
        }
        if (!route.empty())
            routes.push_back(std::move(route));
    }
    return routes;
}

/// Joins the two routes with the least loads, whether they fit together or not, until there are few enough.
Routes joined_to_limit(Routes routes, FleetModel const& model)
{
    auto const load_of = [&](std::vector<int> const& route) {
        return sum_over(route, [&](int task) { return model.tasks[task].load; });
    };
    while (std::ssize(routes) > model.most_routes.value()) {
        std::ranges::stable_sort(routes, std::greater(), load_of);
        append(routes[routes.size() - 2], routes.back());
        routes.pop_back();
    }
    return routes;
}

} // namespace

long fleet_steps(long tasks)
{
    constexpr long fewest = 10;
    constexpr long most = 10'000;
    return std::min(fewest + tasks * tasks * tasks / 4, most);
}

Routes improve_routes(Routes const& routes, Rational const& cost, Rational const& enough, Run const& run,
                      Rational const& share_of_effort)
{
    auto const& tasks = run.tasks();
    WeightScale const scale(cost);
    auto const model = model_of(tasks, scale, run);
    auto effort = effort_for(scale, enough, run);
    effort.steps = std::max<long>(1, (share_of_effort * effort.steps).floor().to_int64().value());

    Random random(run.options.seed);
    FleetPlan plan(model, routes);
    for (int round = 0; round < fleet_rounds; ++round) {
        plan = search_fleet(model, plan, effort, random);
        auto const cut = optimal_split(tasks, run.instance.capacity, concatenated(plan.tasks()));
        if (model.most_routes && std::ssize(cut) > *model.most_routes)
            continue;
        if (FleetPlan split(model, cut); split.weight() < plan.weight())
            plan = std::move(split);
    }
    return plan.tasks();
}

void polish_fleet_further(Result& result, Rational const& enough, Run const& run)
{
    if (!result.has_solution || result.solution.cost <= enough || should_stop())
        return;
    run.report({"polishing", 0, 0, result.bound.value, result.solution.cost});
    auto routes = routes_of(result.solution, run);
    WeightScale const scale(result.solution.cost);
    auto model = model_of(run.tasks(), scale, run);
    // Full routes trade tasks more easily through overloads, so a free fleet too gets a limit, which it seldom meets.
    if (!model.most_routes)
        model.most_routes = static_cast<int>(routes.size()) + spare_routes;
    auto effort = effort_for(scale, enough, run);
    effort.steps = run.with_effort(annealing_steps(model.size()));

    Random random(run.options.seed);
    offer_routes(result, anneal_fleet(model, {model, routes}, effort, random).tasks(), run);
}

std::optional<Routes> pack_routes(Routes const& routes, Run const& run)
{
    auto const& tasks = run.tasks();
    // No cost is known to beat, so the scale has room for the dearest solution.
    WeightScale const scale(2 * cycle_ceiling(run.instance.revisits ? tasks.graph() : run.network) +
                            tasks.size() * run.instance.route_cost);
    Effort const until_feasible{packing_patience * limited_fleet_steps(tasks.size()), forbidden - 1};
    auto const pack = [&](DemandRounding rounding) {
        auto const model = model_of(tasks, scale, run, rounding);
        Random random(run.options.seed);
        auto const plan = search_fleet(model, {model, joined_to_limit(routes, model)}, until_feasible, random);
        return plan.is_overloaded() ? std::nullopt : std::optional(plan.tasks());
    };

    auto packed = pack(DemandRounding::up);
    auto const loads = [&](DemandRounding rounding) { return integer_loads(tasks, run.instance.capacity, rounding); };
    if (!packed && loads(DemandRounding::up) != loads(DemandRounding::down))
        packed = pack(DemandRounding::down);
    return packed;
}

} // namespace routecert
