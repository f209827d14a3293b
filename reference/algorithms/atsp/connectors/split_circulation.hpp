/// The circulation z of both covers. Each vertex has a lower and an upper copy; the witness flow f runs between
/// the lower copies and x − f between the upper ones. Switch arcs restore balance: down anywhere, up only on B.
/// The lower arcs are acyclic, so a cycle that avoids B stays on the upper level, where it cannot enter a set.
/// Proofs: proofs-notes/rerouting.md, proofs-notes/lower-arcs.md, proofs-notes/subtour-cover.md.
#pragma once

#include "algorithms/atsp/laminar/vertebrate_pair.hpp"
#include "contracts/ledger.hpp"

#include <array>

namespace routecert {

struct RoundedCover {
    ArcMultiset arcs;
    Rational paid; ///< the cost of the integral circulation, with its prices and without the helpers' paths
};

class SplitCirculation {
public:
    enum Level { lower, upper };
    using Copy = Vertex;
    static Copy copy(Vertex vertex, int level) { return 2 * vertex + level; }
    static Vertex vertex_of(Copy of) { return of / 2; }
    static int level_of(Copy of) { return of % 2; }

    /// Some of the flow on an arc of z, whose end in a core moves to a helper. A unit of it then costs `price` more.
    struct Share {
        Arc arc;
        Rational amount;
        Rational price = 0;
    };
    /// Half a unit that passes a helper in place of a core. All of it passes the helper's copy on `level`.
    struct Bypass {
        Level level;
        std::vector<Share> entering = {};
        std::vector<Share> leaving = {};
    };
    /// For each level, an amount on each arc of G[core], in the order of induced().
    using CoreFlow = std::array<std::vector<Rational>, 2>;

    SplitCirculation(VertebratePair const& pair, Partition const& parts, std::vector<Rational> const& witness,
                     Ledger& ledger);

    Digraph const& graph() const { return graph_; }
    Rational const& amount(Arc arc) const { return z_[arc]; }
    Rational throughput(Copy of) const;

    // Each part needs a *forced* copy: at least 1/2 passes through it, and every cycle through it leaves the part.

    /// Forces an upper copy in the part, and says whether one had enough throughput.
    bool force_vertex(VertexSet const& part);
    /// A source component of the residual graph of f inside the part. No upper arc enters it from the rest of the part,
    /// and no lower arc leads there from it.
    VertexSet core_of(VertexSet const& part) const;
    /// Takes 1/2 of the flow through the core out of z, and forces a new helper vertex that carries it.
    void reroute(VertexSet const& part, VertexSet const& core);
    /// Puts `inside` in place of all flow inside the core, and forces a new helper vertex that carries the bypass.
    void replace(VertexSet const& part, VertexSet const& core, CoreFlow const& inside, Bypass const& bypass);

    /// A cheapest integral circulation within ⌈2z⌉ that passes through each forced copy, in the arcs of the pair.
    /// It is balanced once each helper vertex is replaced by a cheapest path inside its part, which this does too.
    RoundedCover round_doubled() const;

private:
    /// A vertex that takes the place of some paths through a part.
    struct Helper {
        Vertex vertex;
        VertexSet part;
    };

    void add_arc(Copy tail, Copy head, Rational amount, Arc original, Rational price = 0);
    void add_switch(Vertex vertex);
    void add_helper(VertexSet const& part, Bypass const& bypass);
    Rational priced_cost(Arc arc) const;
    std::vector<Rational> integral_flow() const;
    bool lower_arcs_acyclic() const;

    VertebratePair const& pair_;
    std::vector<Rational> const& witness_;
    Ledger& ledger_;

    Digraph graph_;
    std::vector<Rational> z_;
    std::vector<Arc> original_;    // `none` for a switch arc
    std::vector<Rational> prices_; // what an arc costs beyond its original
    std::vector<Copy> forced_;
    std::vector<Helper> helpers_;
};

} // namespace routecert
