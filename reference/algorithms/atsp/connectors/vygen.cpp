#include "algorithms/atsp/connectors/vygen.hpp"

namespace routecert {

VygenRules::VygenRules(VertebratePair const& pair, Ledger& ledger)
    : pair_(pair), ledger_(ledger), budgets_(pair.graph.vertex_count())
{
    auto const least = epsilon() * pair.off_backbone_mass() / pair.graph.vertex_count();
    for (Vertex const vertex : pair.off_backbone())
        budgets_[vertex] = std::max(gamma() * pair.mass(vertex), least);
}

std::optional<Start> VygenRules::better_start(Start const& start, std::vector<Path> const& walks) const
{
    for (auto const& circuit : walks) {
        auto const vertices = vertices_of(pair_.graph, circuit);
        auto const& piece = start[start.indices_meeting(vertices).front()];
        auto const cost = pair_.cost(circuit);
        if (cost > (1 + 1 / (gamma() * (1 - epsilon()) - 1)) * pair_.mass(intersection(vertices, piece.vertices))) {
            ledger_.reach(Branch::vygen_restart_a);
            auto better = piece.arcs;
            append(better, circuit);
            return restart(start, better);
        }
        if (total(budgets_, vertices) - cost >
            piece.slack + epsilon() * total(budgets_, difference(vertices, piece.vertices))) {
            ledger_.reach(Branch::vygen_restart_b);
            return restart(start, circuit);
        }
    }
    return std::nullopt;
}

Start VygenRules::restart(Start const& start, ArcMultiset const& better) const
{
    ledger_.ensure(Lemma::vygen_shape, pair_.is_local_subtour(better));
    auto const vertices = vertices_of(pair_.graph, better);
    auto const met = start.indices_meeting(vertices);
    auto const& first = start[met.front()];
    auto const beyond = difference(vertices, first.vertices);
    ledger_.ensure(Lemma::vygen_shape, !beyond.empty());
    ledger_.ensure_less(Lemma::vygen_gain, first.slack + epsilon() * total(budgets_, beyond),
                        total(budgets_, vertices) - pair_.cost(better));

    ArcMultiset arcs;
    if (std::all_of(pair_.off_backbone().begin(), pair_.off_backbone().end(),
                    [&](Vertex vertex) { return first.slack < budgets_[vertex]; })) {
        ledger_.reach(Branch::vygen_delete_only);
        arcs = start.arcs_without({met.front()});
    } else {
        std::vector<int> deleted;
        for (int const index : met) {
            auto const inside = total(budgets_, intersection(start[index].vertices, vertices));
            bool const drop = inside > start[index].slack || inside == start[index].budget; // within D, it adds nothing
            if (drop)
                deleted.push_back(index);
            if (!start[index].arcs.empty())
                ledger_.reach(drop ? Branch::vygen_drop : Branch::vygen_keep);
        }
        arcs = start.arcs_without(deleted);
        append(arcs, better);
    }

    auto next = this->start(arcs);
    for (int index = 1; index <= next.size(); ++index)
        if (auto const& piece = next[index]; !piece.arcs.empty())
            ledger_.ensure_at_most(Lemma::vygen_start, pair_.cost(piece.arcs), piece.budget);
    auto const potential = slack_potentials(start, next);
    ledger_.ensure_less(Lemma::vygen_potential, potential.left, potential.right);
    return next;
}

} // namespace routecert
