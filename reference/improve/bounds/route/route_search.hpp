/// The search for a route dual, in floating point: climb the smoothed dual, repair, add capacity cuts, and lower the
/// temperature of the smoothing. The method: proofs-notes/route-dual.md.
#pragma once

#include "graph/cuts.hpp"
#include "improve/bounds/route/route_model.hpp"
#include "lp/row_ages.hpp"

namespace routecert {

class RouteSearch {
public:
    RouteSearch(RouteModel const& model, Run const& run);

    /// Whether it is cold and has settled, or its work is used up.
    bool has_ended() const;
    void make_round();

    /// The best prices so far. They obey the rule but for the errors of floating point.
    RoutePrices<double> const& best() const { return best_; }

private:
    void repair_and_choose_arcs();
    void renew_sets();
    void cool(double steepness);

    RouteModel const& model_;
    Run const& run_;
    RoutePrices<double> prices_, best_;
    RowAges set_ages_;
    std::vector<VertexSet> neighbours_;
    std::vector<ArcValue<double>> flow_;
    double temperature_ = 0;
    double coldest_ = 0;
    int round_ = 0;
    int renewals_ = 0;
    int coolings_ = 0;
    int cold_rounds_ = 0;
    long work_ = 0; ///< about the number of times that a label was extended along an arc
    long most_work_;
};

} // namespace routecert
