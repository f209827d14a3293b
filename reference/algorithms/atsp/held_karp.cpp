#include "algorithms/atsp/held_karp.hpp"

#include "base/stopping.hpp"
#include "graph/components.hpp"
#include "lp/folding.hpp"

namespace routecert {

namespace {

/// A smaller LP is quick anyway, and unfolded it ends in a vertex, which is a tour more often.
constexpr int least_folded_vertices = 300;

} // namespace

CutModel held_karp_model(CostGraph const& graph, Vertex first_equation)
{
    CutModel model{.ceiling = walk_ceiling(graph)};
    for (Vertex vertex = 0; vertex < graph.vertex_count() && graph.vertex_count() > 1; ++vertex)
        model.rows.push_back({.members = {vertex}, .equation = first_equation != none && vertex >= first_equation});
    return model;
}

CutOptimum held_karp(CostGraph const& graph, Ledger& ledger, UnlistedArcs const* unlisted)
{
    ledger.ensure(Lemma::graph_strong, strong_components(graph).size() == 1);
    checkpoint(); // on a large matrix, setting up the LP takes long already
    auto const separate = [&](auto const& point) { return subtour_cuts(graph.vertex_count(), point); };
    auto model = held_karp_model(graph);
    model.unlisted = unlisted;
    model.folded = graph.vertex_count() >= least_folded_vertices && is_symmetric(graph) &&
                   (unlisted == nullptr || unlisted->are_symmetric());
    auto optimum = solve_cut_lp(graph, model, separate, ledger);
    ledger.ensure(Lemma::lp_primal, optimum.point.has_value());
    return optimum;
}

} // namespace routecert
