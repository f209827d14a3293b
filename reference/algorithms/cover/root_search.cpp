#include "algorithms/cover/root_search.hpp"

#include "algorithms/cover/root_lp.hpp"
#include "algorithms/cover/rooted_cover.hpp"
#include "algorithms/enumeration.hpp"
#include "base/stopping.hpp"

#include <map>

namespace routecert {

namespace {

constexpr int nodes_to_tighten = 60; // once the factor is reached
constexpr int most_nodes = 50'000;

/// The fixed roots, the largest z of each other component of x, and then the largest z overall, up to k in all.
VertexSet round_roots(Point<Rational> const& point, VertexSet const& fixed, int k)
{
    auto candidates = difference(indices(point.z.size()), fixed);
    std::erase_if(candidates, [&](Vertex vertex) { return point.z[vertex] == 0; });
    std::stable_sort(candidates.begin(), candidates.end(), [&](Vertex a, Vertex b) { return point.z[a] > point.z[b]; });

    DisjointSets reached(static_cast<int>(point.z.size()));
    for (auto const& arc : point.x)
        reached.join(arc.tail, arc.head);
    auto roots = fixed;
    for (Vertex const root : fixed)
        reached.join(fixed.front(), root);
    std::vector<Vertex> spare;
    for (Vertex const vertex : candidates) {
        (reached.find(vertex) == reached.find(fixed.front()) ? spare : roots).push_back(vertex);
        reached.join(fixed.front(), vertex);
    }
    spare.resize(std::min(spare.size(), k - roots.size()));
    append(roots, spare);
    return as_set(std::move(roots));
}

/// A set with 0 < z(U) < 1. Single vertices would need exponentially many leaves on a ring, so the dual's sets come
/// first, by what they have at stake.
std::optional<Fork> choose_fork(Point<Rational> const& point, Dual const& dual)
{
    std::optional<Fork> fork;
    Rational most;
    auto const offer = [&](VertexSet const& members, Rational const& weight) {
        auto const roots = total(point.z, members);
        if (auto stake = weight * std::min(roots, 1 - roots); stake > most) {
            most = std::move(stake);
            fork = {members};
        }
    };
    for (auto const& set : dual.sets)
        if (set.rooted)
            offer(set.members, set.y);
    if (!fork)
        for (Vertex vertex = 0; vertex < std::ssize(point.z); ++vertex)
            offer({vertex}, 1);
    return fork;
}

class RootSearch {
public:
    RootSearch(VertexSet const& fixed, Run const& run) : fixed_(fixed), run_(run) {}

    Result search()
    {
        relax(0, {}, walk_ceiling(run_.network));
        bool is_cut_short = false;
        if (!completes([&] { is_cut_short = !grow_tree(); })) {
            if (tried_.empty())
                throw Stopped();
            is_cut_short = true;
        }
        bool const lacks_factor = is_cut_short && !is_guaranteed();
        return {cheapest_, std::move(tree_).bound(), std::move(best_.derivation), lacks_factor};
    }

private:
    bool is_guaranteed() const { return best_.derived_cost() <= cover_factor(run_) * tree_.value(); }

    /// False if a limit ends it.
    bool grow_tree()
    {
        while (auto const& point = points_.at(tree_.lowest_leaf())) {
            auto const lp_of_roots = try_roots(round_roots(*point, fixed_, effective_k(run_.instance)));
            auto const cost = cheapest_.cost;
            run_.report({"branching", tree_.size(), 0, tree_.value(), cost});
            auto fork = choose_fork(*point, tree_.dual(tree_.lowest_leaf()));
            if (!fork) {
                run_.ledger.ensure_at_most(Lemma::integral_roots, lp_of_roots, tree_.value());
                break;
            }
            if (is_guaranteed() && (tree_.value() >= cost || tree_.size() >= nodes_to_tighten))
                break;
            bool const is_full = tree_.size() >= most_nodes || tree_.size() > most_dual_entries / run_.instance.n;
            if (is_full || should_stop())
                return false;
            run_.ledger.reach(Branch::root_fork);
            points_.erase(tree_.lowest_leaf());
            if (!tree_.branch(std::move(*fork), [&](int child, Dual const& parent) { relax(child, parent, cost); }))
                return false;
        }
        return true;
    }

    void relax(int node, Dual const& hint, Rational const& cutoff)
    {
        auto relaxation = relax_roots(fixed_, tree_.decisions(node), hint, cutoff, run_);
        tree_.prove(node, std::move(relaxation.dual), std::move(relaxation.value));
        points_[node] = std::move(relaxation.point);
    }

    /// Returns LP(roots).
    Rational try_roots(VertexSet const& roots)
    {
        if (auto const known = tried_.find(roots); known != tried_.end())
            return known->second;
        auto cover = rooted_cover(roots, run_);
        auto lp = tried_[roots] = cover.rounding().lp();
        if (tried_.size() == 1 || cover.solution.cost < cheapest_.cost)
            cheapest_ = cover.solution;
        if (tried_.size() == 1 || cover.derived_cost() < best_.derived_cost())
            best_ = std::move(cover);
        return lp;
    }

    VertexSet const& fixed_;
    Run const& run_;
    SearchTree tree_;
    std::map<int, std::optional<Point<Rational>>> points_; // of the leaves
    std::map<VertexSet, Rational> tried_;
    Solution cheapest_;
    RootedCover best_; // by its derived cost
};

} // namespace

Result search_roots(VertexSet const& fixed, Run const& run)
{
    return RootSearch(fixed, run).search();
}

} // namespace routecert
