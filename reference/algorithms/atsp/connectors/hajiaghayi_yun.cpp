#include "algorithms/atsp/connectors/hajiaghayi_yun.hpp"

#include "exact/arithmetic.hpp"

namespace routecert {

HajiaghayiYunRules::HajiaghayiYunRules(Passages const& passages, Ledger& ledger)
    : passages_(passages), pair_(passages.pair()), ledger_(ledger)
{
    // The search cannot know a circuit's passages in advance, so it reckons with the dearest.
    auto const& graph = pair_.graph;
    auto dearest =
        mapped(indices(graph.vertex_count()), [&](Vertex at) { return passages.mass(at) + passages.diameter(at); });
    // Its circuits must avoid the backbone. So an arc there costs more than all budgets together, and no slack pays it.
    auto const& vertices = pair_.off_backbone();
    auto const prohibitive = (budget_rate() / (1 - least_gain()) + least_gain()) * total(dearest, vertices) + 1;
    for (Arc const arc : indices(graph.arc_count()))
        search_costs_.push_back(
            pair_.meets_backbone({arc}) ? prohibitive : (dearest[graph.tail(arc)] + dearest[graph.head(arc)]) / 2);

    if (vertices.empty())
        return;
    share_ = least_gain() * total(dearest, vertices) / vertices.size();
    least_budget_ = budget({}, {vertices.front()});
    for (Vertex const vertex : vertices)
        least_budget_ = std::min(least_budget_, budget({}, {vertex}));
}

Rational HajiaghayiYunRules::eta()
{
    return budget_rate() / (1 - least_gain()) + 2 * budget_rate() / (budget_rate() - 1) + least_gain() / theta();
}

Rational HajiaghayiYunRules::price(Vertex vertex, Rational const& reach) const
{
    return passages_.mass(vertex) + std::max(theta() * passages_.diameter(vertex), reach);
}

HajiaghayiYunRules::Bill HajiaghayiYunRules::bill(std::vector<Path> const& circuits) const
{
    Bill result;
    for (auto const& circuit : circuits)
        for (std::size_t place = 0; place < circuit.size(); ++place) {
            Vertex const vertex = pair_.graph.head(circuit[place]);
            auto const amount = price(vertex, passages_.after(circuit, place).reach);
            if (amount > price(vertex, 0))
                ledger_.reach(Branch::above_floor);
            result.paid += amount;
            result.highest[vertex] = std::max(result.highest[vertex], amount);
        }
    return result;
}

Rational HajiaghayiYunRules::highest_prices(Bill const& bill, VertexSet const& vertices) const
{
    Rational result;
    for (Vertex const vertex : vertices) {
        auto const highest = bill.highest.find(vertex);
        result += highest != bill.highest.end() ? highest->second : price(vertex, 0);
    }
    return result;
}

Rational HajiaghayiYunRules::budget(Bill const& bill, VertexSet const& vertices) const
{
    return budget_rate() / (1 - least_gain()) * highest_prices(bill, vertices) + vertices.size() * share_;
}

Rational HajiaghayiYunRules::slack(std::vector<Path> const& circuits) const
{
    auto const owed = bill(circuits);
    return budget(owed, vertices_of(pair_.graph, concatenated(circuits))) - owed.paid;
}

Start HajiaghayiYunRules::start(std::vector<Path> const& circuits) const
{
    auto const appraise = [&](Piece& piece) {
        auto const owed = bill(piece.circuits);
        piece.budget = budget(owed, piece.vertices);
        piece.slack = piece.budget - owed.paid;
    };
    return {pair_, circuits, appraise};
}

std::vector<Path> HajiaghayiYunRules::split(Path const& component) const
{
    // A second copy of a circuit connects nothing more. Begun at their lowest arcs, copies are equal.
    auto distinct = circuits(pair_.graph, component);
    for (auto& circuit : distinct)
        std::rotate(circuit.begin(), std::ranges::min_element(circuit), circuit.end());
    std::ranges::sort(distinct);
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    return distinct;
}

std::optional<Start> HajiaghayiYunRules::better_start(Start const& start, std::vector<Path> const& walks) const
{
    auto const rate = budget_rate();
    for (auto const& circuit : walks) {
        auto const vertices = vertices_of(pair_.graph, circuit);
        auto const& piece = start[start.indices_meeting(vertices).front()];
        auto const owed = bill({circuit});
        auto const to_beat = piece.slack + least_gain() * budget(owed, difference(vertices, piece.vertices));

        auto grown = piece.circuits;
        grown.push_back(circuit);
        if (slack(grown) > to_beat) {
            ledger_.reach(Branch::hajiaghayi_yun_restart_a);
            return restart(start, circuit, std::move(grown));
        }
        if (slack({circuit}) > to_beat) {
            ledger_.reach(Branch::hajiaghayi_yun_restart_b);
            return restart(start, circuit, {circuit});
        }
        ledger_.ensure_at_most(Lemma::circuit_slack, (rate - 1) * owed.paid, piece.slack);
        ledger_.ensure_at_most(Lemma::circuit_share, owed.paid,
                               rate / (rate - 1) * highest_prices(owed, intersection(vertices, piece.vertices)));
    }
    return std::nullopt;
}

Start HajiaghayiYunRules::restart(Start const& start, Path const& circuit, std::vector<Path> better) const
{
    auto const vertices = vertices_of(pair_.graph, circuit);
    auto const met = start.indices_meeting(vertices);
    auto const owed = bill({circuit});
    Rational at_stake; // ℓ_C(V(C) − W̃_i) + Σ σ_j
    for (int const index : std::span(met).subspan(1)) {
        auto const& piece = start[index];
        auto const shared = budget(owed, intersection(piece.vertices, vertices));
        at_stake += shared + piece.slack;
        bool const keep = piece.slack >= shared;
        if (keep)
            append(better, piece.circuits);
        if (!piece.circuits.empty())
            ledger_.reach(keep ? Branch::hajiaghayi_yun_keep : Branch::hajiaghayi_yun_drop);
    }
    append(better, start.circuits_without(met));

    auto next = this->start(better);
    ledger_.ensure_at_most(Lemma::restart_gain, start[met.front()].slack + least_gain() / 2 * at_stake,
                           next[next.index(vertices.front())].slack);
    ledger_.ensure_at_most(Lemma::least_slack, least_budget_, next[next.size()].slack);
    auto const potential = slack_potentials(start, next);
    ledger_.ensure_less(Lemma::restart_potential, potential.left + power(least_budget_, potential_exponent),
                        potential.right);
    return next;
}

RoutedConnection HajiaghayiYunRules::routes(Connection const& connection) const
{
    RoutedConnection result;
    for (auto const& round : connection.rounds) {
        if (round.restarts)
            result.circuits.clear();
        append(&round == &connection.rounds.back() ? result.last_cover : result.circuits, round.kept);
        append(result.circuits, round.cheap);
    }
    ledger_.ensure(Lemma::circuits_paid, pair_.is_partial_solution(concatenated(result.circuits)));
    auto const owed = bill(result.circuits);
    ledger_.ensure_at_most(Lemma::circuits_paid, owed.paid, eta() * highest_prices(owed, pair_.off_backbone()));
    ledger_.ensure_at_most(Lemma::last_cover, pair_.cost(concatenated(result.last_cover)), 2 * pair_.lp());
    return result;
}

} // namespace routecert
