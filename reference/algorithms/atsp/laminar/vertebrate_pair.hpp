/// A strongly laminar instance J with a backbone B that meets each of its sets of two or more vertices.
/// Proof: proofs-notes/contraction.md.
#pragma once

#include "algorithms/atsp/laminar/laminar.hpp"
#include "graph/components.hpp"

namespace routecert {

/// Only the vertices of B matter here. They count as one component, whatever arcs join them.
class VertebratePair : public LaminarInstance {
public:
    VertebratePair(LaminarInstance instance, VertexSet const& backbone);

    /// Whether B is not empty, and really meets each set of two or more vertices.
    bool backbone_meets_all_sets() const;

    bool on_backbone(Vertex vertex) const { return on_backbone_[vertex]; }
    bool meets_backbone(ArcMultiset const& arcs) const;
    VertexSet const& off_backbone() const { return off_backbone_; }

    /// r(v): the sets of two or more vertices count from 1 by decreasing size; this is the last around v, or 0.
    int rank(Vertex vertex) const { return rank_[vertex]; }
    /// Whether the arc crosses no set of two or more vertices.
    bool is_local(Arc arc) const { return rank(graph.tail(arc)) == rank(graph.head(arc)); }

    /// Whether the arcs are balanced, local and off the backbone, as those of a partial solution are.
    bool is_partial_solution(ArcMultiset const& arcs) const;
    /// Whether they are that, and form exactly one component.
    bool is_local_subtour(ArcMultiset const& arcs) const;

    /// Σ 2y_v, the weights of single vertices.
    Rational const& mass(Vertex vertex) const { return mass_[vertex]; }
    Rational mass(VertexSet const& vertices) const { return total(mass_, vertices); }
    Rational off_backbone_mass() const { return mass(off_backbone_); }

    /// x(δ⁻(v)).
    Rational inflow(Vertex vertex) const { return total(x, graph.in(vertex)); }
    /// Σ c(e)·x(e) over `arcs`.
    Rational fractional_cost(ArcMultiset const& arcs) const;

    /// The components of B + `arcs`.
    DisjointSets components(ArcMultiset const& arcs) const;
    /// The components of (V − V(B), arcs), single vertices included. Vertices of B have the class `none`.
    Partition parts(ArcMultiset const& arcs) const { return components(arcs).partition(backbone_.front()); }

private:
    VertexSet backbone_, off_backbone_;
    std::vector<bool> on_backbone_;
    std::vector<int> rank_;
    std::vector<Rational> mass_;
};

} // namespace routecert
