#include "algorithms/atsp/atsp.hpp"

#include "algorithms/atsp/held_karp.hpp"

namespace routecert {

std::vector<std::vector<Vertex>> Rounding::closed_walks() const
{
    auto const& graph = form.instance.graph;
    if (recursion.arcs.empty())
        return {{0}};
    return mapped(euler_tours(graph, recursion.arcs),
                  [&](Path const& tour) { return vertices_along(graph, graph.tail(tour.front()), tour); });
}

Rounding solve_atsp(CostGraph const& graph, Connector const& connector, Ledger& ledger)
{
    return round_atsp(graph, held_karp(graph, ledger), connector, ledger);
}

Rounding round_atsp(CostGraph const& graph, CutOptimum const& optimum, Connector const& connector, Ledger& ledger)
{
    auto form = strongly_laminar_form(graph, optimum, ledger);
    auto recursion = tour(form.instance, connector, ledger);
    Rounding rounding{std::move(form), std::move(recursion)};
    ledger.ensure_at_most(Lemma::atsp_factor, graph.cost_along(rounding.closed_walks().front()),
                          connector.factor() * rounding.lp());
    return rounding;
}

} // namespace routecert
