#include "algorithms/atsp/step.hpp"

#include "algorithms/atsp/connectors/hajiaghayi_yun.hpp"
#include "algorithms/atsp/laminar/contraction.hpp"

namespace routecert {

namespace {

/// What a step's backbone costs, less what its roots save the rest of the step.
Rational step_score(LaminarInstance const& instance, Step const& step, Connector const& connector)
{
    return instance.cost(step.backbone.value_or(Path{})) -
           (connector.factor() - 2) * coverage(instance, step.region, step.roots);
}

/// The score is at most −(α − 2)·max(A_W, credit_W). Its negative term changes sides, so that the ledger has a ratio.
void ensure_score(LaminarInstance const& instance, Step const& step, Connector const& connector, Ledger& ledger)
{
    auto const rate = connector.factor() - 2;
    ledger.ensure_at_most(Lemma::loop_score,
                          instance.cost(step.backbone.value_or(Path{})) +
                              rate * std::max(step.passage_reach, step.region.credit),
                          rate * coverage(instance, step.region, step.roots));
}

/// For the engines that charge each passage for the worst case. Each missed set then begins with a backbone of its own.
std::vector<Step> connect_and_lift(LaminarInstance const& instance, Step& step, Contraction const& contraction,
                                   Connector const& connector, Ledger& ledger)
{
    step.connection = connect(contraction.pair, connector, ledger);
    step.lifted = lift(instance, contraction, step.connection.arcs, ledger);
    return mapped(contraction.missed,
                  [&](Region const& region) { return step_with_backbone(instance, region, {}, connector, ledger); });
}

/// Lifts H and F apart, since each has its own way to be paid for. `widest` holds the passages that attain the A_L.
ArcMultiset lift_routes(LaminarInstance const& instance, Passages const& passages, RoutedConnection const& routes,
                        std::vector<Passage> const& widest, Connector const& connector, Ledger& ledger)
{
    auto const eta = HajiaghayiYunRules::eta();
    Rational for_circuits;
    Rational for_cover = 2 * passages.pair().lp();
    for (Vertex const vertex : passages.pair().off_backbone()) {
        auto const& reach = widest[vertex].reach;
        auto const credit = passages.credit(vertex);
        auto const charged = std::max(HajiaghayiYunRules::theta() * passages.diameter(vertex), reach);
        auto const excess = std::max<Rational>(0, reach - credit);
        if (excess > 0)
            ledger.reach(Branch::above_credit);
        for_circuits += eta * (passages.mass(vertex) + charged);
        for_cover += 4 * excess;
        ledger.ensure_at_most(Lemma::missed_set_balance,
                              2 * credit + eta * charged + 4 * excess + 2 * passages.diameter(vertex),
                              (connector.factor() - 2) * std::max(reach, credit));
    }
    auto lifted = passages.lift(routes.circuits);
    auto const cover = passages.lift(routes.last_cover);
    ledger.ensure_at_most(Lemma::lifted_circuits, instance.cost(lifted), for_circuits);
    ledger.ensure_at_most(Lemma::lifted_cover, instance.cost(cover), for_cover);
    append(lifted, cover);
    return lifted;
}

/// A missed set is completed from the widest passage through it, which is paid for, unless its own loop scores better.
Step step_after_passage(LaminarInstance const& instance, Region const& region, Passage const& widest,
                        Connector const& connector, Ledger& ledger)
{
    Step inherited{.region = region, .roots = widest.vertices};
    auto fresh = step_with_backbone(instance, region, {}, connector, ledger);
    bool const inherits = step_score(instance, inherited, connector) <= step_score(instance, fresh, connector);
    ledger.reach(inherits ? Branch::inherited_passage : Branch::widest_loop);
    auto step = inherits ? std::move(inherited) : std::move(fresh);
    step.passage_reach = widest.reach;
    ensure_score(instance, step, connector, ledger);
    return step;
}

void ensure_contracted_value(Step const& step, Passages const& passages, Ledger& ledger)
{
    // cov(R) + Σ 2y_L is value(W) without the value(L), since each set inside W meets R or lies in a missed set.
    auto const& pair = passages.pair();
    auto expected = step.region.extra() + step.region.value;
    for (Vertex const vertex : pair.off_backbone())
        if (auto const* const missed = passages.missed(vertex))
            expected += missed->credit - missed->value;
    ledger.ensure_equal(Lemma::contracted_value, pair.fractional_cost(indices(pair.graph.arc_count())), expected);
}

std::vector<Step> connect_by_passages(LaminarInstance const& instance, Step& step, Contraction const& contraction,
                                      Connector const& connector, Ledger& ledger)
{
    Passages const passages(instance, step.region, contraction, ledger);
    ensure_contracted_value(step, passages, ledger);
    HajiaghayiYunRules const rules(passages, ledger);
    step.connection = connect(contraction.pair, rules, ledger);
    step.routes = rules.routes(step.connection);

    auto walks = step.routes.circuits;
    append(walks, step.routes.last_cover);
    auto const widest = passages.widest(walks);
    step.lifted = lift_routes(instance, passages, step.routes, widest, connector, ledger);
    step.paths = passages.paths();

    std::vector<Step> below;
    for (Vertex const vertex : contraction.pair.off_backbone())
        if (auto const* const missed = passages.missed(vertex))
            below.push_back(step_after_passage(instance, *missed, widest[vertex], connector, ledger));
    return below;
}

/// Gives the arcs of J the numbers that they have in the laminar instance.
void restore_arc_numbers(Step& step, std::vector<Arc> const& original)
{
    auto const restore = [&](ArcMultiset& arcs) { arcs = translate(arcs, original); };
    restore(step.connection.arcs);
    std::ranges::for_each(step.routes.circuits, restore);
    std::ranges::for_each(step.routes.last_cover, restore);
    for (auto& round : step.connection.rounds) {
        restore(round.cover);
        restore(round.arcs);
        for (auto* const walks : {&round.useful, &round.kept, &round.cheap})
            std::ranges::for_each(*walks, restore);
    }
}

} // namespace

Step step_with_backbone(LaminarInstance const& instance, Region region, VertexSet const& stops,
                        Connector const& connector, Ledger& ledger)
{
    std::vector<Vertex> corners = {region.first, region.last};
    append(corners, stops);
    Path backbone;
    for (std::size_t i = 0; i < corners.size(); ++i)
        append(backbone,
               engine_path(instance, region, corners[i], corners[(i + 1) % corners.size()], connector, ledger));
    auto vertices = as_set(vertices_along(instance.graph, region.first, backbone));
    auto const covered = coverage(instance, region, vertices);
    ledger.ensure_at_most(stops.empty() ? Lemma::backbone_cost : Lemma::rooted_backbone, instance.cost(backbone),
                          corners.size() * covered);
    ledger.ensure_at_most(Lemma::backbone_diameter, region.diameter, covered);
    Step step{std::move(region), std::move(vertices), std::move(backbone)};
    if (connector.keeps_passages() && stops.empty())
        ensure_score(instance, step, connector, ledger);
    return step;
}

std::vector<Step> connect_step(LaminarInstance const& instance, Step& step, Connector const& connector, Ledger& ledger)
{
    ledger.ensure(Lemma::step_roots, !step.roots.empty() && std::ranges::includes(step.region.members, step.roots));
    // The outside vertex alone needs no visit. Only the worst-case engines' tours, as published, still pay it one.
    if (step.roots == step.region.members && (connector.keeps_passages() || !step.backbone))
        return {};
    auto const contraction = contract(instance, step.region, step.roots, connector, ledger);
    auto below = (connector.keeps_passages() ? connect_by_passages : connect_and_lift)(instance, step, contraction,
                                                                                       connector, ledger);
    restore_arc_numbers(step, contraction.original);
    return below;
}

} // namespace routecert
