#include "algorithms/atsp/connectors/traub_vygen.hpp"

#include <map>

namespace routecert {

TraubVygenRules::TraubVygenRules(VertebratePair const& pair, Rational const& epsilon, Ledger& ledger)
    : pair_(pair), ledger_(ledger), epsilon_(epsilon / (15 + Rational(1, 6))), budgets_(pair.graph.vertex_count())
{
    auto const share = epsilon_ * pair.off_backbone_mass() / pair.graph.vertex_count();
    for (Vertex const vertex : pair.off_backbone())
        budgets_[vertex] = 6 * (1 + epsilon_) * pair.mass(vertex) + share;
}

std::optional<Start> TraubVygenRules::better_start(Start const& start, std::vector<Path> const& walks) const
{
    auto const index_of = [&](Path const& walk) {
        return start.indices_meeting(vertices_of(pair_.graph, walk)).front();
    };
    std::map<int, ArcMultiset> by_index; // F_i
    for (auto const& component : walks)
        append(by_index[index_of(component)], component);

    for (auto& [index, arcs] : by_index)
        if (pair_.cost(arcs) > start[index].budget) {
            ledger_.reach(Branch::traub_vygen_restart_a);
            append(arcs, start[index].arcs);
            return restart(start, arcs);
        }
    for (auto const& component : walks)
        if (total(budgets_, vertices_of(pair_.graph, component)) > (1 + epsilon_) * start[index_of(component)].budget) {
            ledger_.reach(Branch::traub_vygen_restart_b);
            return restart(start, component);
        }
    return std::nullopt;
}

Start TraubVygenRules::restart(Start const& start, ArcMultiset const& better) const
{
    ledger_.ensure(Lemma::traub_vygen_shape, pair_.is_local_subtour(better));
    auto const vertices = vertices_of(pair_.graph, better);
    auto const met = start.indices_meeting(vertices);
    auto const budget = total(budgets_, vertices);
    ledger_.ensure_at_most(Lemma::traub_vygen_light, pair_.cost(better), 2 / (2 + epsilon_) * budget);
    ledger_.ensure_less(Lemma::traub_vygen_gain, (1 + epsilon_) * start[met.front()].budget, budget);

    // A greedy knapsack: keeping a piece brings its budget outside D, and spends its budget inside D a second time.
    struct Item {
        int index;
        Rational inside;
        Rational gain_per_cost;
    };
    std::vector<Item> items;
    for (int const index : met) {
        auto const inside = total(budgets_, intersection(start[index].vertices, vertices));
        items.push_back({index, inside, (start[index].budget - inside) / inside});
    }
    std::stable_sort(items.begin(), items.end(), [](auto& a, auto& b) { return a.gain_per_cost > b.gain_per_cost; });

    auto room = epsilon_ / (2 + epsilon_) * budget;
    std::vector<int> deleted;
    for (auto const& item : items) {
        bool const drop = (room -= item.inside) < 0 || item.gain_per_cost == 0; // within D, it adds nothing
        if (drop)
            deleted.push_back(item.index);
        if (!start[item.index].arcs.empty())
            ledger_.reach(drop ? Branch::traub_vygen_drop : Branch::traub_vygen_keep);
    }
    auto arcs = start.arcs_without(as_set(deleted));
    append(arcs, better);

    auto next = this->start(arcs);
    for (int index = 1; index <= next.size(); ++index)
        if (auto const& piece = next[index]; !piece.arcs.empty())
            ledger_.ensure_at_most(Lemma::traub_vygen_start, pair_.cost(piece.arcs), piece.budget);
    int index = 1; // of the first difference
    while (index < std::min(start.size(), next.size()) && start[index].budget == next[index].budget)
        ++index;
    ledger_.ensure_less(Lemma::traub_vygen_potential, start[index].budget, next[index].budget);
    return next;
}

} // namespace routecert
