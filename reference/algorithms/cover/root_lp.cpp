#include "algorithms/cover/root_lp.hpp"

#include "algorithms/atsp/held_karp.hpp"
#include "algorithms/cover/rooted_cover.hpp"

#include <utility>

namespace routecert {

namespace {

// Labels of rows. A decision's label is its depth, and a single vertex has none.
constexpr int rooted_label = -2;
constexpr int count_label = -3;

/// sign·z(members) ≥ need
CutRow root_count(VertexSet const& members, int sign, int need, int label)
{
    CutRow row{.need = need, .label = label};
    for (Vertex const vertex : members)
        row.extras.push_back({vertex, sign});
    return row;
}

CutRow enter_or_root(VertexSet const& members)
{
    auto row = root_count(members, 1, 1, rooted_label);
    row.members = members;
    return row;
}

/// 2·Σ y + 2·Σ{μ : high} − 2·(the most that an allowed root set can save).
Rational proven_value(Dual const& dual, VertexSet const& fixed, std::vector<SearchTree::Decision> const& decisions,
                      int k)
{
    Rational half;
    std::vector<Rational> saving(dual.potentials.size()); // w
    for (auto const& set : dual.sets) {
        half += set.y;
        for (Vertex const vertex : set.members)
            saving[vertex] += set.rooted ? set.y : 0;
    }
    for (std::size_t depth = 0; depth < decisions.size(); ++depth) {
        auto const& [fork, high] = decisions[depth];
        half += high ? dual.multipliers[depth] : 0;
        for (Vertex const vertex : fork->members)
            saving[vertex] += high ? dual.multipliers[depth] : -dual.multipliers[depth];
    }
    for (Vertex const root : fixed)
        half -= std::exchange(saving[root], 0);
    std::sort(saving.rbegin(), saving.rend());
    for (std::size_t i = 0; i + fixed.size() < std::size_t(k) && saving[i] > 0; ++i)
        half -= saving[i];
    return 2 * half;
}

} // namespace

RootRelaxation relax_roots(VertexSet const& fixed, std::vector<SearchTree::Decision> const& decisions, Dual const& hint,
                           Rational const& cutoff, Run const& run)
{
    int const n = run.instance.n;
    int const k = effective_k(run.instance);
    auto model = held_karp_model(run.network);
    model.ceiling = cutoff;
    model.extra_costs.resize(n);
    model.rows.push_back(root_count(indices(n), -1, -k, count_label));
    for (Vertex const root : fixed)
        model.rows.push_back(root_count({root}, 1, 1, count_label));
    for (int depth = 0; depth < std::ssize(decisions); ++depth) {
        auto const& [fork, high] = decisions[depth];
        model.rows.push_back(root_count(fork->members, high ? 1 : -1, high ? 1 : 0, depth));
    }
    for (auto const& set : hint.sets)
        if (set.rooted)
            model.rows.push_back(enter_or_root(set.members));

    auto const separate = [&]<class Number>(Point<Number> const& point) {
        return mapped(starved_sets(point.x, point.z, std::vector<Number>(n, 1)),
                      [&](auto const& set) { return enter_or_root(set.members); });
    };
    auto const optimum = solve_cut_lp(run.network, model, separate, run.ledger);
    auto relaxation = root_relaxation(optimum, fixed, decisions, run);
    run.ledger.ensure_at_most(Lemma::root_dual, optimum.value, relaxation.value);
    return relaxation;
}

RootRelaxation root_relaxation(CutOptimum const& feasible, VertexSet const& fixed,
                               std::vector<SearchTree::Decision> const& decisions, Run const& run)
{
    Dual dual{.potentials = feasible.potentials, .multipliers = std::vector<Rational>(decisions.size())};
    for (auto const& [row, y] : feasible.rows)
        if (row.label >= 0)
            dual.multipliers[row.label] = y;
        else if (row.label != count_label)
            dual.sets.push_back({.members = row.members, .y = y, .rooted = row.label == rooted_label});
    auto value = proven_value(dual, fixed, decisions, effective_k(run.instance));
    return {std::move(dual), std::move(value), feasible.point};
}

} // namespace routecert
