#include "improve/optimal/branch_and_cut.hpp"

#include "algorithms/atsp/held_karp.hpp"
#include "algorithms/search_tree.hpp"
#include "base/stopping.hpp"
#include "exact/arithmetic.hpp"
#include "improve/hamiltonian/hamiltonian.hpp"
#include "improve/optimal/branching.hpp"
#include "improve/optimal/rounded_dual.hpp"
#include "improve/polish/tour_view.hpp"
#include "lp/loop.hpp"

#include <algorithm>
#include <map>

namespace routecert {

namespace {

/// Divisible by 1 to 16, so most duals lose nothing in rounding and are written as short fractions.
constexpr int grid_per_unit = 720'720;
/// Nodes times vertices. This keeps the tree within about 2 GB, and its certificate within what the checker reads.
constexpr long most_tree_entries = 16'000'000;

/// The order of the cycle, if the arcs with x > 1/2 form one through all vertices.
template <class Number>
std::optional<std::vector<Vertex>> cycle_in(Point<Number> const& point, int n)
{
    std::vector<Vertex> next(n, none);
    for (auto const& arc : point.x)
        if (2 * arc.value > 1)
            next[arc.tail] = arc.head;
    std::vector<Vertex> order = {0};
    while (std::ssize(order) < n && next[order.back()] > 0)
        order.push_back(next[order.back()]);
    return std::ssize(order) == n && next[order.back()] == 0 ? std::optional(order) : std::nullopt;
}

std::optional<Fork> most_fractional_arc(Point<Rational> const& point)
{
    auto const arc = std::min_element(point.x.begin(), point.x.end(), [](auto const& a, auto const& b) {
        return abs(2 * a.value - 1) < abs(2 * b.value - 1);
    });
    return arc->value == 1 ? std::nullopt : std::optional(Fork{{arc->head}, {arc->tail}, 0});
}

CutModel model_below(CostGraph const& graph, Rational const& cutoff)
{
    auto model = held_karp_model(graph, 0);
    model.ceiling = cutoff;
    return model;
}

class BranchAndCut {
public:
    BranchAndCut(Result& result, Aim const& aim, Run const& run)
        : result_(result), aim_(aim), run_(run), view_(run), graph_(view_.graph()),
          cutoff_(result.has_solution ? result.solution.cost : cycle_ceiling(graph_)),
          model_(model_below(graph_, cutoff_)), master_(graph_, model_), rule_(graph_),
          separator_([n = graph_.vertex_count()](auto const& point) { return subtour_cuts(n, point); })
    {
    }

    void search()
    {
        solve(0, std::get<Dual>(result_.bound.parts.front()));
        while (!closes(tree_.value()) && !is_enough(tree_.value())) {
            run_.report({"branching", tree_.size(), 0, tree_.value(),
                         result_.has_solution ? std::optional(cutoff_) : std::nullopt});
            if (should_stop() || long(tree_.size()) * graph_.vertex_count() > most_tree_entries || !branch())
                break;
        }
        if (!result_.has_solution && closes(tree_.value()))
            throw no_hamiltonian_solution(run_.instance, "branch and cut has ruled them all out");
        if (auto value = round_up(tree_.value(), run_.unit()); value > result_.bound.value) {
            result_.bound = std::move(tree_).bound();
            result_.bound.value = std::move(value);
            result_.bound.unit = run_.unit();
        }
        run_.ledger.ensure_at_most(Lemma::tree_bound, result_.bound.value, cutoff_);
    }

private:
    /// False if a stop cuts it short.
    bool branch()
    {
        run_.ledger.reach(Branch::tour_fork);
        return tree_.branch(std::move(forks_.extract(tree_.lowest_leaf()).mapped()),
                            [&](int child, Dual const& parent) { solve(child, parent); });
    }

    bool closes(Rational const& value) const { return round_up(value, run_.unit()) >= cutoff_; }

    bool is_enough(Rational const& value) const
    {
        auto const enough = aim_.enough_bound(result_, run_.options);
        return enough && std::max(round_up(value, run_.unit()), result_.bound.value) >= *enough;
    }

    template <class Number>
    void try_cycle(std::optional<Point<Number>> const& point)
    {
        if (auto const order = point ? cycle_in(*point, graph_.vertex_count()) : std::nullopt)
            if (auto solution = view_.solution(*order); solution.cost < cutoff_) {
                cutoff_ = solution.cost;
                result_.offer(std::move(solution));
            }
    }

    /// Gives the node its proof, and a fork unless the proof closes it.
    void solve(int node, Dual const& parent)
    {
        std::vector<CutRow> rows;
        for (auto const& [fork, high] : tree_.decisions(node))
            rows.push_back(fork_row(*fork, high, static_cast<int>(rows.size())));
        auto const depth = rows.size();
        master_.keep_only_blocks(rows);
        for (auto const& set : parent.sets)
            if (set.members.size() > 1)
                rows.push_back({set.members});
        master_.add_rows(rows);

        run_.ledger.ensure(Lemma::leaf_settled, settle_roughly(node, depth) || settle_exactly(node, depth));
    }

    bool settle_roughly(int node, std::size_t depth)
    {
        if (!follow_guide(master_, separator_.guess))
            return false;
        auto const point = master_.point(master_.guide().primal());
        try_cycle(point);
        auto const dual = rounded_dual(master_, run_.unit() / grid_per_unit);
        return dual && settle(node, depth, *dual, [&] { return point ? rule_.choose(*point, master_) : std::nullopt; });
    }

    bool settle_exactly(int node, std::size_t depth)
    {
        run_.ledger.reach(Branch::exact_leaf);
        auto const optimum = finish_exactly(master_, separator_, run_.ledger);
        try_cycle(optimum.point);
        return settle(node, depth, optimum.dual(),
                      [&] { return optimum.point ? most_fractional_arc(*optimum.point) : std::nullopt; });
    }

    /// False if the dual does not close the node and there is nothing to branch on.
    bool settle(int node, std::size_t depth, CutDual const& feasible, auto choose_fork)
    {
        auto dual = Dual::of(feasible);
        dual.multipliers.resize(depth);
        auto value = 2 * sum_over(feasible.sets, &WeightedSet::y);
        for (auto const& [row, weight] : feasible.blocks)
            value += row->need * (dual.multipliers[row->label] = row->sign * weight);
        if (!closes(value)) {
            auto fork = choose_fork();
            if (!fork)
                return false;
            forks_.emplace(node, std::move(*fork));
        }
        tree_.prove(node, std::move(dual), std::move(value));
        return true;
    }

    Result& result_;
    Aim const& aim_;
    Run const& run_;
    TourView view_;
    CostGraph const& graph_;
    Rational cutoff_; // the cost to beat
    CutModel model_;
    Master master_;
    BranchingRule rule_;
    Separator separator_;
    SearchTree tree_;
    std::map<int, Fork> forks_; // for the open leaves
};

} // namespace

void require_provable(Instance const& instance)
{
    bool const on_vertices = instance.problem == Problem::atsp || instance.problem == Problem::steiner_cycle;
    bool const on_one_way_links = instance.problem == Problem::rural_postman && !has_two_way_task(instance);
    if (!on_vertices && !on_one_way_links)
        throw InputError(
            "optimality can be proved for atsp, steiner-cycle, and rural-postman without two-way required links");
}

void prove_optimal(Result& result, Aim const& aim, Run const& run)
{
    BranchAndCut(result, aim, run).search();
}

} // namespace routecert
