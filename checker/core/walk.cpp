#include "core/walk.hpp"

namespace routecert::checker {

Walk check_walk(Graph const& graph, Json walk)
{
    auto vertices = walk["vertices"].indices(graph.size());
    require(!vertices.empty(), "walk-nonempty", walk, " has no vertices");
    require(vertices.front() == vertices.back(), "walk-closed", walk, " begins at vertex ", vertices.front(),
            " but ends at vertex ", vertices.back());

    Rational total;
    for (std::size_t step = 1; step < vertices.size(); ++step) {
        int const tail = vertices[step - 1];
        int const head = vertices[step];
        auto const* cost = graph.cost(tail, head);
        require(cost != nullptr, "walk-arc", "step ", step, " of ", walk, " goes from ", tail, " to ", head,
                ", but there is no such arc");
        total += *cost;
    }
    return {std::move(vertices), total};
}

} // namespace routecert::checker
