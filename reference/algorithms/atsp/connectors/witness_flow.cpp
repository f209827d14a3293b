#include "algorithms/atsp/connectors/witness_flow.hpp"

#include "exact/arithmetic.hpp"
#include "graph/circulation.hpp"

namespace routecert {

std::vector<Rational> witness_flow(VertebratePair const& pair, Partition const& parts, Ledger& ledger)
{
    auto const& graph = pair.graph;
    int const n = graph.vertex_count();

    // A cycle has at most n + 1 arcs, so one boundary outweighs any change in Σ f.
    std::vector<FlowArc> arcs;
    arcs.reserve(graph.arc_count() + n);
    std::vector<bool> must_send(n);
    for (Arc arc = 0; arc < graph.arc_count(); ++arc) {
        Vertex const tail = graph.tail(arc);
        Vertex const head = graph.head(arc);
        int const rise = pair.rank(head) - pair.rank(tail);
        int const boundaries = parts.class_of[tail] == parts.class_of[head]
                                   ? 0
                                   : int(!pair.on_backbone(tail)) + int(!pair.on_backbone(head));
        arcs.push_back({tail, head, rise > 0 ? pair.x[arc] : 0, rise < 0 ? 0 : pair.x[arc], (n + 2) * boundaries + 1});
        if (rise > 0)
            must_send[tail] = true;
    }
    // Flow may begin anywhere, and ends on the backbone: a hub feeds the one and drains the other. As each arc costs
    // something, a cheapest flow begins only where an arc forces it to.
    Vertex const hub = n;
    auto const plenty = sum(pair.x);
    for (Vertex vertex = 0; vertex < n; ++vertex) {
        if (must_send[vertex])
            arcs.push_back({hub, vertex, 0, plenty, 0});
        if (pair.on_backbone(vertex))
            arcs.push_back({vertex, hub, 0, plenty, 0});
    }
    auto circulation = cheapest_circulation(n + 1, arcs);
    ledger.ensure(Lemma::witness_exists, circulation.has_value());

    auto flow = std::move(circulation).value();
    flow.resize(graph.arc_count());
    ledger.ensure(Lemma::witness_acyclic, is_acyclic(graph, flow));
    return flow;
}

} // namespace routecert
