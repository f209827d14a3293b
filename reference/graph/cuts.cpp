#include "graph/cuts.hpp"

#include "base/stopping.hpp"

#include <cstdint>
#include <numeric>

namespace routecert {

namespace {

// In floating point, less room than this is rounding noise, and a smaller shortfall is not worth a cut.
constexpr double least_room = 1e-9;
constexpr double least_shortfall = 1e-6;

template <class Number>
bool exceeds(Number const& amount, double noise)
{
    if constexpr (std::is_same_v<Number, double>)
        return amount > noise;
    else
        return amount > 0;
}

/// One maximum flow per vertex, by decreasing need. A vertex that has had its turn is shrunk into the source, as in
/// Hao and Orlin's algorithm: if it got its need, no set around it is starved for a later vertex. So the source grows,
/// and the search for a path, which runs backwards from the sink, soon ends.
template <class Number>
class Feeder {
public:
    Feeder(std::vector<ArcValue<Number>> const& capacities, std::vector<Number> supply)
        : first_in_(supply.size() + 1), arcs_(2 * capacities.size()), supply_(std::move(supply)),
          is_source_(supply_.size()), next_arc_(supply_.size()), seen_(supply_.size())
    {
        for (auto const& arc : capacities) {
            ++first_in_[arc.head + 1];
            ++first_in_[arc.tail + 1];
        }
        std::partial_sum(first_in_.begin(), first_in_.end(), first_in_.begin());
        auto vacant = first_in_;
        for (auto const& arc : capacities) {
            Arc const forward = vacant[arc.head]++;
            Arc const backward = vacant[arc.tail]++;
            arcs_[forward] = {arc.tail, backward, arc.value};
            arcs_[backward] = {arc.head, forward, Number(0)};
        }
    }

    /// The smallest minimum cut around `sink`, if less than `missing` can reach it.
    std::optional<VertexSet> feed(Vertex sink, Number missing)
    {
        while (exceeds(missing, least_shortfall)) {
            Vertex const source = nearest_source(sink);
            if (source == none)
                break;
            missing -= augment(source, sink, missing);
        }
        is_source_[sink] = true;
        return exceeds(missing, least_shortfall) ? std::optional(as_set(reached_)) : std::nullopt;
    }

private:
    struct ResidualArc {
        Vertex tail;
        Arc opposite;
        Number room;
    };

    Vertex head_of(Arc arc) const { return arcs_[arcs_[arc].opposite].tail; }

    Vertex nearest_source(Vertex sink)
    {
        seen_[sink] = ++search_;
        reached_ = {sink};
        for (std::size_t i = 0; i < reached_.size(); ++i) {
            Vertex const head = reached_[i];
            if (is_source_[head] || exceeds(supply_[head], least_room))
                return head;
            for (Arc arc = first_in_[head]; arc < first_in_[head + 1]; ++arc)
                if (Vertex const tail = arcs_[arc].tail;
                    exceeds(arcs_[arc].room, least_room) && seen_[tail] != search_) {
                    seen_[tail] = search_;
                    next_arc_[tail] = arc;
                    reached_.push_back(tail);
                }
        }
        return none;
    }

    Number augment(Vertex source, Vertex sink, Number amount)
    {
        for (Vertex at = source; at != sink; at = head_of(next_arc_[at]))
            amount = std::min(amount, arcs_[next_arc_[at]].room);
        if (!is_source_[source]) {
            amount = std::min(amount, supply_[source]);
            supply_[source] -= amount;
        }
        for (Vertex at = source; at != sink; at = head_of(next_arc_[at])) {
            arcs_[next_arc_[at]].room -= amount;
            arcs_[arcs_[next_arc_[at]].opposite].room += amount;
        }
        return amount;
    }

    std::vector<Arc> first_in_; // the arcs into a vertex lie together, as the searches read them
    std::vector<ResidualArc> arcs_;
    std::vector<Number> supply_;
    std::vector<char> is_source_;
    std::vector<Arc> next_arc_;
    std::vector<int> seen_; // the last search that saw a vertex
    int search_ = 0;
    std::vector<Vertex> reached_;
};

} // namespace

template <class Number>
std::vector<StarvedSet> starved_sets(std::vector<ArcValue<Number>> const& capacities, std::vector<Number> supply,
                                     std::vector<Number> const& need)
{
    // Equal needs go in a scattered order. Along a path, neighbours in turn would each search its whole length.
    auto const scatter = [](Vertex vertex) { return std::uint32_t(vertex) * 2654435769U; };
    auto order = indices(need.size());
    std::sort(order.begin(), order.end(), [&](Vertex first, Vertex second) {
        return need[first] != need[second] ? need[first] > need[second] : scatter(first) < scatter(second);
    });

    Feeder<Number> feeder(capacities, std::move(supply));
    std::vector<StarvedSet> sets;
    for (Vertex const sink : order) {
        checkpoint();
        if (auto members = feeder.feed(sink, need[sink]))
            sets.push_back({std::move(*members), sink});
    }
    return sets;
}

template std::vector<StarvedSet> starved_sets(std::vector<ArcValue<double>> const&, std::vector<double>,
                                              std::vector<double> const&);
template std::vector<StarvedSet> starved_sets(std::vector<ArcValue<Rational>> const&, std::vector<Rational>,
                                              std::vector<Rational> const&);

} // namespace routecert
