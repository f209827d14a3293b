/// The table of loose routes with soft minima, on a sparse graph. At the temperature T, a route R carries the flow
/// exp(−(reduced cost of R)/T). One pass sums that over all routes, and one pass back finds each arc's part.
#pragma once

#include "improve/bounds/route/route_lanes.hpp"
#include "improve/bounds/route/route_model.hpp"

namespace routecert {

class RouteFlow {
public:
    struct Step {
        int from = 0;
        int to = 0;
    };

    /// `neighbours` lists each pair of customers from both sides. The arcs at the depot are added.
    RouteFlow(RouteModel const& model, std::vector<VertexSet> const& neighbours);

    /// The graph's arcs, in the order of costs and flows. Loops at the depot fill gaps, and get no flow.
    std::vector<Step> const& arcs() const { return arcs_; }
    /// The steps of work that one call of `spread` takes.
    long work() const { return long(arcs_.size()) * model_.most_weight; }

    struct Spread {
        double shift = 0;  ///< what was added to the prices per unit of weight, so that the routes carry Σ w
        double routes = 0; ///< the flow of all routes together
        lanes::Array<double> flows;
    };
    Spread spread(std::vector<double> const& reduced_costs, double temperature);

private:
    /// The paths from the depot to one customer that have one weight.
    struct Arrival {
        double all;  ///< log₂ of their flow
        double rest; ///< the same without those over the best last arc, since subtracting would lose all digits
    };
    /// The flow of the routes that go on from the two sums of an Arrival.
    using Departure = Arrival;

    void sum_forward();
    void close_level(int weight);
    void extend_level(int weight);
    void extend_block(int weight, int block);
    double balance(lanes::Array<double>& flow_of_weight);
    void trace_back(lanes::Array<double> const& flow_of_weight, lanes::Array<double>& flows);
    void trace_block(int weight, int block, double* flows);
    void gather_departures(int weight, double closing_flow, double* flows);

    std::size_t state(int weight, int seat) const { return std::size_t(weight) * seats_ + seat; }

    // Customers have *seats*, by falling degree, and four seats make a *block*, with a lane each. The arcs into a block
    // have *slots*: first one arc into each seat, then a second, and so on. The arcs from and to the depot come last.
    RouteModel const& model_;
    int seats_;
    int slots_ = 0;
    int lightest_;
    std::vector<int> weight_of_seat_;
    std::vector<int> first_slot_; ///< of each block, and one more
    std::vector<int> tail_seat_;  ///< of each slot
    std::vector<int> opposite_;   ///< the slot of the reverse arc, or `slots_` for a gap
    std::vector<Step> arcs_;

    lanes::Array<double> gains_; ///< log₂ of each arc's factor
    lanes::Array<double>
        passing_;      ///< for each slot at the current weight: log₂ of the flow, or the flow on the way back
    double shift_ = 0; ///< in log₂ per unit of weight. The last one is a good start for the next

    // By weight and seat.
    std::vector<Arrival> arrivals_;
    std::vector<int> way_back_; ///< the slot opposite to the best last arc, which may only extend the `rest`
    std::vector<Departure> departures_;
    lanes::Array<double> closing_share_; ///< of the routes of this weight, in proportion to those that end here

    // By the weight before a step and the seat after it: how the Arrival that results is made up.
    lanes::Array<double> best_slot_, rest_share_, rest_sum_;
    lanes::Array<float> shares_; ///< by slot in place of seat. Over `rest_sum_`, it is the arc's part of the rest

    // By weight.
    lanes::Array<double> closed_;      ///< log₂ of the flow of the routes
    lanes::Array<double> closing_sum_; ///< of `closing_share_`
};

} // namespace routecert
