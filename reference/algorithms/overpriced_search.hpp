/// The search from a task for the arcs of the task metric that a dual overprices. The price of (a, b) is at most
/// leave(a) + enter(b). Two things keep the search near a:
///
/// - With H(v) = min over b of dist(v, b) − enter(b),
///   nothing beyond v is overpriced unless dist(a, v) + H(v) < leave(a).
/// - Prices satisfy the triangle inequality, so an arc whose path passes a task is overpriced only if a part of it is.
///
/// Proof: proofs-notes/task-metric.md.
#pragma once

#include "algorithms/task_streets.hpp"
#include "lp/pricing.hpp"

namespace routecert {

template <class Number>
class OverpricedSearch {
public:
    /// `convert` gives a cost in the unit of the dual. The streets and the dual must outlive this.
    OverpricedSearch(TaskStreets const& streets, BasicCutDual<Number> const& dual,
                     std::function<Number(Rational const&)> const& convert);

    /// The heads of the few arcs from `tail` whose price exceeds their cost by most, and by more than `tolerance`.
    /// Arcs that pass a task are left out.
    /// If this is empty for all tails, exactly and at tolerance 0, none is overpriced.
    VertexSet heads(int tail, std::size_t most, Number const& tolerance);

private:
    Number price(int tail, int head) const;
    Number leave(int task) const { return enter_[task] - 2 * dual_.potentials[task]; }
    Number const& outlook(Vertex vertex) const { return outlook_.distance(vertex); }
    void reach(Vertex vertex, Number const& detour, bool is_behind);

    TaskStreets const& streets_;
    BasicCutDual<Number> const& dual_;
    std::vector<Number> enter_;
    std::vector<std::vector<int>> sets_around_; // per task, increasing
    Frontier<Number> outlook_;                  // H, where a task can be reached
    std::vector<Number> reduced_costs_;         // c(u, v) + H(v) − H(u) ≥ 0

    Frontier<Number> frontier_;   // in the reduced costs
    std::vector<char> is_behind_; // a cheapest way to the vertex, so far, passes a task
    int waiting_in_sight_ = 0;    // the vertices that wait and are not behind a task
};

} // namespace routecert
