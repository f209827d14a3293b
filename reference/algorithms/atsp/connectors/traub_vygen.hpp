/// The connector of Traub and Vygen (arXiv 1912.00670), with η = 14 + ε. With ε' = ε/(15 + 1/6) and M = mass(off B),
/// the budget is ℓ(v) = 6(1 + ε')·2y_v + ε'·M/n, and pieces go by decreasing budget.
/// Proofs: proofs-notes/traub-vygen-restart.md, proofs-notes/traub-vygen-cost.md.
#pragma once

#include "algorithms/atsp/connectors/connector.hpp"
#include "algorithms/atsp/connectors/subtour_cover.hpp"

namespace routecert {

class TraubVygenRules final : public ConnectorRules {
public:
    TraubVygenRules(VertebratePair const& pair, Rational const& epsilon, Ledger& ledger);

    Start start(ArcMultiset const& arcs) const { return {pair_, budgets_, arcs, &Piece::budget}; }
    Start empty_start() const override { return start({}); }
    ArcMultiset cover(ArcMultiset const& partial) const override { return subtour_cover(pair_, partial, ledger_); }
    std::span<Rational const> search_costs() const override { return pair_.costs; }
    std::vector<Path> split(Path const& component) const override { return {component}; }
    std::optional<Start> better_start(Start const& start, std::vector<Path> const& walks) const override;
    Rational circuit_limit(Piece const& piece) const override { return piece.budget / 6; }
    void note_cheap_circuit() const override { ledger_.reach(Branch::traub_vygen_cheap_circuit); }

    /// Requires  D = `better` is connected, balanced, local and off the backbone [traub-vygen-shape],
    ///           c(D) ≤ 2/(2 + ε')·ℓ(V(D)) [traub-vygen-light], and ℓ(V(D)) > (1 + ε')·ℓ(W̃_ind(D)) [traub-vygen-gain].
    /// Ensures   each piece has c ≤ ℓ, and the sorted list of budgets has risen lexicographically.
    Start restart(Start const& start, ArcMultiset const& better) const;

private:
    VertebratePair const& pair_;
    Ledger& ledger_;
    Rational epsilon_; // ε'
    std::vector<Rational> budgets_;
};

} // namespace routecert
