#include "algorithms/task_streets.hpp"

namespace routecert {

namespace {

std::vector<Vertex> places_of_tasks(TaskMetric const& tasks)
{
    std::vector<Vertex> places;
    Vertex next_dummy = tasks.network().vertex_count();
    for (int task = 0; task < tasks.size() && task != tasks.ends_task(); ++task)
        places.push_back(tasks[task].link == none ? tasks[task].from : next_dummy++);
    return places;
}

std::vector<int> tasks_at_places(std::vector<Vertex> const& places, int network_vertices)
{
    auto const dummies = std::ranges::count_if(places, [&](Vertex place) { return place >= network_vertices; });
    std::vector<int> tasks(network_vertices + dummies, none);
    for (int task = 0; task < std::ssize(places); ++task)
        tasks[places[task]] = task;
    return tasks;
}

/// An arc of the network is left out if the way through a dummy vertex is as cheap, so that paths show what they pass.
std::vector<CostedArc> street_arcs(TaskMetric const& tasks, std::vector<Vertex> const& places)
{
    auto const& network = tasks.network();
    std::vector<CostedArc> arcs;
    std::vector<bool> is_replaced(network.arc_count());
    for (int index = 0; index < std::ssize(places); ++index) {
        auto const& task = tasks[index];
        for (int direction = 0; direction < task.directions() && task.link != none; ++direction) {
            arcs.push_back({task.entry(direction), places[index], task.traversal / 2});
            arcs.push_back({places[index], task.exit(direction), task.traversal / 2});
            if (Arc const arc = network.find(task.entry(direction), task.exit(direction));
                arc != none && network.cost(arc) == task.traversal)
                is_replaced[arc] = true;
        }
    }
    for (Vertex tail = 0; tail < network.vertex_count(); ++tail)
        for (Arc const arc : network.out(tail))
            if (!is_replaced[arc])
                arcs.push_back({tail, network.head(arc), network.cost(arc)});
    return arcs;
}

} // namespace

TaskStreets::TaskStreets(TaskMetric const& tasks)
    : place_of(places_of_tasks(tasks)), task_at(tasks_at_places(place_of, tasks.network().vertex_count())),
      forward(graph_of_arcs(static_cast<int>(task_at.size()), street_arcs(tasks, place_of))),
      backward(with_arcs_reversed(forward))
{
}

} // namespace routecert
