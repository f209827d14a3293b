/// The smoothed route dual: (what the prices prove) − T·Σ exp(−(reduced cost of R)/T), over the loose routes R of a
/// sparse graph. It is concave, and its maximum approaches the best dual as the temperature T falls.
#pragma once

#include "graph/cuts.hpp"
#include "improve/bounds/route/route_ascent.hpp"
#include "improve/bounds/route/route_model.hpp"

namespace routecert {

struct SmoothAscent {
    double steepness = 0;
    std::vector<ArcValue<double>> flow; ///< x, on the arcs that have some
    long work = 0;
};

/// Improves `prices` at the temperature `plan.natural_step`. It makes fewer steps than planned if they
/// would take more than `most_work`. The graph is given as for RouteFlow.
SmoothAscent climb_smoothed_dual(RouteModel const& model, std::vector<VertexSet> const& neighbours,
                                 RoutePrices<double>& prices, AscentPlan plan, long most_work);

} // namespace routecert
