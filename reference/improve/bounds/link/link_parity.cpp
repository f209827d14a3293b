#include "improve/bounds/link/link_parity.hpp"

#include "graph/components.hpp"
#include "graph/cuts.hpp"

namespace routecert {

namespace {

constexpr double parity_noise = 1e-6;

/// A component of the crossed links. Each node is a class of vertices that no violated cut can part.
struct CrossedComponent {
    std::vector<VertexSet> nodes;
    std::vector<ArcValue<double>> capacities;
};

std::vector<CrossedComponent> crossed_components(LinkGraph const& graph, std::vector<double> const& crossings)
{
    DisjointSets crossed(graph.vertex_count());
    DisjointSets inseparable(graph.vertex_count());
    for (int index = 0; auto const& link : graph.links) {
        if (crossings[index] > parity_noise)
            crossed.join(link.from, link.to);
        if (crossings[index] > 1 - parity_noise)
            inseparable.join(link.from, link.to);
        ++index;
    }
    auto const parts = crossed.partition();
    auto const classes = inseparable.partition();
    std::vector<CrossedComponent> components(parts.size());
    std::vector<int> node_of_class;
    for (auto const& members : classes.classes) {
        auto& nodes = components[parts.class_of[members.front()]].nodes;
        node_of_class.push_back(static_cast<int>(nodes.size()));
        nodes.push_back(members);
    }
    for (Arc step = 0; step < graph.steps.arc_count(); ++step) {
        Vertex const tail = graph.steps.tail(step);
        int const from = classes.class_of[tail];
        int const to = classes.class_of[graph.steps.head(step)];
        if (double const amount = crossings[LinkGraph::link_of(step)]; amount > parity_noise && from != to)
            components[parts.class_of[tail]].capacities.push_back({node_of_class[from], node_of_class[to], amount});
    }
    return components;
}

/// The parent of each node in a Gomory–Hu tree with the root 0, by Gusfield's method.
std::vector<int> minimum_cut_tree(CrossedComponent const& component)
{
    int const size = static_cast<int>(component.nodes.size());
    double const unreachable = static_cast<double>(component.capacities.size()) + 1; // each capacity is below 1
    std::vector<int> parent(size);
    for (int node = 1; node < size; ++node) {
        int const other = parent[node];
        std::vector<double> supply(size);
        std::vector<double> need(size);
        supply[other] = need[node] = unreachable;
        auto const side = starved_sets(component.capacities, std::move(supply), need).at(0).members;
        for (int const member : side)
            if (member != node && member != 0 && parent[member] == other)
                parent[member] = node;
        if (other != 0 && contains(side, parent[other])) {
            parent[node] = parent[other];
            parent[other] = node;
        }
    }
    return parent;
}

/// The vertices at and below each node of that tree.
std::vector<std::vector<Vertex>> sides_of_cut_tree(CrossedComponent const& component)
{
    auto const parent = minimum_cut_tree(component);
    auto sides = component.nodes;
    for (int node = 1; node < std::ssize(parent); ++node)
        for (int above = node; above != 0;) {
            above = parent[above];
            append(sides[above], component.nodes[node]);
        }
    return sides;
}

} // namespace

std::vector<std::vector<Vertex>> odd_sets(LinkGraph const& graph, std::vector<double> const& crossings, long& steps)
{
    std::vector<int> task_degree(graph.vertex_count());
    for (auto const& link : graph.links)
        if (link.is_task()) {
            ++task_degree[link.from];
            ++task_degree[link.to];
        }
    auto const is_odd = [&](std::vector<Vertex> const& side) {
        return std::ranges::count_if(side, [&](Vertex vertex) { return task_degree[vertex] % 2 == 1; }) % 2 == 1;
    };

    constexpr int steps_per_flow_arc = 10;
    constexpr int most_tree_nodes = 1000; // the work is quadratic, and cannot be stopped
    std::vector<std::vector<Vertex>> sets;
    for (auto const& component : crossed_components(graph, crossings)) {
        if (std::ssize(component.nodes) > most_tree_nodes)
            continue;
        steps += steps_per_flow_arc * std::ssize(component.nodes) * std::ssize(component.capacities);
        for (auto& side : sides_of_cut_tree(component))
            if (is_odd(side))
                sets.push_back(std::move(side));
    }
    return sets;
}

} // namespace routecert
