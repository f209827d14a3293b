/// The arcs of the task metric without their table: a few to start from, and a search for those that a dual overprices.
/// Proof: proofs-notes/task-metric.md.
#pragma once

#include "algorithms/task_streets.hpp"
#include "lp/unlisted_arcs.hpp"

namespace routecert {

/// The arcs at r count as listed: `guess` and `decide` do not look at them.
class TaskArcs final : public UnlistedArcs {
public:
    /// The metric must outlive this.
    /// Requires  it is lazy, and so no fleet's, which alone may have a cost per route [no-route-cost].
    explicit TaskArcs(TaskMetric const& tasks);
    TaskArcs(TaskArcs const&) = delete;

    /// The graph to list: the arcs between near neighbours,
    /// a greedy tour so that the LP is feasible, and all arcs at r.
    CostGraph first_graph() const;

    std::vector<CostedArc> guess(BasicCutDual<double> const& dual, GuideCosts const& costs) const override;
    /// Requires  the dual has no blocks [no-blocks], and y ≥ 0 on each set but {r} [set-weights].
    std::vector<CostedArc> decide(CutDual const& dual) const override;
    bool are_symmetric() const override;

private:
    TaskMetric const& tasks_;
    TaskStreets streets_;
    PathFinder finder_; // each call searches in a copy, which is much cheaper than scaling the costs again
};

} // namespace routecert
