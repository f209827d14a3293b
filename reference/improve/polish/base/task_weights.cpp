#include "improve/polish/base/task_weights.hpp"

namespace routecert {

namespace {

/// A two-way task gets two vertices of its own, after those of the network.
std::vector<TaskWeights::Ports> ports_of(std::vector<Task> const& tasks, Vertex unused)
{
    std::vector<TaskWeights::Ports> ports;
    for (auto const& task : tasks) {
        ports.push_back({task.two_way ? unused : task.from, task.two_way ? unused + 1 : task.to});
        unused += task.two_way ? 2 : 0;
    }
    return ports;
}

SparseDistances distances_between(std::vector<TaskWeights::Ports> const& ports, CostGraph const& network,
                                  std::vector<Task> const& tasks, WeightScale const& scale)
{
    auto arcs = weighted_arcs(network, scale);
    int vertices = network.vertex_count();
    for (std::size_t task = 0; task < tasks.size(); ++task) {
        if (!tasks[task].two_way)
            continue;
        vertices += 2;
        for (Vertex const end : {tasks[task].from, tasks[task].to})
            arcs.insert(arcs.end(), {{end, ports[task].entry, 0}, {ports[task].exit, end, 0}});
    }
    return {vertices, arcs};
}

} // namespace

std::vector<WeightedArc> weighted_arcs(CostGraph const& network, WeightScale const& scale)
{
    std::vector<WeightedArc> arcs;
    arcs.reserve(network.arc_count());
    for (Vertex tail = 0; tail < network.vertex_count(); ++tail)
        for (Arc const arc : network.out(tail))
            arcs.push_back({tail, network.head(arc), scale(network.cost(arc))});
    return arcs;
}

TaskWeights::TaskWeights(CostGraph const& network, std::vector<Task> const& tasks, WeightScale const& scale)
    : ports(ports_of(tasks, network.vertex_count())), distances(distances_between(ports, network, tasks, scale))
{
}

std::vector<Weight> TaskWeights::row(int from) const
{
    auto const& start = ports[from];
    auto const away = start.exit == none ? std::vector<Weight>() : distances.all_from(start.exit);
    return mapped(ports, [&](Ports const& end) {
        return start.out + (away.empty() || end.entry == none ? 0 : away[end.entry]) + end.in;
    });
}

std::vector<Weight> TaskWeights::column(int to) const
{
    auto const& end = ports[to];
    auto const away = end.entry == none ? std::vector<Weight>() : distances.all_to({{end.entry}});
    return mapped(ports, [&](Ports const& start) {
        return start.out + (away.empty() || start.exit == none ? 0 : away[start.exit]) + end.in;
    });
}

} // namespace routecert
