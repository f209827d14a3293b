/// The forward-backward algorithm on the q-routes of a sparse graph: the table of route_table.hpp with sums for minima.
///
/// At the temperature T, an arc with the reduced cost r has the factor g = exp(−r/T), and a path has the product of its
/// factors. F(l, a, b) sums that over the paths from the depot O that have the weight l and end with the arc (a, b):
///
///     F(w_b, O, b)     = g(O, b)
///     F(l + w_b, a, b) = g(a, b)·Σ_z F(l, z, a),   without the term z = b if that is the greatest
///     Z(l)             = Σ_a Σ_z F(l, z, a)·g(a, O)
///
/// So only the best way back is barred, which is the one that counts as T falls. A route of weight l carries the flow
/// exp(s·l/T) times its product, with the *shift* s such that all routes together carry the weight Σ w. One pass by
/// rising l finds Z, and one pass back finds the flow on each arc.
#pragma once

#include "improve/bounds/route/route_layout.hpp"

namespace routecert {

class RouteFlow {
public:
    /// `neighbours` lists each pair of customers from both sides. The arcs at the depot are added.
    RouteFlow(RouteModel const& model, std::vector<VertexSet> const& neighbours);

    /// The graph's arcs, in the order of costs and flows. Loops at the depot fill gaps, and get no flow.
    std::vector<SlicedGraph::Step> const& arcs() const { return graph_.arcs; }
    /// The steps of work that one call of `spread` takes.
    long work() const { return long(arcs().size()) * model_.most_weight; }

    struct Spread {
        double shift = 0;  ///< s
        double routes = 0; ///< the flow of all routes together
        lanes::Array<double> flows;
    };
    Spread spread(std::vector<double> const& reduced_costs, double temperature);

private:
    /// The paths of one weight l to one customer a.
    struct Arrival {
        double all;  ///< log₂ Σ_z F(l, z, a)
        double rest; ///< the same without the greatest term, since subtracting would lose all digits
    };
    /// The flow of the routes that go on from the two sums of an Arrival.
    using Departure = Arrival;

    void sum_forward();
    void close_level(int weight);
    void extend_level(int weight);
    void extend_slice(int weight, int slice);
    double balance(lanes::Array<double>& flow_of_weight);
    void trace_back(lanes::Array<double> const& flow_of_weight, lanes::Array<double>& flows);
    void trace_slice(int weight, int slice, double* flows);
    void gather_departures(int weight, double closing_flow, double* flows);

    std::size_t state(int weight, int row) const { return std::size_t(weight) * graph_.rows + row; }

    RouteModel const& model_;
    SlicedGraph const graph_;
    int lightest_;

    lanes::Array<double> gains_;   ///< log₂ g, for each arc
    lanes::Array<double> passing_; ///< for each entry at the current weight: log₂ F, or its flow on the way back
    double shift_ = 0;             ///< in log₂ per unit of weight. The last one is a good start for the next

    // By weight and row.
    std::vector<Arrival> arrivals_;
    std::vector<int> way_back_; ///< the entry opposite to that of the greatest term, which only extends the `rest`
    std::vector<Departure> departures_;
    lanes::Array<double> closing_share_; ///< in proportion to the terms of Z(l)

    // By the weight before a step and the row after it: how the Arrival that results is made up.
    lanes::Array<double> best_entry_, rest_share_, rest_sum_;
    lanes::Array<float> shares_; ///< by entry in place of row. Over `rest_sum_`, it is the arc's part of the rest

    // By weight.
    lanes::Array<double> closed_;      ///< log₂ Z(l)
    lanes::Array<double> closing_sum_; ///< of `closing_share_`
};

} // namespace routecert
