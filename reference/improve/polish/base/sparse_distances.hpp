/// Distances in a graph of weights, found when they are asked for, in memory linear in the graph.
///
/// A search is led by the distances to and from a few landmarks (Goldberg and Harrelson, "Computing the shortest path:
/// A* search meets graph theory", 2005), and a cache of fixed size keeps what it has found.
#pragma once

#include "improve/polish/base/weights.hpp"

#include <array>
#include <functional>

namespace routecert {

struct WeightedArc {
    Vertex tail;
    Vertex head;
    Weight weight; ///< at least 0
};

/// A vertex, and what it weighs to go there or to end there.
struct WeightedVertex {
    Vertex vertex;
    Weight weight = 0;
};

/// No distance is more than `forbidden`. Once the run is stopped, searches find nothing, so distances are too high.
class SparseDistances {
public:
    SparseDistances(int vertices, std::vector<WeightedArc> const& arcs);

    int vertex_count() const { return static_cast<int>(labels_.size()); }
    /// The distance, or `cap` if that is less. The lower the cap, the quicker.
    Weight capped(Vertex from, Vertex to, Weight cap);

    /// For each vertex, the distance from `source`.
    std::vector<Weight> all_from(Vertex source) { return search_all(out_, {{source}}); }
    /// For each vertex, the least weight of going to one of `targets` and ending there.
    std::vector<Weight> all_to(std::vector<WeightedVertex> const& targets) { return search_all(in_, targets); }
    /// Calls `goes_on(vertex, distance)` by increasing distance + `rest[vertex]`, until it says no.
    /// `rest` is empty, or a result of `all_to`.
    void explore(Vertex source, std::vector<Weight> const& rest, std::function<bool(Vertex, Weight)> const& goes_on);
    /// Puts a distance that `explore` has found into the cache.
    void remember(Vertex from, Vertex to, Weight distance) { slot(from, to) = {from, to, distance, true}; }

    /// The arcs that all searches have looked at.
    long const& work() const { return work_; }
    bool is_stopped() const { return is_stopped_; }

private:
    using Adjacency = std::vector<std::vector<WeightedVertex>>;
    static constexpr std::size_t landmarks = 6;
    /// For each landmark, the distance to it and minus the distance from it. Each falls by at most an arc's weight.
    using Bearings = std::array<Weight, 2 * landmarks>;

    struct Label {
        long search = 0; // the rest is from this one
        Weight distance = 0;
        Weight rest = 0;
    };

    struct Waiting {
        Weight key;
        Weight distance;
        Vertex vertex;
    };

    struct Known {
        Vertex from = none;
        Vertex to = none;
        Weight at_least : 63 = 0;
        bool is_exact : 1 = false;
    };

    template <class Rest, class GoesOn>
    void search(Adjacency const& arcs, std::span<WeightedVertex const> sources, Weight cap, Rest rest, GoesOn goes_on);
    std::vector<Weight> search_all(Adjacency const& arcs, std::vector<WeightedVertex> const& sources);
    void place_landmarks();
    Weight lower_bound(Vertex from, Vertex to) const;
    Known& slot(Vertex from, Vertex to);
    void count_work(long amount);

    Adjacency out_, in_;
    std::vector<Bearings> bearings_;
    std::vector<Known> cache_;
    std::vector<Label> labels_;
    std::vector<Waiting> heap_;
    long searches_ = 0;

    long work_ = 0;
    long next_poll_ = 0;
    bool is_stopped_ = false;
};

} // namespace routecert
