/// ATSP: a cheapest closed walk that visits every vertex, and without revisits each only once.
#include "core/dual.hpp"
#include "core/problems.hpp"
#include "core/tasks.hpp"
#include "core/tree.hpp"

namespace routecert::checker {

Proved check_atsp(Instance const& instance, Json walks, Json bound)
{
    auto const& graph = instance.graph;
    auto const tour = check_single_walk(instance, walks, true);
    auto const visited = visited_by(tour, graph.size());
    for (int v = 0; v < graph.size(); ++v)
        require(visited[v], "vertex-visited", tour[0].place, " never visits vertex ", v);
    if (!instance.revisits)
        require_each_once(tour, graph.size(), walks);

    if (bound.find("tree"))
        return {tour, cost_of(tour),
                check_tree_bound(instance, instance.revisits ? cheapest_paths(graph) : graph, bound)};
    auto dual = read_dual(bound, graph.size());
    if (!instance.revisits)
        dual.visited_once_from = 0;
    return {tour, cost_of(tour), check_tour_bound(graph, dual)};
}

} // namespace routecert::checker
