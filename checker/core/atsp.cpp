/// ATSP: a cheapest closed walk that visits every vertex.
#include "core/dual.hpp"
#include "core/instance.hpp"
#include "core/problems.hpp"
#include "core/walk.hpp"

namespace routecert::checker {
namespace {

Rational check_tour(Graph const& graph, Json walks)
{
    require(walks.size() == 1, "walk-count", walks, " has ", walks.size(), " walks, but must have 1");
    auto const place = *walks.begin();
    auto const walk = check_walk(graph, place);
    std::vector<bool> visited(graph.size());
    for (int const v : walk.vertices)
        visited[v] = true;
    for (int v = 0; v < graph.size(); ++v)
        require(visited[v], "vertex-visited", place, " never visits vertex ", v);
    return walk.cost;
}

/// A closed walk through all nodes enters and leaves each set U other than ∅ and V. So it has at least two steps in
/// δ(U), and if the dual is feasible with y ≥ 0, it costs at least 2·Σ y_U.
Rational check_tour_bound(Graph const& graph, Dual const& dual)
{
    Rational total;
    for (auto const& [members, y, place] : dual.sets) {
        require(std::ssize(members) < graph.size(), "set-proper", place, " holds all ", graph.size(), " vertices");
        require(y >= 0, "weight-nonnegative", place, " has y = ", y, ", which is less than 0");
        total += y;
    }
    check_feasible(graph, dual);
    return 2 * total;
}

} // namespace

Proved check_atsp(Json instance, Json solution, Json bound)
{
    auto const graph = read_graph(instance);
    return {check_tour(graph, solution["walks"]), check_tour_bound(graph, read_dual(bound, graph.size()))};
}

} // namespace routecert::checker
