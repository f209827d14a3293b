/// An instance as the rule of the link dual sees it, and what that rule asks of each cut: δ(U), which holds R(U) tasks,
/// must be crossed need(U) times. A *side* of a cut is U or its complement.
#pragma once

#include "graph/digraph.hpp"
#include "routecert/instance.hpp"

#include <cstdint>

namespace routecert {

struct LinkCut {
    VertexSet members;      ///< the smaller side
    std::vector<int> links; ///< δ(U)
    int extra_need = 0;     ///< need(U) − R(U): the crossings beyond one for each task
    std::uint64_t key = 0;  ///< a hash of δ(U)

    /// By how much these further crossings of each link fall short of the need.
    double shortfall(std::vector<double> const& crossings) const;
};

struct LinkGraph {
    explicit LinkGraph(Instance const& instance);

    int vertex_count() const { return steps.vertex_count(); }
    int link_count() const { return static_cast<int>(links.size()); }
    bool needs_several_routes() const { return total_demand > capacity; }
    /// The cut around one side, which is given in any order. Its need is exact.
    LinkCut cut(std::vector<Vertex> side) const;

    /// For each vertex, whether `side` holds it.
    std::vector<char> marks(std::vector<Vertex> const& side) const;
    static int link_of(Arc step) { return step / 2; }

    std::vector<Link> links; ///< without loops: one that is a task counts as a task at its vertex
    Digraph steps;           ///< each link forwards and then backwards, even if it is one-way
    std::vector<std::uint64_t> keys;

    /// The depot. A tour is a fleet without demands, whose depot is any vertex that it must visit.
    Vertex root = 0;
    Rational capacity = 1;
    std::vector<int> tasks_at;
    std::vector<Rational> demand_at;
    int task_count = 0;
    Rational total_demand;
    Rational fixed_cost; ///< of serving the links and of the fewest routes: what the empty dual proves
};

} // namespace routecert
