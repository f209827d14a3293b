/// One reduction for Steiner cycle, rural postman, CVRP and CARP. A *task* is a vertex or a link that must be served,
/// with traversal cost t. Putting a dummy vertex in the middle of each link gives the metric
///
///     d(a, b) = t_a/2 + min over their directions of dist(exit of a, entry of b) + t_b/2
///
/// The cost per route is added to the way into the depot.
///
/// With `ends`, one more task r comes last. It is entered at the walk's end and left at its start, and a free end is
/// `none`, at distance 0 from everywhere. So the graph is the merged one, and an order is cyclic as for a closed walk.
/// Proof: proofs-notes/task-metric.md.
#pragma once

#include "graph/distances.hpp"
#include "routecert/solve.hpp"

#include <atomic>
#include <mutex>

namespace routecert {

struct Task {
    Vertex from = none;
    Vertex to = none;
    int link = none;
    Rational traversal;
    bool two_way = false;
    Rational demand;
    bool needs_service = false; ///< a route lists it among what it serves

    static Task at(Vertex vertex, Rational demand = 0) { return {vertex, vertex, none, 0, false, std::move(demand)}; }

    /// Direction 0 is as listed, and 1 the other way.
    int directions() const { return two_way ? 2 : 1; }
    Vertex entry(int direction) const { return direction == 0 ? from : to; }
    Vertex exit(int direction) const { return direction == 0 ? to : from; }
};

/// The depot if there is one, then the vertex tasks in increasing order, then the link tasks as listed.
/// For ATSP, and for CVRP without revisits, every vertex is a task.
std::vector<Task> tasks_of(Instance const& instance);

bool has_two_way_task(Instance const& instance);

/// Whether each solve of such an instance asks for the distance between each two tasks.
bool needs_all_distances(Instance const& instance);
/// What the two tables of a TaskMetric take.
std::int64_t table_bytes(std::vector<Task> const& tasks);

/// A matrix, and an instance that needs all distances, have the tables from the start. Otherwise d, between and walk
/// search the network, until somebody asks for distances() or graph(). Threads may share it.
class TaskMetric {
public:
    /// Throws NoSolution unless one walk can serve all tasks. The rest of the graph does not matter.
    TaskMetric(Instance const& instance, CostGraph const& network, std::vector<Task> tasks);

    int size() const { return static_cast<int>(tasks_.size()); }
    Task const& operator[](int task) const { return tasks_[task]; }
    CostGraph const& network() const { return network_; }
    /// Whether it began without a table.
    bool is_lazy() const { return finder_.has_value(); }
    /// The table for the vertices where tasks begin or end. Throws InputError if there are too many tasks.
    Distances const& distances() const;
    /// r, or `none` if walks are closed.
    int ends_task() const { return ends_task_; }
    /// From an exit to an entry, either of which may be a free end. Negative if there is no path.
    Rational between(Vertex from, Vertex to) const;

    /// The graph on the tasks, with the costs d. It has an arc where there is a path: without `ends`, everywhere.
    /// It is a table too.
    CostGraph const& graph() const;
    /// There must be a path.
    Rational d(int first, int second) const;
    /// Along `order` and back to its first task.
    Rational d(std::vector<int> const& order) const;
    /// Σ t over the two-way tasks: what choosing their directions can cost beyond d.
    Rational two_way_traversal() const;

    /// The cheapest walk that serves the tasks in this cyclic order, each two-way link in its best direction.
    /// The graph must have the order's arcs.
    /// With `ends`, the order holds r, and the walk is open; r alone needs a start.
    Walk walk(std::vector<int> const& cyclic_order) const;

private:
    std::vector<int> best_directions(std::vector<int> const& order) const;
    std::optional<Rational> d_if_reached(int first, int second) const;
    void extend(std::vector<Vertex>& walk, Vertex to) const;

    CostGraph const& network_;
    int ends_task_;
    std::vector<Task> tasks_;
    std::vector<Rational> half_traversal_;
    Rational route_cost_;
    VertexSet task_ends_;
    std::vector<int> link_of_arc_; // empty unless walks must name their links

    mutable std::mutex finder_mutex_;
    mutable std::optional<PathFinder> finder_;
    mutable std::recursive_mutex tables_mutex_;
    mutable std::optional<Distances> distances_;
    mutable CostGraph graph_;
    mutable std::atomic<bool> has_distances_ = false, has_graph_ = false;
};

} // namespace routecert
