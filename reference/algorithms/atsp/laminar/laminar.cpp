#include "algorithms/atsp/laminar/laminar.hpp"

namespace routecert {

LaminarFamily::LaminarFamily(int vertices, std::vector<WeightedSet> sets)
    : sets_(std::move(sets)), innermost_(vertices, none)
{
    std::sort(sets_.begin(), sets_.end(), [](auto const& a, auto const& b) {
        return a.members.size() != b.members.size() ? a.members.size() > b.members.size() : a.members < b.members;
    });
    for (int set = 0; set < size(); ++set) {
        parent_.push_back(innermost_[members(set).front()]);
        depth_.push_back(depth(parent_[set]) + y(set));
        for (Vertex const vertex : members(set)) {
            is_laminar_ = is_laminar_ && innermost_[vertex] == parent_[set];
            innermost_[vertex] = set;
        }
    }
}

int LaminarFamily::innermost(Vertex first, Vertex second) const
{
    int one = innermost(first);
    int other = innermost(second);
    while (one != other) {
        int& later = one > other ? one : other;
        later = parent(later);
    }
    return one;
}

std::vector<int> LaminarFamily::sets_meeting(std::vector<Vertex> const& vertices, int outer) const
{
    std::vector<bool> met(size());
    std::vector<int> sets;
    for (Vertex const vertex : vertices)
        for (int set = innermost(vertex); set != outer && !met[set]; set = parent(set)) {
            met[set] = true;
            sets.push_back(set);
        }
    return as_set(std::move(sets));
}

Rational LaminarFamily::value(std::vector<int> const& sets) const
{
    return 2 * sum_over(sets, [&](int set) { return y(set); });
}

Rational LaminarFamily::separation(Vertex first, Vertex second) const
{
    int const common = innermost(first, second);
    return height(first, common) + height(second, common);
}

bool is_positive_circulation(Digraph const& graph, std::vector<Rational> const& x)
{
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex)
        if (total(x, graph.in(vertex)) != total(x, graph.out(vertex)))
            return false;
    return std::ranges::all_of(x, [](Rational const& value) { return value > 0; });
}

Rational crossing(Digraph const& graph, std::vector<Rational> const& x, VertexSet const& members)
{
    Rational result;
    for (Vertex const vertex : members) {
        for (Arc const arc : graph.out(vertex))
            if (!contains(members, graph.head(arc)))
                result += x[arc];
        for (Arc const arc : graph.in(vertex))
            if (!contains(members, graph.tail(arc)))
                result += x[arc];
    }
    return result;
}

LaminarInstance::LaminarInstance(Digraph support, std::vector<Rational> flow, LaminarFamily sets)
    : graph(std::move(support)), x(std::move(flow)), family(std::move(sets))
{
    for (Arc arc = 0; arc < graph.arc_count(); ++arc)
        costs.push_back(family.separation(graph.tail(arc), graph.head(arc)));
}

} // namespace routecert
