/// The second half of a perturbation: putting tasks back greedily.
#pragma once

#include "improve/polish/fleet/fleet_state.hpp"

#include <limits>

namespace routecert {

class FleetInserter {
public:
    explicit FleetInserter(FleetState& state);
    FleetInserter(FleetInserter const&) = delete;

    /// At the best position but for a few that it overlooks, so that the same ruin need not lead to the same plan.
    void insert(int task);
    /// The same, but only in the routes that this step has changed, and elsewhere next to the task's neighbours.
    void insert_nearby(int task);

private:
    struct Insertion {
        FleetPlan::Spot spot;
        Visit visit;
        Weight weight = std::numeric_limits<Weight>::max(); ///< that it adds, with its penalty
    };

    void consider(int task, FleetPlan::Spot first, int end, Insertion& best);
    template <bool two_way>
    void look_into(int task, FleetPlan::Spot first, int end, Weight penalty, Insertion& best);

    FleetModel const& model_;
    FleetState& state_;
    std::optional<WeightMatrix> transposed_;
    WeightMatrix const& arrivals_; // the model's table of travel, with a row for the ways to each place
};

} // namespace routecert
