#include "algorithms/atsp/laminar/contraction.hpp"

namespace routecert {

Contraction contract(LaminarInstance const& instance, Region const& region, VertexSet const& backbone,
                     Connector const& connector, Ledger& ledger)
{
    auto const& family = instance.family;
    auto const met = family.sets_meeting(backbone, region.set);

    // The vertices of J, with the weights of the missed sets.
    std::vector<Vertex> image(instance.graph.vertex_count(), none);
    std::vector<int> passage;
    std::vector<Region> missed;
    std::vector<WeightedSet> sets;
    for (Vertex const vertex : region.members) {
        if (image[vertex] != none)
            continue;
        int largest = none; // the largest set around the vertex that the backbone misses
        for (int set = family.innermost(vertex); set != region.set && !contains(met, set); set = family.parent(set))
            largest = set;
        image[vertex] = static_cast<Vertex>(passage.size());
        passage.push_back(none);
        if (largest == none)
            continue;
        sets.push_back({{image[vertex]}, family.y(largest)});
        if (family.members(largest).size() > 1) {
            missed.push_back(measure_region(instance, largest, family.members(largest), connector, ledger));
            sets.back().y += missed.back().credit / 2;
            passage.back() = largest;
            for (Vertex const member : family.members(largest))
                image[member] = image[vertex];
        }
    }
    for (int const set : met)
        sets.push_back({as_set(translate(family.members(set), image)), family.y(set)});
    Vertex outside = none;
    if (region.set != none) {
        sets.push_back({indices(passage.size()), region.diameter / 2});
        outside = static_cast<Vertex>(passage.size());
        passage.push_back(region.set);
        std::replace(image.begin(), image.end(), none, outside);
    }

    Digraph graph(static_cast<int>(passage.size()));
    std::vector<Rational> x;
    std::vector<Arc> original;
    for (Arc arc = 0; arc < instance.graph.arc_count(); ++arc) {
        Vertex const tail = image[instance.graph.tail(arc)];
        Vertex const head = image[instance.graph.head(arc)];
        if (tail != head) {
            graph.add_arc(tail, head);
            x.push_back(instance.x[arc]);
            original.push_back(arc);
        }
    }
    LaminarFamily kept(graph.vertex_count(), std::move(sets));
    VertebratePair pair({std::move(graph), std::move(x), std::move(kept)}, as_set(translate(backbone, image)));
    return {std::move(missed), std::move(pair), std::move(original), std::move(passage), outside};
}

ArcMultiset lift_walks(LaminarInstance const& instance, Contraction const& contraction, std::vector<Path> const& walks,
                       StandIn const& stand_in, Ledger& ledger)
{
    auto const& graph = instance.graph;
    auto const& contracted = contraction.pair.graph;
    ArcMultiset lifted;
    for (auto const& tour : walks)
        for (std::size_t i = 0; i < tour.size(); ++i) {
            Vertex const through = contracted.head(tour[i]);
            Arc const in = contraction.original[tour[i]];
            Arc const out = contraction.original[tour[(i + 1) % tour.size()]];
            if (through == contraction.outside) {
                ledger.reach(Branch::lift_through_outside);
                append(lifted, stand_in(through, graph.tail(in), graph.head(out)));
                continue;
            }
            if (contracted.tail(tour[i]) != contraction.outside)
                lifted.push_back(in);
            if (contraction.passage[through] != none) {
                ledger.reach(Branch::lift_through_set);
                append(lifted, stand_in(through, graph.head(in), graph.tail(out)));
            }
        }
    return lifted;
}

ArcMultiset lift(LaminarInstance const& instance, Contraction const& contraction, ArcMultiset const& arcs,
                 Ledger& ledger)
{
    auto const cheapest = [&](Vertex through, Vertex from, Vertex to) {
        return path_inside(instance, contraction.passage[through], from, to);
    };
    auto lifted = lift_walks(instance, contraction, euler_tours(contraction.pair.graph, arcs), cheapest, ledger);
    ledger.ensure_at_most(Lemma::lift_cost, instance.cost(lifted), contraction.pair.cost(arcs));
    return lifted;
}

} // namespace routecert
