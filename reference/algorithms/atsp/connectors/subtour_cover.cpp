#include "algorithms/atsp/connectors/subtour_cover.hpp"

#include "algorithms/atsp/connectors/core_plan.hpp"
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

/// How often the arcs enter one vertex at most, among the vertices that count.
int most_entries(Digraph const& graph, ArcMultiset const& arcs, std::function<bool(Vertex)> const& counts)
{
    std::map<Vertex, int> entries;
    int most = 0;
    for (Arc const arc : arcs)
        if (Vertex const head = graph.head(arc); counts(head))
            most = std::max(most, ++entries[head]);
    return most;
}

/// Gives z a forced helper vertex in a part where no vertex can be forced.
using CoreStep = std::function<void(SplitCirculation& z, VertexSet const& part, VertexSet const& core)>;

/// The steps that both covers share, with all their contracts but those on cost and degree.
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

/// The bounds on the entries rest on these caps. A cover rarely shows that one is missing, so z itself is checked.
void ensure_caps(VertebratePair const& pair, SplitCirculation const& z, VertexSet const& part, Ledger& ledger)
{
    for (Vertex const vertex : part) {
        auto const through = [&](int level) { return z.throughput(SplitCirculation::copy(vertex, level)); };
        ledger.ensure_at_most(Lemma::plan_upper_cap, through(SplitCirculation::upper), Rational(1, 2));
        ledger.ensure_at_most(Lemma::plan_lower_cap, through(SplitCirculation::lower), pair.inflow(vertex));
    }
}

void ensure_few_entries(VertebratePair const& pair, ArcMultiset const& cover, Ledger& ledger)
{
    auto const is_tight = [&](Vertex vertex) { return !pair.on_backbone(vertex) && pair.inflow(vertex) == 1; };
    ledger.ensure_at_most(Lemma::priced_cover_entries, most_entries(pair.graph, cover, is_tight), 4);
    for (auto const& component : euler_tours(pair.graph, cover))
        if (!pair.meets_backbone(component))
            ledger.ensure_at_most(Lemma::priced_cover_degree, most_entries(pair.graph, component, is_tight), 2);
}

} // namespace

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

ArcMultiset priced_cover(VertebratePair const& pair, ArcMultiset const& partial, Ledger& ledger)
{
    ledger.ensure(Lemma::arc_costs, pair.costs.size() == pair.x.size() &&
                                        std::ranges::all_of(pair.costs, [](Rational const& c) { return c >= 0; }));

    auto const force_relay = [&](SplitCirculation& z, VertexSet const& part, VertexSet const& core) {
        auto const plan = plan_core(pair, z, part, core, ledger);
        z.replace(part, core, plan.inside, plan.bypass);
        ensure_caps(pair, z, part, ledger);
    };
    auto const [cover, paid] = cover_by_rounding(pair, partial, force_relay, ledger);

    ledger.ensure(Lemma::priced_cover_cost, pair.cost(cover) <= paid); // the prices pay for the relays' paths
    ledger.ensure_at_most(Lemma::priced_cover_cost, paid, 2 * pair.fractional_cost(indices(pair.graph.arc_count())));
    ensure_few_entries(pair, cover, ledger);
    return cover;
}

} // namespace routecert
