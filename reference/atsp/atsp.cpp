#include "atsp/atsp.hpp"

#include "atsp/held_karp.hpp"

namespace routecert {

AtspTour solve_atsp(CostGraph const& graph, Connector const& connector, Ledger& ledger)
{
    auto form = strongly_laminar_form(graph, held_karp(graph, ledger), ledger);
    auto recursion = tour(form.instance, connector, ledger);
    auto const tours = euler_tours(form.instance.graph, recursion.arcs);
    auto walk = vertices_along(form.instance.graph, 0, tours.empty() ? Path() : tours.front());
    ledger.ensure_at_most(Lemma::atsp_factor, graph.cost_along(walk), connector.factor() * form.instance.lp());
    return {std::move(form), std::move(recursion), std::move(walk)};
}

} // namespace routecert
