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
                     std::function<Number(Rational const&)> const& convert)
        : streets_(streets), dual_(dual), enter_(dual.potentials), sets_around_(enter_.size()),
          outlook_(streets.forward.vertex_count()), reduced_costs_(streets.forward.arc_count()),
          frontier_(streets.forward.vertex_count()), is_behind_(streets.forward.vertex_count())
    {
        for (int set = 0; set < std::ssize(dual.sets); ++set)
            for (int const task : dual.sets[set].members) {
                enter_[task] += dual.sets[set].y;
                sets_around_[task].push_back(set);
            }

        auto const backward_costs = mapped(streets.backward.costs(), convert);
        for (int task = 0; task < std::ssize(streets.place_of); ++task)
            outlook_.offer(streets.place_of[task], -enter_[task]);
        outlook_.spread(streets.backward, backward_costs, [](Vertex) { return false; });

        for (Vertex head = 0; head < streets.backward.vertex_count(); ++head)
            for (Arc const arc : streets.backward.out(head))
                if (Vertex const tail = streets.backward.head(arc); outlook_.is_settled(head))
                    reduced_costs_[streets.forward.find(tail, head)] =
                        backward_costs[arc] + outlook(head) - outlook(tail);
    }

    /// The heads of the few arcs from `tail` whose price exceeds their cost by most, and by more than `tolerance`.
    /// Arcs that pass a task are left out.
    /// If this is empty for all tails, exactly and at tolerance 0, none is overpriced.
    VertexSet heads(int tail, std::size_t most, Number const& tolerance)
    {
        Vertex const source = streets_.place_of[tail];
        std::vector<std::pair<Number, int>> worst; // excess and head, the greatest first
        Number to_beat = tolerance;
        // An arc's excess is at most this, minus the reduced cost of its path.
        Number const most_excess = leave(tail) - outlook(source);

        frontier_.clear();
        waiting_in_sight_ = 0;
        reach(source, 0, false);
        while (waiting_in_sight_ > 0) {
            Vertex const at = frontier_.settle();
            Number const detour = frontier_.distance(at);
            if (most_excess - detour <= to_beat)
                break;
            bool hides = is_behind_[at] != 0;
            waiting_in_sight_ -= hides ? 0 : 1;
            if (int const head = streets_.task_at[at]; !hides && head != none && head != tail) {
                Number const cost = detour + outlook(source) - outlook(at);
                hides = cost > tolerance; // two tasks at distance 0 could each leave the work to the other
                if (std::pair entry(price(tail, head) - cost, head); entry.first > to_beat) {
                    worst.insert(std::upper_bound(worst.begin(), worst.end(), entry, std::greater()), entry);
                    if (worst.size() >= most) {
                        worst.resize(most);
                        to_beat = worst.back().first;
                    }
                }
            }
            Number const room = most_excess - detour - to_beat;
            for (Arc const arc : streets_.forward.out(at))
                if (Vertex const next = streets_.forward.head(arc);
                    outlook_.is_settled(next) && reduced_costs_[arc] < room)
                    reach(next, detour + reduced_costs_[arc], hides);
        }

        return as_set(mapped(worst, [](auto const& entry) { return entry.second; }));
    }

private:
    Number price(int tail, int head) const
    {
        Number shared{};
        auto const& around_head = sets_around_[head];
        auto other = around_head.begin();
        for (int const set : sets_around_[tail]) {
            while (other != around_head.end() && *other < set)
                ++other;
            if (other != around_head.end() && *other == set)
                shared += dual_.sets[set].y;
        }
        return leave(tail) + enter_[head] - 2 * shared;
    }

    Number leave(int task) const { return enter_[task] - 2 * dual_.potentials[task]; }
    Number const& outlook(Vertex vertex) const { return outlook_.distance(vertex); }

    void reach(Vertex vertex, Number const& detour, bool is_behind)
    {
        bool const waited = frontier_.waits(vertex);
        bool const was_in_sight = waited && is_behind_[vertex] == 0;
        if (frontier_.offer(vertex, detour) || (waited && is_behind && detour == frontier_.distance(vertex))) {
            is_behind_[vertex] = is_behind ? 1 : 0;
            waiting_in_sight_ += (is_behind ? 0 : 1) - (was_in_sight ? 1 : 0);
        }
    }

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
