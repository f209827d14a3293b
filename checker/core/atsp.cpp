/// ATSP: a cheapest closed walk that visits every vertex.
#include "core/dual.hpp"
#include "core/problems.hpp"

namespace routecert::checker {

Proved check_atsp(Instance const& instance, Json walks, Json bound)
{
    int const n = instance.graph.size();
    auto const tour = check_single_walk(instance, walks, true);
    auto const visited = visited_by(tour, n);
    for (int v = 0; v < n; ++v)
        require(visited[v], "vertex-visited", tour[0].place, " never visits vertex ", v);
    return {tour, cost_of(tour), check_tour_bound(instance.graph, read_dual(bound, n))};
}

} // namespace routecert::checker
