#include "algorithms/atsp/laminar/vertebrate_pair.hpp"

namespace routecert {

VertebratePair::VertebratePair(LaminarInstance instance, VertexSet const& backbone)
    : LaminarInstance(std::move(instance)), backbone_(backbone),
      off_backbone_(difference(indices(graph.vertex_count()), backbone)), on_backbone_(graph.vertex_count()),
      rank_(graph.vertex_count()), mass_(graph.vertex_count())
{
    for (Vertex const vertex : backbone)
        on_backbone_[vertex] = true;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        int set = family.innermost(vertex);
        for (; set != none && family.members(set).size() == 1; set = family.parent(set))
            mass_[vertex] += 2 * family.y(set);
        rank_[vertex] = set + 1;
    }
}

bool VertebratePair::backbone_meets_all_sets() const
{
    auto const is_met = [&](WeightedSet const& set) {
        return set.members.size() == 1 || std::ranges::any_of(set.members, [&](Vertex at) { return on_backbone(at); });
    };
    return !backbone_.empty() && std::ranges::all_of(family.sets(), is_met);
}

bool VertebratePair::meets_backbone(ArcMultiset const& arcs) const
{
    return std::any_of(arcs.begin(), arcs.end(),
                       [&](Arc arc) { return on_backbone(graph.tail(arc)) || on_backbone(graph.head(arc)); });
}

bool VertebratePair::is_partial_solution(ArcMultiset const& arcs) const
{
    return is_balanced(graph, arcs) && !meets_backbone(arcs) &&
           std::ranges::all_of(arcs, [&](Arc arc) { return is_local(arc); });
}

bool VertebratePair::is_local_subtour(ArcMultiset const& arcs) const
{
    return is_partial_solution(arcs) && euler_tours(graph, arcs).size() == 1;
}

Rational VertebratePair::fractional_cost(ArcMultiset const& arcs) const
{
    return sum_over(arcs, [&](Arc arc) { return costs[arc] * x[arc]; });
}

DisjointSets VertebratePair::components(ArcMultiset const& arcs) const
{
    DisjointSets sets(graph.vertex_count());
    for (Vertex const vertex : backbone_)
        sets.join(backbone_.front(), vertex);
    sets.join(graph, arcs);
    return sets;
}

} // namespace routecert
