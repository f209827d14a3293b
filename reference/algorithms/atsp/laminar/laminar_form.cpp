#include "algorithms/atsp/laminar/laminar_form.hpp"

#include "base/stopping.hpp"
#include "graph/components.hpp"

#include <map>

namespace routecert {

namespace {

struct SmallerFirst {
    bool operator()(VertexSet const& a, VertexSet const& b) const
    {
        return a.size() != b.size() ? a.size() < b.size() : a < b;
    }
};
using Weights = std::map<VertexSet, Rational, SmallerFirst>;

Weights weights_of(std::vector<WeightedSet> const& sets)
{
    Weights weights;
    for (auto const& [members, y] : sets)
        if (y != 0)
            weights[members] += y;
    return weights;
}

std::vector<WeightedSet> sets_of(Weights const& weights)
{
    return mapped(weights, [](auto const& entry) { return WeightedSet{entry.first, entry.second}; });
}

bool cross(VertexSet const& first, VertexSet const& second)
{
    auto const shared = intersection(first, second).size();
    return 0 < shared && shared < std::min(first.size(), second.size());
}

bool is_plain_cut(PricedRow const& priced)
{
    auto const& row = priced.row;
    return priced.y > 0 && row.need == 1 && row.extras.empty() && !row.equation && !row.is_block();
}

void ensure_strongly_laminar(LaminarInstance const& instance, Ledger& ledger)
{
    auto const& graph = instance.graph;
    ledger.ensure(Lemma::laminar_family, instance.family.is_laminar());
    for (auto const& [members, y] : instance.family.sets()) {
        checkpoint();
        ledger.ensure(Lemma::laminar_strong,
                      members.size() == 1 || strong_components(induced(graph, members).graph).size() == 1);
        ledger.ensure_equal(Lemma::laminar_tight, crossing(graph, instance.x, members), 2);
    }
}

} // namespace

std::vector<WeightedSet> uncross(std::vector<WeightedSet> const& sets, Ledger& ledger)
{
    auto pending = weights_of(sets);
    Weights laminar;
    while (!pending.empty()) {
        checkpoint();
        auto node = pending.extract(pending.begin());
        auto const& members = node.key();
        auto& y = node.mapped();
        auto other =
            members.size() == 1 ? laminar.end() : laminar.lower_bound({none, none}); // past the single vertices
        while (y > 0 && other != laminar.end()) {
            if (!cross(members, other->first)) {
                ++other;
                continue;
            }
            ledger.reach(Branch::uncrossing);
            Rational const moved = std::min(y, other->second);
            pending[difference(members, other->first)] += moved;
            pending[difference(other->first, members)] += moved;
            y -= moved;
            if ((other->second -= moved) == 0)
                other = laminar.erase(other);
        }
        if (y > 0)
            laminar[members] += y;
    }
    return sets_of(laminar);
}

CutDual connect_strongly(Digraph const& support, std::vector<Rational> const& x, CutDual dual, Ledger& ledger)
{
    auto const given = weights_of(dual.sets);
    ledger.ensure(Lemma::tight_sets, is_positive_circulation(support, x) &&
                                         LaminarFamily(support.vertex_count(), sets_of(given)).is_laminar());
    Weights strong;
    for (auto const& [members, y] : given) {
        ledger.ensure(Lemma::tight_sets, crossing(support, x, members) == 2);
        if (members.size() == 1) {
            strong[members] += y;
            continue;
        }
        auto const core = translate(first_source_component(induced(support, members).graph), members);
        if (core != members) {
            ledger.ensure(Lemma::tight_sets, crossing(support, x, core) >= 2);
            ledger.reach(Branch::strong_repair);
        }
        for (Vertex const vertex : difference(members, core))
            dual.potentials[vertex] -= y;
        strong[core] += y;
    }
    return {std::move(dual.potentials), sets_of(strong)};
}

LaminarForm strongly_laminar_form(CostGraph const& graph, CutOptimum const& optimum, Ledger& ledger)
{
    ledger.ensure(Lemma::plain_rows, optimum.point && std::ranges::all_of(optimum.rows, is_plain_cut));
    CutDual bound{optimum.potentials, uncross(optimum.dual().sets, ledger)};
    ledger.ensure(Lemma::uncrossed_dual, overpriced_arcs(graph, bound).empty());

    Digraph support(graph.vertex_count());
    std::vector<Rational> x;
    for (auto const& arc : optimum.point.value().x) {
        support.add_arc(arc.tail, arc.head);
        x.push_back(arc.value);
    }
    auto strong = connect_strongly(support, x, bound, ledger);
    LaminarInstance instance(support, std::move(x), LaminarFamily(graph.vertex_count(), std::move(strong.sets)));

    ensure_strongly_laminar(instance, ledger);
    ledger.ensure_equal(Lemma::laminar_value, instance.lp(), optimum.value);
    for (Arc arc = 0; arc < support.arc_count(); ++arc) {
        Vertex const tail = support.tail(arc);
        Vertex const head = support.head(arc);
        ledger.ensure_equal(Lemma::laminar_costs,
                            instance.costs[arc] + strong.potentials[head] - strong.potentials[tail],
                            graph.cost(graph.find(tail, head)));
    }
    return {std::move(bound), std::move(instance), std::move(strong.potentials)};
}

} // namespace routecert
