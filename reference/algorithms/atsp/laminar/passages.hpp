/// Passages: the visits of a closed walk of J to the contracted sets, each with the fixed path that it is lifted to.
/// A vertex v of J that stands for a missed set L has y_v = y_L and d_v = d_L. For any other, both are 0.
/// Proof: proofs-notes/passages.md.
#pragma once

#include "algorithms/atsp/laminar/contraction.hpp"

#include <map>

namespace routecert {

struct Passage {
    Path path;          ///< P(entry, exit)
    VertexSet vertices; ///< on it
    Rational reach;     ///< its cov within the set
};

/// The passages of one step. Each is worked out when it is first asked for.
class Passages {
public:
    /// `contraction` is that of `region`.
    Passages(LaminarInstance const& instance, Region const& region, Contraction const& contraction, Ledger& ledger);

    VertebratePair const& pair() const { return contraction_.pair; }
    /// The missed set of two or more vertices that a vertex of J stands for, if there is one.
    Region const* missed(Vertex vertex) const { return missed_[vertex]; }
    /// 2y_v, without the credit.
    Rational mass(Vertex vertex) const { return pair().mass(vertex) - credit(vertex); }
    Rational diameter(Vertex vertex) const { return missed_[vertex] != nullptr ? missed_[vertex]->diameter : 0; }
    Rational credit(Vertex vertex) const { return missed_[vertex] != nullptr ? missed_[vertex]->credit : 0; }

    /// The passage that follows the arc at `place` of a closed walk.
    /// Where that arc leads to no missed set, it is empty.
    Passage const& after(Path const& walk, std::size_t place) const;
    /// For each vertex of J, a passage of the highest reach among those of these closed walks. Empty if there is none.
    std::vector<Passage> widest(std::vector<Path> const& walks) const;

    /// Each closed walk is lifted by itself, so its passages stay as they are.
    ArcMultiset lift(std::vector<Path> const& walks) const;
    /// The paths with arcs that were asked for so far.
    std::vector<Path> paths() const;

private:
    Passage const& between(Vertex through, Vertex from, Vertex to) const;

    LaminarInstance const& instance_;
    Region const& region_;
    Contraction const& contraction_;
    Ledger& ledger_;
    std::vector<Region const*> missed_;
    Passage empty_;
    /// By vertex of J and ends: a return through the outside may have the ends of a passage, but has another reach.
    mutable std::map<std::array<Vertex, 3>, Passage> known_;
};

} // namespace routecert
