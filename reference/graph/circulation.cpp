#include "graph/circulation.hpp"

#include "base/stopping.hpp"
#include "exact/arithmetic.hpp"

#include <numeric>

namespace routecert {

namespace {

/// The vertices that a search has reached: the nearest first, and first come, first served among equally near ones.
/// Reduced costs are mostly 0, so those that are as near as the last one taken wait in a plain line.
template <class Cost>
class NearestFirst {
public:
    void restart(Vertex source)
    {
        farther_.clear();
        line_.assign(1, source);
        served_ = arrivals_ = 0;
        distance_ = 0;
    }

    bool empty() const { return served_ == line_.size() && farther_.empty(); }
    /// The distance of the vertex that comes next.
    Cost const& next_distance() const { return served_ < line_.size() ? distance_ : farther_.front().distance; }

    void add(Vertex vertex, Cost const& distance)
    {
        if (distance == distance_)
            return line_.push_back(vertex);
        farther_.push_back({distance, arrivals_++, vertex});
        std::push_heap(farther_.begin(), farther_.end(), std::greater<>());
    }

    Vertex take()
    {
        if (served_ == line_.size())
            for (distance_ = farther_.front().distance; !farther_.empty() && farther_.front().distance == distance_;
                 farther_.pop_back()) {
                line_.push_back(farther_.front().vertex);
                std::pop_heap(farther_.begin(), farther_.end(), std::greater<>());
            }
        return line_[served_++];
    }

private:
    struct Arrival {
        Cost distance;
        std::size_t number;
        Vertex vertex;

        auto operator<=>(Arrival const&) const = default;
    };

    std::vector<Arrival> farther_; // a heap
    std::vector<Vertex> line_;
    std::size_t served_ = 0, arrivals_ = 0;
    Cost distance_ = 0; // of those in the line
};

/// Successive shortest paths. Arc i has the residual arcs 2i (forward) and 2i + 1 (backward).
/// A search touches only the vertices that are nearer than the nearest deficit, which are usually few.
template <class Cost>
class ResidualNetwork {
public:
    ResidualNetwork(int vertices, std::vector<FlowArc> const& arcs, std::vector<Cost> const& costs)
        : first_(vertices + 1), leaving_(2 * arcs.size()), place_(2 * arcs.size()), room_(2 * arcs.size()),
          excess_(vertices), labels_(vertices)
    {
        for (auto const& arc : arcs) {
            ++first_[arc.tail];
            ++first_[arc.head];
        }
        std::partial_sum(first_.begin(), first_.end(), first_.begin());
        for (auto i = arcs.size(); i-- > 0;) { // each list fills from its end
            auto const& [tail, head, lower, upper, cost] = arcs[i];
            Arc const forward = static_cast<Arc>(2 * i);
            leaving_[place_[opposite_arc(forward)] = --first_[head]] = {-costs[i], tail, opposite_arc(forward)};
            leaving_[place_[forward] = --first_[tail]] = {costs[i], head, forward};
            change_room(forward, upper - lower);
            if (lower != 0) {
                change_excess(tail, -lower);
                change_excess(head, lower);
            }
        }
    }

    bool drain(Vertex source)
    {
        while (excess_[source] > 0) {
            checkpoint();
            Vertex const sink = nearest_deficit(source);
            if (sink == none)
                return false;
            augment(source, sink);
        }
        return true;
    }

    Rational const& flow_above_lower(Arc arc) const { return room_[opposite_arc(2 * arc)]; }

private:
    /// All that a search reads of an arc or a vertex stands together.
    struct Leaving {
        Cost cost;
        Vertex head;
        Arc arc;
        bool has_room = false;
    };
    struct Label {
        Cost potential = 0;
        Cost distance = 0;
        Arc last_arc = none;
        int seen = 0, scanned = 0; ///< the last search that did so
        bool has_deficit = false;
    };

    static Arc opposite_arc(Arc arc) { return arc ^ 1; }
    Vertex tail_of(Arc arc) const { return leaving_[place_[opposite_arc(arc)]].head; }
    void change_room(Arc arc, Rational const& by) { leaving_[place_[arc]].has_room = (room_[arc] += by) != 0; }
    void change_excess(Vertex at, Rational const& by) { labels_[at].has_deficit = (excess_[at] += by).sign() < 0; }

    /// Dijkstra's search in the reduced costs. It ends as soon as no deficit can be nearer than one that it has seen.
    Vertex nearest_deficit(Vertex source)
    {
        labels_[source].seen = ++search_;
        labels_[source].distance = 0;
        scanned_.clear();
        Vertex sink = none;
        for (queue_.restart(source); !queue_.empty() && is_nearer(queue_.next_distance(), sink);)
            if (Vertex const tail = queue_.take(); labels_[tail].scanned != search_)
                sink = scan(tail, sink);
        if (sink != none)
            for (Vertex const vertex : scanned_)
                labels_[vertex].potential += labels_[vertex].distance - labels_[sink].distance;
        return sink;
    }

    bool is_nearer(Cost const& distance, Vertex sink) const
    {
        return sink == none || distance < labels_[sink].distance;
    }

    /// Returns the nearest deficit so far, which was `sink`.
    Vertex scan(Vertex tail, Vertex sink)
    {
        auto& from = labels_[tail];
        from.scanned = search_;
        scanned_.push_back(tail);
        Cost const start = from.distance + from.potential;
        for (int place = first_[tail]; place < first_[tail + 1] && is_nearer(from.distance, sink); ++place) {
            auto const& [cost, head, arc, has_room] = leaving_[place];
            if (!has_room)
                continue;
            auto& to = labels_[head];
            Cost const distance = start + cost - to.potential;
            if ((to.seen == search_ && to.distance <= distance) || !is_nearer(distance, sink))
                continue;
            to.seen = search_;
            to.distance = distance;
            to.last_arc = arc;
            if (to.has_deficit)
                sink = head;
            else
                queue_.add(head, distance);
        }
        return sink;
    }

    void augment(Vertex source, Vertex sink)
    {
        Rational amount = std::min(excess_[source], -excess_[sink]);
        for (Vertex at = sink; at != source; at = tail_of(labels_[at].last_arc))
            amount = std::min(amount, room_[labels_[at].last_arc]);
        auto const back = -amount;
        for (Vertex at = sink; at != source; at = tail_of(labels_[at].last_arc)) {
            change_room(labels_[at].last_arc, back);
            change_room(opposite_arc(labels_[at].last_arc), amount);
        }
        change_excess(source, back);
        change_excess(sink, amount);
    }

    std::vector<int> first_; // the arcs out of v are those from first_[v] to first_[v + 1]
    std::vector<Leaving> leaving_;
    std::vector<int> place_; // of each residual arc in leaving_
    std::vector<Rational> room_, excess_;
    std::vector<Label> labels_;
    NearestFirst<Cost> queue_;
    std::vector<Vertex> scanned_;
    int search_ = 0;
};

template <class Cost>
std::optional<std::vector<Rational>> circulation_by(std::vector<Cost> const& costs, int vertices,
                                                    std::vector<FlowArc> const& arcs)
{
    ResidualNetwork<Cost> network(vertices, arcs, costs);
    for (Vertex vertex = 0; vertex < vertices; ++vertex)
        if (!network.drain(vertex))
            return std::nullopt;
    return mapped(indices(arcs.size()), [&](int arc) { return arcs[arc].lower + network.flow_above_lower(arc); });
}

} // namespace

std::optional<std::vector<Rational>> cheapest_circulation(int vertices, std::vector<FlowArc> const& arcs)
{
    if (std::ranges::any_of(arcs, [](FlowArc const& arc) { return arc.lower > arc.upper; }))
        return std::nullopt;
    auto const costs = mapped(arcs, &FlowArc::cost);
    // A deficit keeps the potential 0, so each potential is the difference of two paths' costs,
    // and a label that of five.
    auto const scaled = scale_to_integers(costs, INT64_MAX / 8 / (vertices + 1));
    return scaled ? circulation_by(scaled->values, vertices, arcs) : circulation_by(costs, vertices, arcs);
}

// Depth-first search. An arc is passed over for good once it is empty or leads to a finished vertex.
int cancel_cycles(Digraph const& graph, std::vector<Rational>& flow)
{
    std::vector<std::size_t> next(graph.vertex_count());
    std::vector<int> left_at(graph.vertex_count(), none); // where in `path` a vertex is left
    auto const finished = [&](Vertex vertex) { return next[vertex] == graph.out(vertex).size(); };
    Path path;
    auto const back_up = [&] {
        Vertex const tail = graph.tail(path.back());
        left_at[tail] = none;
        path.pop_back();
        return tail;
    };

    int cancelled = 0;
    for (Vertex start = 0; start < graph.vertex_count(); ++start)
        for (Vertex at = start; !finished(start);) {
            if (finished(at)) {
                at = back_up();
                continue;
            }
            Arc const arc = graph.out(at)[next[at]];
            if (flow[arc] == 0 || finished(graph.head(arc))) {
                ++next[at];
                continue;
            }
            left_at[at] = static_cast<int>(path.size());
            path.push_back(arc);
            at = graph.head(arc);
            if (left_at[at] != none) {
                Rational amount = flow[arc];
                for (auto i = path.begin() + left_at[at]; i != path.end(); ++i)
                    amount = std::min(amount, flow[*i]);
                for (; left_at[at] != none; back_up())
                    flow[path.back()] -= amount;
                ++cancelled;
            }
        }
    return cancelled;
}

} // namespace routecert
