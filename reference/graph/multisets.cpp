#include "graph/multisets.hpp"

#include <map>
#include <utility>

namespace routecert {

bool is_balanced(Digraph const& graph, ArcMultiset const& arcs)
{
    std::vector<int> excess(graph.vertex_count());
    for (Arc const arc : arcs) {
        --excess[graph.tail(arc)];
        ++excess[graph.head(arc)];
    }
    return std::all_of(excess.begin(), excess.end(), [](int amount) { return amount == 0; });
}

Rational total(std::span<Rational const> weight, std::vector<int> const& list)
{
    return sum_over(list, [&](int item) -> Rational const& { return weight[item]; });
}

VertexSet vertices_of(Digraph const& graph, ArcMultiset const& arcs)
{
    std::vector<Vertex> ends;
    for (Arc const arc : arcs)
        ends.insert(ends.end(), {graph.tail(arc), graph.head(arc)});
    return as_set(std::move(ends));
}

std::vector<Vertex> vertices_along(Digraph const& graph, Vertex start, Path const& path)
{
    std::vector<Vertex> vertices = {start};
    for (Arc const arc : path)
        vertices.push_back(graph.head(arc));
    return vertices;
}

// Hierholzer: walk until stuck, and write arcs down while backing up.
std::vector<Path> euler_tours(Digraph const& graph, ArcMultiset const& arcs)
{
    // The unused arcs out of each vertex form a linked list, from the lowest arc on.
    std::vector<int> copies(graph.arc_count());
    for (Arc const arc : arcs)
        ++copies[arc];
    std::vector<Arc> unused(graph.vertex_count(), none);
    std::vector<Arc> next(graph.arc_count());
    for (Arc arc = graph.arc_count() - 1; arc >= 0; --arc)
        if (copies[arc] > 0)
            next[arc] = std::exchange(unused[graph.tail(arc)], arc);

    std::vector<Path> tours;
    Path trail;
    Path tour;
    for (Vertex start = 0; start < graph.vertex_count(); ++start) {
        tour.clear();
        for (Vertex at = start; unused[at] != none || !trail.empty();) {
            if (unused[at] == none) {
                tour.push_back(trail.back());
                trail.pop_back();
                at = graph.tail(tour.back());
            } else {
                trail.push_back(unused[at]);
                if (--copies[trail.back()] == 0)
                    unused[at] = next[trail.back()];
                at = graph.head(trail.back());
            }
        }
        if (!tour.empty())
            tours.emplace_back(tour.rbegin(), tour.rend());
    }
    return tours;
}

std::vector<Path> circuits(Digraph const& graph, Path const& closed_walk)
{
    std::vector<Path> result;
    Path open;
    std::map<Vertex, int> left_at; // where in `open` each of its vertices is left
    for (Arc const arc : closed_walk) {
        left_at[graph.tail(arc)] = static_cast<int>(open.size());
        open.push_back(arc);
        if (auto const closing = left_at.find(graph.head(arc)); closing != left_at.end()) {
            int const begin = closing->second;
            for (Arc const done : result.emplace_back(open.begin() + begin, open.end()))
                left_at.erase(graph.tail(done));
            open.resize(begin);
        }
    }
    return result;
}

} // namespace routecert
