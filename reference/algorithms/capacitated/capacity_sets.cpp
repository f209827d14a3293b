#include "algorithms/capacitated/capacity_sets.hpp"

#include "graph/components.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace routecert {

namespace {

/// A set with more slack than this is not worth improving.
constexpr double hopeless_violation = -0.4;
constexpr double violation_noise = 1e-6;
constexpr int seeds_per_round = 50;
constexpr int tabu_moves = 40;
constexpr int tabu_tenure = 7; ///< a customer that has moved stays for so many moves

/// x without its directions: each arc gives half of its value to the edge between its ends.
struct CapacitySupport {
    CapacitySupport(std::vector<ArcValue<double>> const& x, std::vector<double> const& given_loads)
        : loads(given_loads), edges(loads.size()), degree(loads.size()), at_depot(loads.size())
    {
        std::map<std::pair<Vertex, Vertex>, double> values;
        for (auto const& [tail, head, value] : x)
            if (tail != head && value > violation_noise)
                values[std::minmax(tail, head)] += value / 2;
        for (auto const& [ends, value] : values) {
            auto const [low, high] = ends;
            degree[low] += value;
            degree[high] += value;
            if (low == 0) {
                at_depot[high] = value;
            } else {
                edges[low].emplace_back(high, value);
                edges[high].emplace_back(low, value);
            }
        }
    }

    int size() const { return static_cast<int>(loads.size()); }

    std::vector<double> const& loads;
    std::vector<std::vector<std::pair<Vertex, double>>> edges; ///< among the customers
    std::vector<double> degree, at_depot;
    double total_load = sum_over(loads, std::identity());
};

/// A set of customers that changes by one at a time.
class MovingCustomerSet {
public:
    explicit MovingCustomerSet(CapacitySupport const& support)
        : support_(support), sign_(support.size(), 1), cut_change_(support.degree), is_near_(support.size())
    {
    }

    bool contains(Vertex customer) const { return sign_[customer] < 0; }
    int size() const { return size_; }
    double load() const { return load_; }
    /// All that have been in the set or next to it, in the order in which they came.
    std::vector<Vertex> const& near() const { return near_; }
    /// How much more enters the set once the customer has changed sides.
    double cut_change(Vertex customer) const { return sign_[customer] * cut_change_[customer]; }
    double violation() const { return capacity_violation(load_, entering_); }
    double violation_after(Vertex customer) const
    {
        return capacity_violation(load_ + sign_[customer] * support_.loads[customer], entering_ + cut_change(customer));
    }
    double violation_of_the_others() const
    {
        return capacity_violation(support_.total_load - load_, entering_ + support_.degree[0] - 2 * at_depot_);
    }

    void flip(Vertex customer)
    {
        int const sign = sign_[customer];
        entering_ += cut_change(customer);
        load_ += sign * support_.loads[customer];
        at_depot_ += sign * support_.at_depot[customer];
        size_ += sign;
        sign_[customer] = -sign;
        notice(customer);
        for (auto const& [next, value] : support_.edges[customer]) {
            cut_change_[next] -= 2 * sign * value;
            notice(next);
        }
    }

private:
    void notice(Vertex customer)
    {
        if (!is_near_[customer])
            near_.push_back(customer);
        is_near_[customer] = true;
    }

    CapacitySupport const& support_;
    std::vector<int> sign_;          // 1 outside and -1 inside: how a flip changes the size
    std::vector<double> cut_change_; // if the customer is outside and joins
    std::vector<bool> is_near_;
    std::vector<Vertex> near_;
    int size_ = 0;
    double load_ = 0, entering_ = 0, at_depot_ = 0;
};

class CapacitySetFinder {
public:
    explicit CapacitySetFinder(CapacitySupport const& support) : support_(support) {}

    /// The set that minimises x(into U) − greed·q(U)/D, and each of its connected parts, since each rounds up.
    void cut(double greed)
    {
        // A customer that would rather be in U has an arc to one more node, which needs more than it can get.
        Vertex const sink = support_.size();
        std::vector<ArcValue<double>> arcs;
        std::vector<double> supply(sink + 1);
        std::vector<double> need(sink + 1);
        for (Vertex customer = 1; customer < sink; ++customer) {
            for (auto const& [next, value] : support_.edges[customer])
                arcs.push_back({customer, next, value});
            supply[customer] = support_.at_depot[customer];
            arcs.push_back({customer, sink, greed * support_.loads[customer]});
        }
        need[sink] = greed * support_.total_load + 1;
        for (auto& starved : starved_sets(arcs, std::move(supply), need)) {
            std::erase(starved.members, sink);
            improve_parts(starved.members);
            improve(starved.members);
        }
    }

    /// Adds the neighbour that adds least to the cut, again and again. `greed` is how much its load counts in its
    /// favour. Improves the most violated stage, and the stage that leaves the most violated set of other customers.
    void grow(Vertex seed, double greed)
    {
        MovingCustomerSet set(support_);
        std::vector<Vertex> order;
        std::vector<Vertex> frontier = {seed};
        Stage inside;
        Stage outside;
        auto const loss = [&](Vertex customer) { return set.cut_change(customer) - greed * support_.loads[customer]; };
        for (std::size_t known = 1; !frontier.empty(); known = set.near().size()) {
            auto const best = std::ranges::min_element(frontier, {}, loss);
            order.push_back(*best);
            frontier.erase(best);
            set.flip(order.back());
            frontier.insert(frontier.end(), set.near().begin() + static_cast<std::ptrdiff_t>(known), set.near().end());
            // Sets that one route can serve are tight everywhere, and would hide those that are nearly violated.
            if (set.load() > 1 || set.violation() > least_capacity_violation)
                inside.offer(set.violation(), set.size());
            if (support_.total_load - set.load() > 1)
                outside.offer(set.violation_of_the_others(), set.size());
        }
        improve(as_set({order.begin(), order.begin() + inside.size}));
        if (outside.size > 0) {
            order.resize(outside.size);
            order.push_back(0);
            improve(difference(indices(support_.size()), as_set(order)));
        }
    }

    /// Tabu search: makes the best move of one customer into or out of the set, even if it is a loss.
    void improve(VertexSet const& start)
    {
        if (start.empty() || !tried_.insert(start).second)
            return;
        MovingCustomerSet set(support_);
        for (Vertex const customer : start)
            set.flip(customer);
        Stage best;
        best.offer(set.violation(), 0);
        std::vector<Vertex> moved;
        std::vector<int> free_from(support_.size());
        for (int move = 0; move < tabu_moves; ++move) {
            Vertex const customer = best_move(set, [&](Vertex other) { return free_from[other] <= move; });
            if (customer == none)
                break;
            set.flip(customer);
            moved.push_back(customer);
            free_from[customer] = move + 1 + tabu_tenure;
            best.offer(set.violation(), move + 1);
        }
        if (best.violation <= least_capacity_violation)
            return;
        for (; std::ssize(moved) > best.size; moved.pop_back())
            set.flip(moved.back());
        auto members = set.near();
        std::erase_if(members, [&](Vertex customer) { return !set.contains(customer); });
        found_[as_set(std::move(members))] = best.violation;
    }

    /// Large violations first, but small sets are preferred, since they keep an LP sparse.
    std::vector<VertexSet> best_sets(CapacitySetSearch const& search) const
    {
        std::vector<std::pair<double, VertexSet>> ranked;
        ranked.reserve(found_.size());
        for (auto const& [members, violation] : found_)
            ranked.emplace_back(-violation / std::sqrt(members.size() + 10), members);
        std::ranges::sort(ranked);
        std::vector<VertexSet> sets;
        std::vector<int> uses(support_.size());
        for (auto& entry : ranked) {
            auto& members = entry.second;
            auto const is_covered = [&](Vertex customer) { return uses[customer] >= search.most_overlap; };
            if (sets.size() == search.most_sets || 2 * std::ranges::count_if(members, is_covered) > std::ssize(members))
                continue;
            for (Vertex const customer : members)
                ++uses[customer];
            sets.push_back(std::move(members));
        }
        return sets;
    }

private:
    /// The first of the best stages in a sequence of moves.
    struct Stage {
        double violation = hopeless_violation;
        int size = 0; ///< the number of moves up to it

        void offer(double new_violation, int new_size)
        {
            if (new_violation > violation + violation_noise)
                *this = {new_violation, new_size};
        }
    };

    template <class IsFree>
    static Vertex best_move(MovingCustomerSet const& set, IsFree is_free)
    {
        Vertex best = none;
        double highest = 0;
        for (Vertex const customer : set.near()) {
            if (!is_free(customer) || (set.size() == 1 && set.contains(customer)))
                continue;
            if (double const violation = set.violation_after(customer); best == none || violation > highest) {
                best = customer;
                highest = violation;
            }
        }
        return best;
    }

    void improve_parts(VertexSet const& members)
    {
        DisjointSets parts(support_.size());
        for (Vertex const customer : members)
            for (auto const& [next, value] : support_.edges[customer])
                if (contains(members, next))
                    parts.join(customer, next);
        for (auto const& part : parts.partition().classes)
            if (contains(members, part.front()))
                improve(part);
    }

    CapacitySupport const& support_;
    std::set<VertexSet> tried_;
    std::map<VertexSet, double> found_;
};

} // namespace

std::vector<VertexSet> violated_capacity_sets(std::vector<ArcValue<double>> const& x, std::vector<double> const& loads,
                                              CapacitySetSearch const& search)
{
    CapacitySupport const support(x, loads);
    CapacitySetFinder finder(support);
    for (double const greed : {0.6, 0.8, 0.9, 1.0, 1.1, 1.3})
        finder.cut(greed);
    int const customers = support.size() - 1;
    int const seeds = std::min(customers, seeds_per_round);
    for (int i = 0; i < seeds; ++i)
        for (double const greed : {0.01, 1.0})
            finder.grow(1 + (search.round * seeds + i) % customers, greed);
    for (auto const& start : search.starts)
        finder.improve(start);
    return finder.best_sets(search);
}

} // namespace routecert
