#include "algorithms/atsp/connectors/priced_cover.hpp"

#include "algorithms/atsp/connectors/core_plan.hpp"
#include "algorithms/atsp/connectors/subtour_cover.hpp"

namespace routecert {

namespace {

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
