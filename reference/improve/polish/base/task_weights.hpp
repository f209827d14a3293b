/// The weights of a tour search on tasks, without a table:
///
///     weight(a, b) = out(a) + dist(exit of a, entry of b) + in(b)
#pragma once

#include "algorithms/tasks.hpp"
#include "improve/polish/base/sparse_distances.hpp"

namespace routecert {

std::vector<WeightedArc> weighted_arcs(CostGraph const& network, WeightScale const& scale);

class TaskWeights {
public:
    struct Ports {
        Vertex entry; ///< `none` is a free end, at distance 0 from everywhere
        Vertex exit;
        Weight in = 0;
        Weight out = 0;
    };

    /// `in` and `out` begin at 0. A two-way task is entered and left at whichever end is nearer, as in the metric d.
    TaskWeights(CostGraph const& network, std::vector<Task> const& tasks, WeightScale const& scale);

    int size() const { return static_cast<int>(ports.size()); }
    Weight operator()(int from, int to) const { return capped(from, to, 2 * forbidden); }

    /// The weight, or `cap` if that is less.
    Weight capped(int from, int to, Weight cap) const
    {
        Weight const at_ports = ports[from].out + ports[to].in;
        if (at_ports >= cap || ports[from].exit == none || ports[to].entry == none)
            return std::min(at_ports, cap);
        return at_ports + distances.capped(ports[from].exit, ports[to].entry, cap - at_ports);
    }

    /// The weights from a task to each, and from each to a task, by one search.
    std::vector<Weight> row(int from) const;
    std::vector<Weight> column(int to) const;

    std::vector<Ports> ports;
    mutable SparseDistances distances; ///< between the ports
};

} // namespace routecert
