/// The connector of Hajiaghayi and Yun's preprint (arXiv 2611.18498), with γ = 12/5, δ = 1/50 and θ = 3/4. A budget
/// depends on the passages that a list of circuits D takes:
///
///     price of a passage at v = 2y_v + max(θ·d_v, its reach)      paid(D) = Σ prices of all passages of D
///     b_v(D) = the highest price of D at v, or 2y_v + θ·d_v if D has no passage there
///     ℓ_D(S) = Σ{γ/(1 − δ)·b_v(D) + Δ : v ∈ S},   with Δ = δ·(the mean of 2y_v + d_v off the backbone)
///
/// Pieces go by decreasing slack(D) = ℓ_D(V(D)) − paid(D).
/// Proofs: proofs-notes/hajiaghayi-yun-restart.md, proofs-notes/hajiaghayi-yun-cost.md.
#pragma once

#include "algorithms/atsp/connectors/connector.hpp"
#include "algorithms/atsp/connectors/subtour_cover.hpp"
#include "algorithms/atsp/laminar/passages.hpp"

namespace routecert {

class HajiaghayiYunRules final : public ConnectorRules {
public:
    HajiaghayiYunRules(Passages const& passages, Ledger& ledger);

    static Rational budget_rate() { return {12, 5}; } ///< γ
    static Rational least_gain() { return {1, 50}; }  ///< δ
    static Rational theta() { return {3, 4}; }
    /// γ/(1 − δ) + 2γ/(γ − 1) + δ/θ.
    static Rational eta();

    Start start(std::vector<Path> const& circuits) const;
    Start empty_start() const override { return start({}); }
    ArcMultiset cover(ArcMultiset const& partial) const override { return priced_cover(pair_, partial, ledger_); }
    std::vector<Path> split(Path const& component) const override;
    /// Ensures   if there is none, each circuit C, with i = ind(C), has (γ − 1)·paid(C) ≤ σ_i and
    ///           paid(C) ≤ γ/(γ − 1)·Σ{b_v(C) : v ∈ W̃_i on C}.
    std::optional<Start> better_start(Start const& start, std::vector<Path> const& walks) const override;
    std::span<Rational const> search_costs() const override { return search_costs_; }
    Rational circuit_limit(Piece const& piece) const override { return piece.slack; }
    void note_cheap_circuit() const override { ledger_.reach(Branch::hajiaghayi_yun_cheap_circuit); }

    /// H and F of a connection that these rules made.
    /// Ensures   paid(H) ≤ η·Σ b_v(H), and c_J(F) ≤ 2·c_J(x).
    RoutedConnection routes(Connection const& connection) const;

private:
    /// What a list of circuits D pays.
    struct Bill {
        Rational paid;
        std::map<Vertex, Rational> highest; ///< b_v(D), for the vertices on D
    };

    Bill bill(std::vector<Path> const& circuits) const;
    Rational price(Vertex vertex, Rational const& reach) const;
    /// Σ b_v(D) and ℓ_D over `vertices`.
    Rational highest_prices(Bill const& bill, VertexSet const& vertices) const;
    Rational budget(Bill const& bill, VertexSet const& vertices) const;
    Rational slack(std::vector<Path> const& circuits) const;

    /// The start with D = `better`, which is the circuit C with or without its first piece W̃_i.
    /// Ensures   the new piece has slack at least σ_i + δ/2·(ℓ_C(V(C) − W̃_i) + Σ σ_j), over the other pieces that C
    ///           meets. No slack is below the least budget m of a single vertex,
    ///           and Σ slack^100 rose by more than m^100.
    Start restart(Start const& start, Path const& circuit, std::vector<Path> better) const;

    Passages const& passages_;
    VertebratePair const& pair_;
    Ledger& ledger_;
    std::vector<Rational> search_costs_;
    Rational share_;        // Δ
    Rational least_budget_; // m
};

} // namespace routecert
