/// Strongly laminar instances: all that the ATSP algorithm needs to know of an optimal pair of LP solutions.
/// Proof: proofs-notes/laminar-form.md.
#pragma once

#include "graph/multisets.hpp"
#include "lp/pricing.hpp"

namespace routecert {

/// Weighted sets, of which any two are nested or disjoint. They are numbered by decreasing size, so each set comes
/// after those around it. Where a set is asked for, `none` stands for all vertices.
class LaminarFamily {
public:
    LaminarFamily(int vertices, std::vector<WeightedSet> sets);

    /// Whether the sets given really were laminar. Nothing else here means anything otherwise.
    bool is_laminar() const { return is_laminar_; }

    int size() const { return static_cast<int>(sets_.size()); }
    std::vector<WeightedSet> const& sets() const { return sets_; }
    VertexSet const& members(int set) const { return sets_[set].members; }
    Rational const& y(int set) const { return sets_[set].y; }
    int parent(int set) const { return parent_[set]; }
    /// The smallest set around `vertex`, or around both vertices.
    int innermost(Vertex vertex) const { return innermost_[vertex]; }
    int innermost(Vertex first, Vertex second) const;

    /// The sets strictly inside `outer` that hold one of `vertices`, which all lie in `outer`. Increasing.
    std::vector<int> sets_meeting(std::vector<Vertex> const& vertices, int outer) const;
    /// Σ 2y over `sets`.
    Rational value(std::vector<int> const& sets) const;
    /// h(v): Σ y over the sets around `vertex` that lie strictly inside `outer`.
    Rational height(Vertex vertex, int outer) const { return depth(innermost(vertex)) - depth(outer); }
    /// Σ y over the sets that hold exactly one of the two.
    Rational separation(Vertex first, Vertex second) const;

private:
    Rational depth(int set) const { return set == none ? 0 : depth_[set]; }

    std::vector<WeightedSet> sets_;
    std::vector<int> parent_, innermost_;
    std::vector<Rational> depth_; // Σ y over a set and those around it
    bool is_laminar_ = true;
};

/// Whether x is balanced, and positive on every arc.
bool is_positive_circulation(Digraph const& graph, std::vector<Rational> const& x);
/// x(δ(U)).
Rational crossing(Digraph const& graph, std::vector<Rational> const& x, VertexSet const& members);

/// A circulation x on all arcs of `graph`, and sets L with x(δ(L)) = 2 and G[L] strongly connected.
/// An arc costs the y of the sets that it crosses, so c(x) = Σ 2y.
struct LaminarInstance {
    LaminarInstance(Digraph support, std::vector<Rational> flow, LaminarFamily sets);

    Digraph graph;
    std::vector<Rational> x;
    LaminarFamily family;
    std::vector<Rational> costs;

    Rational cost(ArcMultiset const& arcs) const { return total(costs, arcs); }
    Rational lp() const { return family.value(indices(family.size())); }
};

} // namespace routecert
