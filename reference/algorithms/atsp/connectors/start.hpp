/// The start H̃ of a connector: balanced local arcs off the backbone, paid for by budgets ℓ on the vertices.
/// Proof: proofs-notes/connector.md.
#pragma once

#include "algorithms/atsp/laminar/vertebrate_pair.hpp"
#include "contracts/ledger.hpp"

#include <functional>

namespace routecert {

/// A component W̃ of (V − V(B), H̃).
struct Piece {
    VertexSet vertices;
    ArcMultiset arcs;
    Rational budget;            ///< ℓ(W̃)
    Rational slack;             ///< ℓ(W̃) − c(H̃[W̃])
    std::vector<Path> circuits; ///< the same arcs, if the start was given as circuits
};

/// The pieces W̃_1, W̃_2, … by decreasing `key`. W̃_0 stands for the backbone, and is empty here.
class Start {
public:
    Start(VertebratePair const& pair, std::vector<Rational> const& budgets, ArcMultiset const& arcs,
          Rational Piece::*key);
    /// A start that remembers which arc follows which. `appraise` sets a piece's budget and slack, which is the key.
    Start(VertebratePair const& pair, std::vector<Path> const& circuits, std::function<void(Piece&)> const& appraise);

    /// The highest index.
    int size() const { return static_cast<int>(pieces_.size()) - 1; }
    Piece const& operator[](int index) const { return pieces_[index]; }

    int index(Vertex vertex) const { return index_[vertex]; }
    /// The indices of the pieces that meet `vertices`, increasing. The first is ind(vertices).
    std::vector<int> indices_meeting(VertexSet const& vertices) const { return as_set(translate(vertices, index_)); }

    /// H̃, but for the pieces with these increasing indices.
    ArcMultiset arcs_without(std::vector<int> const& deleted = {}) const;
    std::vector<Path> circuits_without(std::vector<int> const& deleted = {}) const;

private:
    /// The pieces with their vertices and arcs, in the order of their lowest vertices.
    Start(VertebratePair const& pair, ArcMultiset const& arcs);
    void sort_by(Rational Piece::*key);
    void index_pieces();

    std::vector<Piece> pieces_;
    std::vector<int> index_;
};

/// The exponent p of the potential Σ slack^p. It is 2/δ, where a restart must gain δ = 1/50 of the budget that it adds.
constexpr int potential_exponent = 100;

/// The potential before and after a restart, without the terms that both have.
Sides slack_potentials(Start const& before, Start const& after);

} // namespace routecert
