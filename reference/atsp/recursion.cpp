#include "atsp/recursion.hpp"

#include "atsp/contraction.hpp"

#include <utility>

namespace routecert {

namespace {

/// The nice paths from u* to v* and back.
Path two_way_backbone(LaminarInstance const& instance, Region const& region, Ledger& ledger)
{
    auto backbone = nice_path(instance, region, region.first, region.last, ledger);
    append(backbone, nice_path(instance, region, region.last, region.first, ledger));
    auto const covered = coverage(instance, region, vertices_along(instance.graph, region.first, backbone));
    ledger.ensure_at_most(Lemma::backbone_cost, instance.cost(backbone), 2 * covered);
    ledger.ensure_at_most(Lemma::backbone_diameter, region.diameter, covered);
    return backbone;
}

/// Connects the region of the step at `index` to `backbone`, and appends a step for each set that this misses.
void connect_region(LaminarInstance const& instance, Connector const& connector, std::vector<Step>& steps,
                    std::size_t index, VertexSet const& backbone, Ledger& ledger)
{
    auto contraction = contract(instance, steps[index].region, backbone, ledger);
    auto connection = connect(contraction.pair, connector, ledger);
    steps[index].lifted = lift(instance, contraction, connection.arcs, ledger);

    connection.arcs = translate(connection.arcs, contraction.original);
    for (auto& round : connection.rounds) {
        round.cover = translate(round.cover, contraction.original);
        round.arcs = translate(round.arcs, contraction.original);
    }
    steps[index].connection = std::move(connection);
    for (auto& region : contraction.missed) {
        ledger.reach(Branch::recursion);
        steps[index].missed.push_back(static_cast<int>(steps.size()));
        steps.push_back({std::move(region)});
    }
}

bool is_tour(Digraph const& graph, VertexSet const& members, ArcMultiset const& arcs)
{
    if (arcs.empty())
        return members.size() == 1;
    return is_balanced(graph, arcs) && vertices_of(graph, arcs) == members && euler_tours(graph, arcs).size() == 1;
}

} // namespace

// Sets can be nested about n deep, so the steps form a work list, and the tours are put together from its end.
Recursion tour(LaminarInstance const& instance, Connector const& connector, Ledger& ledger)
{
    std::vector<Step> steps = {{measure_region(instance, none, indices(instance.graph.vertex_count()), ledger)}};
    for (std::size_t index = 0; index < steps.size(); ++index) {
        auto& step = steps[index];
        step.backbone = two_way_backbone(instance, step.region, ledger);
        auto const backbone = as_set(vertices_along(instance.graph, step.region.first, step.backbone));
        connect_region(instance, connector, steps, index, backbone, ledger);
    }

    std::vector<ArcMultiset> tours(steps.size());
    for (auto index = steps.size(); index-- > 0;) {
        auto const& [region, backbone, missed, connection, lifted] = steps[index];
        auto& arcs = tours[index] = backbone;
        append(arcs, lifted);
        for (int const inner : missed)
            append(arcs, std::exchange(tours[inner], {}));
        ledger.ensure(Lemma::recursion_tour, is_tour(instance.graph, region.members, arcs));
        ledger.ensure_at_most(Lemma::recursion_cost, instance.cost(arcs),
                              6 * region.value + (2 + connector.eta()) * (region.value - region.diameter));
    }
    return {std::move(steps), std::move(tours.front())};
}

} // namespace routecert
