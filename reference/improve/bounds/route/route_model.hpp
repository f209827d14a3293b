/// A CVRP instance as the route dual sees it: whole weights, and costs in whole *ticks* of 1/S.
/// Node 0 is the depot, and the others are the customers, numbered as tasks. A *loose* route is a q-route without
/// 2-cycles: it weighs at most W, and may repeat a customer, but not within two steps. *The rule* is the checker's: no
/// loose route has a negative reduced cost. Proof: proofs-notes/route-dual.md.
#pragma once

#include "algorithms/run.hpp"

#include <cstdint>

namespace routecert {

/// The rule cuts reduced costs off at this, and allows none below its negative.
constexpr std::int64_t most_reduced_ticks = std::int64_t{1} << 40;
/// Our limit on each price, and on the sum of all y. It keeps reduced costs within the rule's range.
constexpr std::int64_t most_price_ticks = most_reduced_ticks / 4;
/// The longest round trip has about so many ticks: rounding loses little, and prices may be thousands of times that.
constexpr std::int64_t round_trip_ticks = 1 << 26;

struct RouteModel {
    int nodes = 0;
    Rational scale;                  ///< S, a power of two
    std::vector<std::int64_t> costs; ///< ⌊S·d⌋ by rows, cut off at 2⁴¹, which an absent arc costs too
    Rational load_unit;              ///< u
    std::vector<int> weights;        ///< w, which is 0 at the depot
    int most_weight = 0;             ///< W
    std::vector<Rational> loads;     ///< q/D
    std::optional<int> vehicles;     ///< K

    std::int64_t cost(int from, int to) const { return costs[std::size_t(from) * nodes + to]; }
    /// max(1, ⌈q(U)/D⌉).
    int routes_into(VertexSet const& customers) const;
};

/// Nothing if there is no customer, one exceeds the capacity, or the table would exceed the checker's limits.
std::optional<RouteModel> route_model(Run const& run);

/// The variables of the dual, in ticks: doubles in the search, and integers in the end.
template <class Number>
struct RoutePrices {
    struct Set {
        VertexSet members;
        int routes = 1;
        Number y = 0;
    };
    std::vector<Number> of_node; ///< π, which is −ν at the depot
    std::vector<Set> sets;

    /// What they prove if no loose route has a negative reduced cost.
    template <class Sum>
    Sum value(RouteModel const& model) const
    {
        Sum proved = Sum(of_node[0]) * model.vehicles.value_or(0);
        for (int customer = 1; customer < model.nodes; ++customer)
            proved += of_node[customer];
        for (auto const& set : sets)
            proved += Sum(set.y) * 2 * set.routes;
        return proved;
    }
};

/// r, by rows.
template <class Number>
std::vector<Number> reduced_route_costs(RouteModel const& model, RoutePrices<Number> const& prices);

} // namespace routecert
