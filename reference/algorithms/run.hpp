/// One call of the solver: its input, and what several of its stages derive from that.
#pragma once

#include "algorithms/atsp/connectors/connector.hpp"
#include "algorithms/tasks.hpp"
#include "graph/triangles.hpp"

#include <memory>

namespace routecert {

class Run {
    std::shared_ptr<CostGraph const> shared_network_;

public:
    Run(Instance const& given, Options const& chosen, Ledger& record);
    /// For a part of the work that another thread does.
    Run(Run const& whole, Ledger& record);
    Run(Run const&) = delete;

    Instance const& instance;
    Options const& options;
    Ledger& ledger;
    Connector const connector;
    CostGraph const& network; ///< the cheapest way to step from each vertex to each other

    /// The metric of the instance's tasks; for ATSP, of all vertices. Throws NoSolution as TaskMetric does.
    TaskMetric const& tasks() const;
    /// The steps of a route between tasks: their metric, or without revisits the instance's own arcs.
    CostGraph const& route_steps() const;
    /// Whether the network satisfies the triangle inequality. If not, a phrase that names a violating triple.
    bool is_metric() const { return !detour(); }
    std::string broken_triangle() const;
    /// The cost of every solution is a multiple of this.
    Rational const& unit() const;

    bool polishes() const { return options.polish && !options.paper; }
    /// So many steps of a search at the default effort become these, at least 1.
    long with_effort(long steps) const;
    /// A cost up to this is as good as the user asks for, given a lower bound.
    Rational good_enough(Rational const& bound) const;
    void report(Progress const& progress) const;

private:
    std::optional<Detour> const& detour() const;

    // Each is computed when it is first asked for.
    mutable std::optional<TaskMetric> tasks_;
    mutable std::optional<CostGraph> direct_steps_;
    mutable std::optional<std::optional<Detour>> detour_;
    mutable std::optional<Rational> unit_;
};

} // namespace routecert
