/// The reduction behind Steiner cycle, rural postman, CVRP and CARP. The nodes are the tasks, and
///
///     d(a, b) = t_a/2 + min over their directions of dist(exit of a, entry of b) + t_b/2,
///
/// plus the cost per route if b is the depot. Cut a closed walk in the middle of each task that it does. If there are
/// two or more, each piece leads from a task a to another task b and costs at least d(a, b). So a solution is no
/// cheaper than some closed walks through the nodes, and a dual for the nodes bounds it. There is no arc where
/// there is no path.
///
/// An open walk has one more node r, the last, for its two ends: a task of cost 0 that is entered at the last vertex
/// and left at the first. The distance to or from a free end is 0.
#pragma once

#include "core/instance.hpp"
#include "core/paths.hpp"

namespace routecert::checker {

constexpr int depot_node = 0;

/// The costs d. On a sparse graph each is found when it is asked for, and none is kept. A graph with about as many arcs
/// as there are pairs of vertices or of nodes gets a table, which is then not much larger than the instance.
class TaskMetric {
public:
    /// One half of a node: the vertices where it may be entered, or left, and the cost between there and its middle.
    struct Half {
        std::vector<int> vertices; ///< none twice; all, for a free end
        Rational cost;
        bool is_free_end = false;
    };

    explicit TaskMetric(Instance const& instance);
    /// With each vertex as a task, so that an arc costs as much as a cheapest path.
    explicit TaskMetric(Graph const& graph, std::optional<WalkEnds> const& ends = {});

    int size() const { return static_cast<int>(entries.size()); }

    /// d(a, b), if there is such an arc.
    std::optional<Rational> cost(int a, int b) const;
    /// The arcs from a, by their heads.
    std::vector<Arc> leaving(int a) const;
    /// Only the arcs that begin or end at this node.
    Graph arcs_at(int node) const;
    Graph all_arcs() const;

    /// All arcs if they are kept, and else null.
    Graph const* table() const { return paths ? nullptr : &kept; }

private:
    friend class CheapArcs;
    TaskMetric(Graph const& graph, std::vector<Task> const& tasks, Rational const& route_cost,
               std::optional<WalkEnds> const& ends);

    Graph sparse_graph;         ///< the instance's, if there is no table
    std::optional<Paths> paths; ///< likewise
    Graph kept;
    std::vector<Half> entries;
    std::vector<Half> exits;
};

/// The multiplier of the limit on the vehicles. Without a limit the key is not looked up, and so is unknown.
Rational read_vehicle_price(Instance const& instance, Json dual, char const* key);

/// A route costs at least the round trip to each of its tasks, and their shares q/D add up to at most 1.
/// `spokes` has the arcs of the metric at the depot.
Rational radial_bound(Instance const& instance, Graph const& spokes);

} // namespace routecert::checker
