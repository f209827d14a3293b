#include "algorithms/atsp/connectors/subtour_cover.hpp"

#include "algorithms/atsp/connectors/witness_flow.hpp"

#include <map>

namespace routecert {

namespace {

bool leaves_every_part(Digraph const& graph, Partition const& parts, ArcMultiset const& cover)
{
    std::vector<bool> left(parts.size());
    for (Arc const arc : cover)
        if (int const part = parts.class_of[graph.tail(arc)]; part != none && part != parts.class_of[graph.head(arc)])
            left[part] = true;
    return std::find(left.begin(), left.end(), false) == left.end();
}

} // namespace

int most_entries(Digraph const& graph, ArcMultiset const& arcs, std::function<bool(Vertex)> const& counts)
{
    std::map<Vertex, int> entries;
    int most = 0;
    for (Arc const arc : arcs)
        if (Vertex const head = graph.head(arc); counts(head))
            most = std::max(most, ++entries[head]);
    return most;
}

RoundedCover cover_by_rounding(VertebratePair const& pair, ArcMultiset const& partial, CoreStep const& force_helper,
                               Ledger& ledger)
{
    ledger.ensure(Lemma::vertebrate_pair,
                  is_positive_circulation(pair.graph, pair.x) && pair.backbone_meets_all_sets());
    ledger.ensure(Lemma::partial_solution, pair.is_partial_solution(partial));

    auto const parts = pair.parts(partial);
    auto const witness = witness_flow(pair, parts, ledger);
    SplitCirculation split(pair, parts, witness, ledger);
    for (auto const& part : parts.classes)
        if (!split.force_vertex(part))
            force_helper(split, part, split.core_of(part));
    auto rounded = split.round_doubled();
    auto const& cover = rounded.arcs;

    ledger.ensure(Lemma::cover_balanced, is_balanced(pair.graph, cover));
    ledger.ensure(Lemma::cover_crosses, leaves_every_part(pair.graph, parts, cover));
    for (auto const& component : euler_tours(pair.graph, cover))
        if (!pair.meets_backbone(component))
            for (Arc const arc : component)
                ledger.ensure(Lemma::cover_local, pair.is_local(arc));
    return rounded;
}

ArcMultiset subtour_cover(VertebratePair const& pair, ArcMultiset const& partial, Ledger& ledger)
{
    auto cover = cover_by_rounding(pair, partial, &SplitCirculation::reroute, ledger).arcs;

    ledger.ensure_at_most(Lemma::cover_cost, pair.cost(cover), 2 * pair.lp() + pair.off_backbone_mass());
    auto const has_weight = [&](Vertex vertex) { return pair.mass(vertex) > 0; };
    for (auto const& component : euler_tours(pair.graph, cover))
        if (!pair.meets_backbone(component))
            ledger.ensure_at_most(Lemma::cover_degree, most_entries(pair.graph, component, has_weight), 2);
    return cover;
}

} // namespace routecert
