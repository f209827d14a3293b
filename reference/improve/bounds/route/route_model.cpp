#include "improve/bounds/route/route_model.hpp"

#include "exact/arithmetic.hpp"
#include "graph/multisets.hpp"

#include <algorithm>
#include <numeric>

namespace routecert {

namespace {

/// The greatest amount of which all demands are multiples, or 0 if all are 0.
Rational common_measure(std::vector<Rational> const& demands)
{
    Rational measure;
    for (Rational other : demands)
        while (other > 0) {
            measure -= (measure / other).floor() * other;
            std::swap(measure, other);
        }
    return measure;
}

/// Rounding the demands loses much, so the unit divides them all if the table can afford that.
Rational choose_load_unit(std::vector<Rational> const& demands, Rational const& capacity)
{
    long const pairs = std::ssize(demands) * std::ssize(demands);
    long const levels = std::clamp(std::min(pairs, (1L << 29) / pairs), 16L, 1000L); // tiny instances must be quick
    Rational const fullest = std::min(capacity, sum(demands));
    if (fullest == 0)
        return capacity;
    Rational const measure = common_measure(demands);
    Rational const spare = (levels * measure / fullest).floor();
    if (spare == 0)
        return fullest / levels;
    // A customer without demand weighs 1 and so adds 1 to W, which matters less in a finer unit.
    auto const weightless = std::count(demands.begin() + 1, demands.end(), 0);
    return measure / std::min<Rational>(spare, 1 + 2 * weightless);
}

/// Sets w and u, and returns W.
Rational weigh_customers(RouteModel& model, std::vector<Rational> const& demands, Rational const& capacity)
{
    model.load_unit = choose_load_unit(demands, capacity);
    model.weights = {0};
    Rational room = capacity / model.load_unit;
    for (int customer = 1; customer < model.nodes; ++customer) {
        Rational const units = demands[customer] / model.load_unit;
        model.weights.push_back(std::max<int>(1, units.floor().to_int64().value()));
        room += std::max<Rational>(0, model.weights.back() - units);
    }
    return std::min<Rational>(std::reduce(model.weights.begin(), model.weights.end()), room.floor());
}

Rational choose_tick_scale(Run const& run)
{
    auto const& tasks = run.tasks();
    Rational longest = run.unit();
    for (int customer = 1; customer < tasks.size(); ++customer)
        longest = std::max(longest, tasks.d(0, customer) + tasks.d(customer, 0));
    return power_of_two_below(round_trip_ticks / longest);
}

} // namespace

int RouteModel::routes_into(VertexSet const& customers) const
{
    return std::max<int>(1, total(loads, customers).ceil().to_int64().value());
}

std::optional<RouteModel> route_model(Run const& run)
{
    auto const& tasks = run.tasks();
    auto const& capacity = run.instance.capacity;
    RouteModel model{.nodes = tasks.size()};
    std::vector<Rational> demands;
    for (int task = 0; task < model.nodes; ++task) {
        demands.push_back(tasks[task].demand);
        model.loads.push_back(tasks[task].demand / capacity);
    }
    if (model.nodes < 2 || std::ranges::max(demands) > capacity)
        return std::nullopt;
    Rational const most_weight = weigh_customers(model, demands, capacity);
    if (most_weight * model.nodes * model.nodes > std::int64_t{1} << 32)
        return std::nullopt;
    model.most_weight = most_weight.to_int64().value();
    if (run.instance.vehicles && *run.instance.vehicles < model.nodes - 1)
        model.vehicles = run.instance.vehicles;

    model.scale = choose_tick_scale(run);
    Rational const dearest = 2 * most_reduced_ticks;
    auto const ticks = [](Rational const& whole) { return whole.to_int64().value(); };
    auto const& steps = run.route_steps();
    model.costs.assign(std::size_t(model.nodes) * model.nodes, ticks(dearest));
    for (int from = 0; from < model.nodes; ++from)
        for (Arc const arc : steps.out(from))
            model.costs[from * model.nodes + steps.head(arc)] =
                ticks(std::min(dearest, (steps.cost(arc) * model.scale).floor()));
    return model;
}

// An arc pays the y of the sets at each end, less twice the y of those that hold both. Either side of a cut may stand
// for it, so the smaller does.
template <class Number>
std::vector<Number> reduced_route_costs(RouteModel const& model, RoutePrices<Number> const& prices)
{
    std::size_t const n = model.nodes;
    std::vector<Number> reduced(model.costs.begin(), model.costs.end());
    std::vector<Number> around(n);
    for (auto const& set : prices.sets) {
        if (set.y == 0)
            continue;
        auto const side = 2 * set.members.size() <= n ? set.members : difference(indices(n), set.members);
        for (int const from : side) {
            around[from] += set.y;
            for (int const to : side)
                reduced[from * n + to] += 2 * set.y;
        }
    }
    for (std::size_t from = 0; from < n; ++from)
        for (std::size_t to = 0; to < n; ++to) {
            auto& cost = reduced[from * n + to];
            cost = std::min<Number>(most_reduced_ticks, cost - around[from] - around[to] - prices.of_node[to]);
        }
    return reduced;
}

template std::vector<double> reduced_route_costs(RouteModel const&, RoutePrices<double> const&);
template std::vector<std::int64_t> reduced_route_costs(RouteModel const&, RoutePrices<std::int64_t> const&);

} // namespace routecert
