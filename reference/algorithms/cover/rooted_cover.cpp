#include "algorithms/cover/rooted_cover.hpp"

#include "algorithms/atsp/held_karp.hpp"
#include "exact/arithmetic.hpp"
#include "graph/circulation.hpp"
#include "graph/components.hpp"
#include "graph/triangles.hpp"
#include "model/walks.hpp"

namespace routecert {

namespace {

bool uses_forest(Run const& run)
{
    return !run.options.paper && effective_k(run.instance) + 4 > run.connector.factor() + 1;
}

bool is_root_set(VertexSet const& roots, Run const& run)
{
    auto const can_be_toured = [&](VertexSet const& members) {
        return members.size() > 1 && !intersection(members, roots).empty();
    };
    return std::ssize(roots) <= effective_k(run.instance) &&
           std::ranges::all_of(strong_components(run.network).classes, can_be_toured);
}

/// A cheapest integral circulation in the support that passes through each root. x is a fractional one.
ArcMultiset circulation_through(LaminarInstance const& instance, VertexSet const& roots, Ledger& ledger)
{
    // Vertex v becomes an arc from 2v to 2v + 1.
    auto const& graph = instance.graph;
    auto const plenty = sum(instance.x).ceil();
    std::vector<FlowArc> arcs;
    arcs.reserve(graph.arc_count() + graph.vertex_count());
    for (Arc arc = 0; arc < graph.arc_count(); ++arc)
        arcs.push_back({2 * graph.tail(arc) + 1, 2 * graph.head(arc), 0, plenty, instance.costs[arc]});
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex)
        arcs.push_back({2 * vertex, 2 * vertex + 1, contains(roots, vertex) ? 1 : 0, plenty, 0});
    auto const flow = cheapest_circulation(2 * graph.vertex_count(), arcs);
    ledger.ensure(Lemma::root_circulation, flow.has_value());

    ArcMultiset result;
    for (Arc arc = 0; arc < graph.arc_count(); ++arc)
        result.insert(result.end(), flow.value()[arc].to_int64().value(), arc);
    ledger.ensure_at_most(Lemma::root_circulation, instance.cost(result), instance.lp());
    return result;
}

} // namespace

int effective_k(Instance const& instance)
{
    return std::min(instance.k, instance.n / 2);
}

Rational cover_factor(Run const& run)
{
    auto const alpha = run.connector.factor();
    return uses_forest(run) ? alpha + 1 : std::max<Rational>(alpha, effective_k(run.instance) + 4);
}

RootedCover rooted_cover(VertexSet const& roots, Run const& run)
{
    run.ledger.ensure(Lemma::root_set, is_root_set(roots, run));
    auto const separate = [&](auto const& point) { return rootless_cuts(run.instance.n, roots, point); };
    auto const optimum = solve_cut_lp(run.network, held_karp_model(run.network), separate, run.ledger);
    run.ledger.ensure(Lemma::lp_primal, optimum.point.has_value());
    auto form = strongly_laminar_form(run.network, optimum, run.ledger);

    Derivation derivation{.roots = roots, .is_forest = uses_forest(run)};
    auto recursion =
        (derivation.is_forest ? rooted_forest : rooted_tours)(form.instance, roots, run.connector, run.ledger);
    if (derivation.is_forest) {
        run.ledger.reach(Branch::rooted_forest);
        derivation.circulation = circulation_through(form.instance, roots, run.ledger);
        append(recursion.arcs, derivation.circulation);
    }
    auto const& rounding = derivation.rounding.emplace(Rounding{std::move(form), std::move(recursion)});

    auto walks = mapped(rounding.closed_walks(), [&](auto const& walk) { return Walk{shortcut(run.network, walk)}; });
    run.ledger.ensure(Lemma::rooted_cover, walks.size() <= roots.size() &&
                                               std::ssize(vertices_of(rounding.form.instance.graph,
                                                                      rounding.recursion.arcs)) == run.instance.n);
    auto solution = priced(run.instance, run.network, std::move(walks));
    run.ledger.ensure_at_most(Lemma::rooted_cover, solution.cost, cover_factor(run) * optimum.value);
    return {std::move(solution), std::move(derivation)};
}

} // namespace routecert
