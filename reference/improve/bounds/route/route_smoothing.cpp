#include "improve/bounds/route/route_smoothing.hpp"

#include "improve/bounds/route/route_flow.hpp"

namespace routecert {

namespace {

// The ascent is quickest if all variables have about the same curvature. The number of routes hardly changes with ν,
// since the weight that they carry is fixed. The sets overlap, so many y act together.
constexpr double vehicle_price_unit = 16;
constexpr double set_price_unit = 0.25;

/// Its variables are the customers' prices, then ν, then each y, in those units.
class SmoothedDual {
public:
    SmoothedDual(RouteModel const& model, std::vector<VertexSet> const& neighbours, RoutePrices<double>& prices,
                 double temperature)
        : model_(model), prices_(prices), temperature_(temperature), table_(model, neighbours)
    {
        auto const& arcs = table_.arcs();
        for (auto const& [from, to] : arcs)
            costs_.push_back(model.cost(from, to));
        for (auto const& set : prices.sets) {
            std::vector<char> inside(model.nodes);
            for (int const member : set.members)
                inside[member] = 1;
            auto& cut = cuts_.emplace_back();
            for (int arc = 0; arc < std::ssize(arcs); ++arc)
                if (inside[arcs[arc].from] != inside[arcs[arc].to])
                    cut.push_back(arc);
        }
    }

    std::vector<double> variables() const
    {
        std::vector point(prices_.of_node.begin() + 1, prices_.of_node.end());
        point.push_back(-prices_.of_node[0] / vehicle_price_unit);
        for (auto const& set : prices_.sets)
            point.push_back(set.y / set_price_unit);
        return point;
    }

    /// Moves the prices to `point`, and from there along w as far as is best.
    Slope slope_at(std::vector<double> const& point)
    {
        int const customers = model_.nodes - 1;
        std::copy_n(point.begin(), customers, prices_.of_node.begin() + 1);
        prices_.of_node[0] = -point[customers] * vehicle_price_unit;
        for (std::size_t set = 0; set < cuts_.size(); ++set)
            prices_.sets[set].y = point[model_.nodes + set] * set_price_unit;

        auto spread = table_.spread(reduced_costs(), temperature_);
        work_ += table_.work();
        flows_ = std::move(spread.flows);
        for (int customer = 1; customer <= customers; ++customer)
            prices_.of_node[customer] += spread.shift * model_.weights[customer];
        return {prices_.value<double>(model_) - temperature_ * spread.routes, violations(spread.routes)};
    }

    std::vector<ArcValue<double>> flow() const
    {
        std::vector<ArcValue<double>> x;
        for (std::size_t arc = 0; arc < flows_.size(); ++arc)
            if (auto const [from, to] = table_.arcs()[arc]; from != to && flows_[arc] > 1e-3)
                x.push_back({from, to, flows_[arc]});
        return x;
    }

    long work_per_slope() const { return table_.work(); }
    long work() const { return work_; }

private:
    std::vector<double> reduced_costs() const
    {
        auto reduced = costs_;
        for (std::size_t arc = 0; arc < reduced.size(); ++arc)
            reduced[arc] -= prices_.of_node[table_.arcs()[arc].to];
        for (std::size_t set = 0; set < cuts_.size(); ++set)
            if (double const y = prices_.sets[set].y; y > 0)
                for (int const arc : cuts_[set])
                    reduced[arc] -= y;
        return reduced;
    }

    /// The gradient: by how much the flow violates the row of each variable.
    std::vector<double> violations(double routes) const
    {
        std::vector<double> gradient(model_.nodes - 1, 1);
        for (std::size_t arc = 0; arc < flows_.size(); ++arc)
            if (int const to = table_.arcs()[arc].to; to != 0)
                gradient[to - 1] -= flows_[arc];
        gradient.push_back(model_.vehicles ? (routes - *model_.vehicles) * vehicle_price_unit : 0);
        for (std::size_t set = 0; set < cuts_.size(); ++set) {
            double const crossings = sum_over(cuts_[set], [&](int arc) { return flows_[arc]; });
            gradient.push_back((2 * prices_.sets[set].routes - crossings) * set_price_unit);
        }
        return gradient;
    }

    RouteModel const& model_;
    RoutePrices<double>& prices_;
    double temperature_;
    RouteFlow table_;
    std::vector<double> costs_; ///< of the table's arcs, as are the flows
    lanes::Array<double> flows_;
    std::vector<std::vector<int>> cuts_; ///< the arcs in each δ(U)
    long work_ = 0;
};

} // namespace

SmoothAscent climb_smoothed_dual(RouteModel const& model, std::vector<VertexSet> const& neighbours,
                                 RoutePrices<double>& prices, AscentPlan plan, long most_work)
{
    constexpr long least_steps = 10; // fewer would learn nothing of the curvature
    SmoothedDual dual(model, neighbours, prices, plan.natural_step);
    auto point = dual.variables();
    plan.steps = std::min(plan.steps, std::max(least_steps, most_work / dual.work_per_slope()));
    plan.first_nonnegative = model.nodes - 1;
    auto const slope_at = [&](std::vector<double> const& there) { return dual.slope_at(there); };
    double const steepness = ascend(point, slope_at, plan);
    dual.slope_at(point); // the last point tried may have been refused
    return {steepness, dual.flow(), dual.work()};
}

} // namespace routecert
