/// The cheapest loose routes on all arcs: the checker's table, in integers to decide and in floats to guide.
#pragma once

#include "improve/bounds/route/route_model.hpp"

namespace routecert {

/// min(0, ⌊reduced cost / weight⌋) over all loose routes, exactly. So the rule holds if and only if this is 0.
std::int64_t worst_route_rate(RouteModel const& model, RoutePrices<std::int64_t> const& prices);

/// Estimates, from a forward and a backward table.
struct CheapestRoutes {
    std::vector<double> rate_at_node; ///< ρ: the least reduced cost / weight of a loose route through each customer
    std::vector<float> cost_at_arc;   ///< by rows: the least reduced cost of one through each arc between customers
};

CheapestRoutes cheapest_routes(RouteModel const& model, RoutePrices<double> const& prices);

} // namespace routecert
