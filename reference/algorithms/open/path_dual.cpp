#include "algorithms/open/path_dual.hpp"

#include <map>

namespace routecert {

namespace {

struct EndPotentials {
    Rational source;
    Rational sink;
};

/// The lowest potential of the source and the highest of the sink that overprice no arc at r.
EndPotentials best_end_potentials(CostGraph const& merged, Dual const& dual)
{
    Vertex const r = merged.vertex_count() - 1;
    std::vector<Rational> height(r);
    for (auto const& set : dual.sets)
        for (Vertex const member : set.members)
            height[member] += set.y;
    std::vector<Rational> for_source;
    std::vector<Rational> for_sink;
    for (Vertex node = 0; node < r; ++node) {
        if (Arc const first = merged.find(r, node); first != none)
            for_source.push_back(dual.potentials[node] + height[node] - merged.cost(first));
        if (Arc const last = merged.find(node, r); last != none)
            for_sink.push_back(dual.potentials[node] - height[node] + merged.cost(last));
    }
    return {std::ranges::max(for_source), std::ranges::min(for_sink)};
}

} // namespace

SetsOffEnds sets_off_ends(Vertex r, std::vector<WeightedSet> const& sets)
{
    auto const nodes = indices(r);
    std::map<VertexSet, Rational> weights;
    for (auto const& [members, y] : sets)
        weights[contains(members, r) ? difference(nodes, members) : members] += y;
    SetsOffEnds result;
    for (auto const& [members, y] : weights)
        if (members == nodes)
            result.at_r = y;
        else if (y != 0)
            result.sets.push_back({members, y});
    return result;
}

Bound bound_of_path_dual(CostGraph const& merged, CutDual const& dual)
{
    Vertex const r = merged.vertex_count() - 1;
    auto off_ends = Dual::of({dual.potentials, sets_off_ends(r, dual.sets).sets});
    off_ends.potentials.pop_back();
    auto const [source, sink] = best_end_potentials(merged, off_ends);
    return {2 * sum_over(off_ends.sets, &DualSet::y) - source + sink, Bound::Shape::single, {off_ends}};
}

Bound path_bound(CostGraph const& merged, CutDual const& dual, Ledger& ledger)
{
    auto bound = bound_of_path_dual(merged, dual);
    ledger.ensure_equal(Lemma::path_bound, bound.value, 2 * sum_over(dual.sets, &WeightedSet::y));
    return bound;
}

Dual merged_dual(CostGraph const& merged, Dual dual)
{
    auto const [source, sink] = best_end_potentials(merged, dual);
    dual.potentials.push_back((source + sink) / 2);
    dual.sets.push_back({{merged.vertex_count() - 1}, (sink - source) / 2});
    return dual;
}

} // namespace routecert
