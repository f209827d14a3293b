/// ATSP, Steiner cycle and rural postman as one problem: a cheapest Hamiltonian cycle of a graph on their tasks.
/// That is exact unless a task is two-way. An open walk has one more node, the last, for its ends.
#pragma once

#include "algorithms/result.hpp"
#include "improve/polish/fleet/fleet_plan.hpp"

namespace routecert {

/// The tasks in the order and direction in which a walk first serves them, and then the one for the ends, if any.
std::vector<Visit> visits_along(Walk const& walk, Run const& run);

class TourView {
public:
    explicit TourView(Run const& run);

    CostGraph const& graph() const;
    /// The graph must have the arcs of the cycle along `order`.
    Solution solution(std::vector<int> const& order) const;
    /// A cycle of the graph that costs no more than a guaranteed solution.
    std::vector<int> order(Result const& guaranteed) const;
    /// The single dual of a bound, on all nodes of the graph.
    Dual dual(Bound const& bound) const;

private:
    Run const& run_;
    bool is_direct_;                  // an ATSP whose own arcs are the ones to take
    std::optional<CostGraph> merged_; // those arcs and the node for the ends, if it is open
};

} // namespace routecert
