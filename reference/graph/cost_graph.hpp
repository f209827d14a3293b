/// The graph that an LP runs on: arcs with costs, no loops, no parallel arcs. It may be complete and large.
#pragma once

#include "graph/digraph.hpp"
#include "routecert/rational.hpp"

#include <span>

namespace routecert {

/// Consecutive arcs, for range-based loops.
struct ArcRange {
    struct Iterator {
        Arc arc;

        Arc operator*() const { return arc; }
        void operator++() { ++arc; }
        bool operator==(Iterator const&) const = default;
    };

    Arc first;
    Arc last;

    Iterator begin() const { return {first}; }
    Iterator end() const { return {last}; }
    int size() const { return last - first; }
};

/// Arcs are numbered by tail, then by head, and must be added in that order.
class CostGraph {
public:
    /// `cost_of(tail, head)` returns an optional cost, and is asked for each pair of different vertices.
    template <class CostOf>
    static CostGraph tabulate(int vertices, CostOf cost_of)
    {
        CostGraph graph;
        graph.head_.reserve(std::size_t(vertices) * vertices);
        graph.cost_.reserve(std::size_t(vertices) * vertices);
        for (Vertex tail = 0; tail < vertices; ++tail) {
            graph.add_vertex();
            for (Vertex head = 0; head < vertices; ++head)
                if (std::optional<Rational> cost = head == tail ? std::nullopt : cost_of(tail, head))
                    graph.add_arc(head, std::move(*cost));
        }
        return graph;
    }

    void add_vertex() { first_.push_back(arc_count()); }
    /// From the vertex added last.
    void add_arc(Vertex head, Rational cost)
    {
        head_.push_back(head);
        cost_.push_back(std::move(cost));
        ++first_.back();
    }

    int vertex_count() const { return static_cast<int>(first_.size()) - 1; }
    int arc_count() const { return static_cast<int>(head_.size()); }
    bool is_complete() const { return arc_count() == std::int64_t(vertex_count()) * (vertex_count() - 1); }
    ArcRange out(Vertex vertex) const { return {first_[vertex], first_[vertex + 1]}; }
    Vertex tail(Arc arc) const;
    Vertex head(Arc arc) const { return head_[arc]; }
    Rational const& cost(Arc arc) const { return cost_[arc]; }
    std::span<Rational const> costs() const { return cost_; }

    /// The arc, or `none`.
    Arc find(Vertex tail, Vertex head) const;
    /// The cost of stepping along `vertices`, whose arcs exist.
    Rational cost_along(std::vector<Vertex> const& vertices) const;

private:
    std::vector<Arc> first_ = {0};
    std::vector<Vertex> head_;
    std::vector<Rational> cost_;
};

struct CostedArc {
    Vertex tail;
    Vertex head;
    Rational cost;
};

/// The graph with these arcs too. Of those with the same ends it keeps the cheapest, and it leaves out loops.
CostGraph with_arcs(CostGraph const& graph, std::vector<CostedArc> arcs);
/// The graph of just these arcs, in the same way.
CostGraph graph_of_arcs(int vertices, std::vector<CostedArc> arcs);
std::vector<CostedArc> reversed_arcs(std::vector<CostedArc> arcs);
CostGraph with_arcs_reversed(CostGraph const& graph);

} // namespace routecert
