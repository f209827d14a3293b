/// The connector of Vygen's preprint (arXiv 2603.14334), with γ = 12/5 and ε = 1/50, which give η < 7.
/// With M = mass(off B), the budget is ℓ(v) = max(γ·2y_v, ε·M/n), and pieces go by decreasing slack.
/// Proofs: proofs-notes/vygen-restart.md, proofs-notes/vygen-cost.md.
#pragma once

#include "algorithms/atsp/connectors/connector.hpp"
#include "algorithms/atsp/connectors/subtour_cover.hpp"

namespace routecert {

class VygenRules final : public ConnectorRules {
public:
    VygenRules(VertebratePair const& pair, Ledger& ledger);

    static Rational gamma() { return {12, 5}; }
    static Rational epsilon() { return {1, 50}; }

    Start start(ArcMultiset const& arcs) const { return {pair_, budgets_, arcs, &Piece::slack}; }
    Start empty_start() const override { return start({}); }
    ArcMultiset cover(ArcMultiset const& partial) const override { return subtour_cover(pair_, partial, ledger_); }
    std::span<Rational const> search_costs() const override { return pair_.costs; }
    std::vector<Path> split(Path const& component) const override { return circuits(pair_.graph, component); }
    std::optional<Start> better_start(Start const& start, std::vector<Path> const& walks) const override;
    Rational circuit_limit(Piece const& piece) const override { return piece.slack; }
    void note_cheap_circuit() const override { ledger_.reach(Branch::vygen_cheap_circuit); }

    /// Requires  D = `better` is connected, balanced, local and off the backbone, and leaves W̃ = W̃_ind(D)
    ///           [vygen-shape]; and slack(D) > slack(W̃) + ε·ℓ(V(D) − W̃) [vygen-gain].
    /// Ensures   all slacks are at least 0, and Σ slack^100 has risen.
    Start restart(Start const& start, ArcMultiset const& better) const;

private:
    VertebratePair const& pair_;
    Ledger& ledger_;
    std::vector<Rational> budgets_;
};

} // namespace routecert
