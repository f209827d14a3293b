#include "improve/bounds/route/route_bound.hpp"

#include "base/stopping.hpp"
#include "exact/arithmetic.hpp"
#include "improve/bounds/route/route_search.hpp"
#include "improve/bounds/route/route_table.hpp"

#include <algorithm>

namespace routecert {

namespace {

/// A whole number of ticks from `least` to `most`, whatever `ticks` is.
std::int64_t whole_ticks(double ticks, std::int64_t least, std::int64_t most)
{
    return ticks > least ? static_cast<std::int64_t>(std::min<double>(ticks, most)) : least;
}

RoutePrices<std::int64_t> in_whole_ticks(RoutePrices<double> const& prices)
{
    RoutePrices<std::int64_t> whole;
    for (double const price : prices.of_node)
        whole.of_node.push_back(whole_ticks(price, -most_price_ticks, whole.of_node.empty() ? 0 : most_price_ticks));
    auto room = most_price_ticks;
    for (auto const& set : prices.sets)
        if (auto const y = whole_ticks(set.y, 0, room); y > 0) {
            whole.sets.push_back({set.members, set.routes, y});
            room -= y;
        }
    return whole;
}

/// Lowers the prices until the integer table accepts them. Once is enough, unless an arc was cut off at 2⁴⁰.
void make_feasible(RouteModel const& model, RoutePrices<std::int64_t>& prices)
{
    while (auto const rate = worst_route_rate(model, prices))
        for (int customer = 1; customer < model.nodes; ++customer)
            prices.of_node[customer] += model.weights[customer] * rate;
}

RouteBound exact_route_bound(RouteModel const& model, RoutePrices<std::int64_t> prices)
{
    make_feasible(model, prices);
    RouteDual dual{.weights = {model.weights.begin() + 1, model.weights.end()},
                   .load_unit = model.load_unit,
                   .scale = model.scale,
                   .vehicle_price = -prices.of_node[0] / model.scale};
    for (int customer = 1; customer < model.nodes; ++customer)
        dual.prices.push_back(prices.of_node[customer] / model.scale);
    for (auto const& set : prices.sets)
        dual.sets.push_back({set.members, set.y / model.scale});
    return {std::move(dual), prices.value<Rational>(model) / model.scale};
}

} // namespace

std::optional<RouteBound> route_bound(Run const& run, Rational const& enough)
{
    auto const model = run.instance.problem == Problem::cvrp ? route_model(run) : std::nullopt;
    if (!model)
        return std::nullopt;
    auto const suffices = [&](Rational const& value) { return round_up(value, run.unit()) >= enough; };

    RouteSearch search(*model, run);
    for (long round = 0;; ++round) {
        // The integer table is dear, so it runs only when the prices promise enough. Only what it proves is reported.
        auto prices = in_whole_ticks(search.best());
        bool const is_last = search.has_ended() || should_stop();
        if (is_last || suffices(prices.value<Rational>(*model) / model->scale)) {
            auto bound = exact_route_bound(*model, std::move(prices));
            if (is_last || suffices(bound.value)) {
                run.report({"route bound", round, 0, bound.value});
                return bound;
            }
        }
        run.report({"route bound", round});
        completes([&] { search.make_round(); }); // a round that is stopped leaves the best prices as they are
    }
}

} // namespace routecert
