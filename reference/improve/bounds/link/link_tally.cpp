#include "improve/bounds/link/link_tally.hpp"

namespace routecert {

LinkPoint::LinkPoint(LinkGraph const& given)
    : graph(given), total_load_((given.total_demand / given.capacity).approximate())
{
    for (auto const& link : graph.links)
        links.push_back(
            {.load = (link.demand / graph.capacity).approximate(), .tasks = link.is_task() ? 1 : 0, .links = 1});
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        vertices.push_back({.inner_load = (graph.demand_at[vertex] / graph.capacity).approximate(),
                            .inner_tasks = graph.tasks_at[vertex],
                            .holds_root = vertex == graph.root});
        for (Arc const step : graph.steps.out(vertex))
            vertices.back().key ^= graph.keys[LinkGraph::link_of(step)];
    }
}

void LinkPoint::move_to(std::vector<double> const& aimed, std::vector<double> const& actual)
{
    for (auto& vertex : vertices)
        vertex.border = {};
    for (int link = 0; link < graph.link_count(); ++link) {
        links[link].aimed = aimed[link];
        links[link].actual = actual[link];
        vertices[graph.links[link].from].border.add(links[link]);
        vertices[graph.links[link].to].border.add(links[link]);
    }
}

SetTally LinkPoint::tally(std::vector<Vertex> const& side) const
{
    SetTally set;
    std::vector<char> inside(graph.vertex_count());
    for (Vertex const vertex : side) {
        LinkSums between;
        for (Arc const step : graph.steps.out(vertex))
            if (inside[graph.steps.head(step)] != 0)
                between.add(links[LinkGraph::link_of(step)]);
        set.change(vertices[vertex], between, 1);
        inside[vertex] = 1;
    }
    return set;
}

} // namespace routecert
