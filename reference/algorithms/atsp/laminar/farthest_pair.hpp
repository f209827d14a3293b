/// The pair of vertices with the most h(u) + c(P(u, v)) + h(v) in a strongly connected graph.
/// `numbers` holds the cost of each arc, then the height h of each vertex. Ties go to the lowest u, then the lowest v.
/// Proof: proofs-notes/nice-paths.md.
#pragma once

#include "graph/dijkstra.hpp"

#include <cstdint>

namespace routecert {

template <class Number>
struct FarthestPair {
    Number length = -1;
    Vertex first = none;
    Vertex last = none;

    /// Whether a pair that begins at `from` and has this length would take the place of this one.
    bool yields_to(Number const& other, Vertex from) const
    {
        return other > length || (other == length && from < first);
    }

    /// Looks at all pairs that begin at `from`. Returns the most that distance[v] + h(v) is.
    Number consider(Vertex from, std::vector<Number> const& distance, std::span<Number const> height)
    {
        Number reach = -1;
        Vertex farthest = none;
        for (Vertex to = 0; to < std::ssize(distance); ++to)
            if (Number const there = distance[to] + height[to]; there > reach) {
                reach = there;
                farthest = to;
            }
        if (yields_to(height[from] + reach, from))
            *this = {height[from] + reach, from, farthest};
        return reach;
    }
};

/// For any paths: `search` gives those from one vertex, and is called for each.
template <class Number, class Search>
FarthestPair<Number> farthest_by_paths(Digraph const& graph, std::span<Number const> numbers, Search search)
{
    FarthestPair<Number> best;
    for (Vertex first = 0; first < graph.vertex_count(); ++first)
        best.consider(first, search(first).distance, numbers.subspan(graph.arc_count()));
    return best;
}

/// Bounds the pairs that begin on a lane: a path to `pivot` from vertices with one way out. From there, a vertex
/// further along the lane needs no detour through the pivot.
/// So one search settles a ring, on which all detours are too long.
template <class Number>
void bound_along_lane(Digraph const& graph, std::span<Number const> numbers, Vertex pivot,
                      std::vector<Number> const& distance, std::vector<std::optional<Number>>& at_most)
{
    auto const height = numbers.subspan(graph.arc_count());
    auto const is_only_way = [&](Arc arc) {
        return graph.tail(arc) != pivot && graph.out(graph.tail(arc)).size() == 1;
    };
    std::vector<Arc> lane; // backwards from the pivot
    std::vector<bool> is_on_lane(graph.vertex_count());
    for (Vertex at = pivot; std::ranges::any_of(graph.in(at), is_only_way);) {
        lane.push_back(*std::ranges::find_if(graph.in(at), is_only_way));
        at = graph.tail(lane.back());
        is_on_lane[at] = true;
    }

    // The most of distance + h over the vertices that are not on the lane's first i arcs.
    std::vector<Number> beyond(lane.size() + 1);
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex)
        if (!is_on_lane[vertex])
            beyond.back() = std::max<Number>(beyond.back(), distance[vertex] + height[vertex]);
    for (auto i = lane.size(); i-- > 0;)
        beyond[i] = std::max<Number>(beyond[i + 1], distance[graph.tail(lane[i])] + height[graph.tail(lane[i])]);

    Number to_pivot = 0;
    Number along = 0; // the most of the way to a vertex of the lane, plus its h
    for (std::size_t i = 0; i < lane.size(); ++i) {
        Vertex const from = graph.tail(lane[i]);
        to_pivot += numbers[lane[i]];
        along = std::max<Number>(height[from], numbers[lane[i]] + along);
        at_most[from] = height[from] + std::max<Number>(along, to_pivot + beyond[i + 1]);
    }
}

/// For cheapest paths. No way from u is longer than the detour through w, so a search to w and one from w bound all
/// pairs, and most vertices need no search of their own.
template <class Number>
FarthestPair<Number> farthest_by_distance(Digraph const& graph, std::span<Number const> numbers)
{
    auto const height = numbers.subspan(graph.arc_count());
    auto scattered = indices(graph.vertex_count()); // neighbours would give much the same bounds
    std::ranges::sort(scattered, {}, [](Vertex vertex) { return static_cast<std::uint32_t>(vertex) * 0x9E3779B1U; });

    FarthestPair<Number> best;
    std::vector<std::optional<Number>> at_most(graph.vertex_count()); // for the pairs that begin at each vertex
    int spare_searches = 32; // detours may rule out nothing, so beyond these they must pay their way
    for (Vertex const pivot : scattered) {
        if (at_most[pivot] && !best.yields_to(*at_most[pivot], pivot)) {
            ++spare_searches;
            continue;
        }
        auto const from_pivot = dijkstra(graph, numbers, pivot).distance;
        auto const onward = best.consider(pivot, from_pivot, height);
        bound_along_lane(graph, numbers, pivot, from_pivot, at_most);
        if (spare_searches == 0)
            continue;
        --spare_searches;
        auto const to_pivot = dijkstra(TurnedDigraph{graph}, numbers, pivot).distance;
        for (Vertex from = 0; from < graph.vertex_count(); ++from)
            if (Number const detour = height[from] + to_pivot[from] + onward; !at_most[from] || detour < *at_most[from])
                at_most[from] = detour;
    }
    return best;
}

} // namespace routecert
