/// The *tally* of a set of vertices: sums that tell, in floating point, how far a point falls short on its cut. They
/// follow the set as it changes, so a search can try many sets for a few additions each.
#pragma once

#include "improve/bounds/link/link_graph.hpp"

#include <cmath>

namespace routecert {

/// Sums over some links.
struct LinkSums {
    double aimed = 0;  ///< crossings at the point where we search
    double actual = 0; ///< and at the LP's solution, which a new row must cut off
    double load = 0;   ///< demand / capacity
    int tasks = 0;
    int links = 0;

    void add(LinkSums const& other, int times = 1)
    {
        aimed += times * other.aimed;
        actual += times * other.actual;
        load += times * other.load;
        tasks += times * other.tasks;
        links += times * other.links;
    }
};

struct SetTally {
    LinkSums border;
    double inner_load = 0;
    int inner_tasks = 0;
    bool holds_root = false;
    std::uint64_t key = 0; ///< as in LinkCut

    /// With `sign` 1, takes in a disjoint set; with -1, gives up a subset. `between` joins that set to the rest.
    void change(SetTally const& part, LinkSums const& between, int sign)
    {
        border.add(part.border, sign);
        border.add(between, -2 * sign);
        inner_load += sign * (part.inner_load + between.load);
        inner_tasks += sign * (part.inner_tasks + between.tasks);
        holds_root = holds_root != part.holds_root;
        key ^= part.key;
    }
};

/// A set that may give a row.
struct LinkCandidate {
    std::vector<Vertex> side;
    double merit = 0;
    std::uint64_t key = 0;
};

/// The tallies of single links and vertices at a point.
class LinkPoint {
public:
    static constexpr double least_shortfall = 1e-4;

    explicit LinkPoint(LinkGraph const& given);
    void move_to(std::vector<double> const& aimed, std::vector<double> const& actual);

    /// As in LinkCut.
    int extra_need(SetTally const& set) const
    {
        constexpr double rounding_noise = 1e-9;
        double const load = set.holds_root ? total_load_ - set.inner_load : set.inner_load + set.border.load;
        int const tasks = set.holds_root ? graph.task_count - set.inner_tasks : set.inner_tasks + set.border.tasks;
        int const full_routes = static_cast<int>(load + 1 - rounding_noise);
        return 2 * std::max({full_routes, std::min(tasks, 1), (set.border.tasks + 1) / 2}) - set.border.tasks;
    }

    /// The distance from the point to the cut's row, or 0 unless both the point and the LP's solution fall short.
    double merit(SetTally const& set) const
    {
        int const need = extra_need(set);
        if (set.border.links == 0 || need - std::max(set.border.aimed, set.border.actual) < least_shortfall)
            return 0;
        return (need - set.border.aimed) / std::sqrt(set.border.links);
    }

    SetTally tally(std::vector<Vertex> const& side) const;

    LinkGraph const& graph;
    std::vector<LinkSums> links;
    std::vector<SetTally> vertices;

private:
    double total_load_;
};

} // namespace routecert
