#include "improve/polish/base/sparse_distances.hpp"

#include "base/stopping.hpp"

#include <bit>
#include <tuple>

namespace routecert {

namespace {

constexpr std::size_t cached_per_vertex = 64;
constexpr std::size_t most_cached = std::size_t(1) << 21;
constexpr long work_between_polls = 1 << 15;

} // namespace

SparseDistances::SparseDistances(int vertices, std::vector<WeightedArc> const& arcs)
    : out_(vertices), in_(vertices), bearings_(vertices),
      cache_(std::min(std::bit_ceil(cached_per_vertex * vertices), most_cached)), labels_(vertices)
{
    for (auto const& [tail, head, weight] : arcs) {
        out_[tail].push_back({head, weight});
        in_[head].push_back({tail, weight});
    }
    place_landmarks();
}

// A* search below `cap`. Of equal keys the farthest goes first, which finds one of many shortest paths quickly.
template <class Rest, class GoesOn>
void SparseDistances::search(Adjacency const& arcs, std::span<WeightedVertex const> sources, Weight cap, Rest rest,
                             GoesOn goes_on)
{
    auto const is_later = [](Waiting const& a, Waiting const& b) {
        return std::tie(a.key, b.distance, a.vertex) > std::tie(b.key, a.distance, b.vertex);
    };
    auto const reach = [&](Vertex vertex, Weight distance) {
        auto& label = labels_[vertex];
        if (label.search != searches_)
            label = {searches_, distance, rest(vertex)};
        else if (distance >= label.distance)
            return;
        label.distance = distance;
        if (distance + label.rest < cap) {
            heap_.push_back({distance + label.rest, distance, vertex});
            std::push_heap(heap_.begin(), heap_.end(), is_later);
        }
    };
    ++searches_;
    heap_.clear();
    for (auto const& [vertex, weight] : sources)
        reach(vertex, weight);
    while (!heap_.empty() && !is_stopped_) {
        std::pop_heap(heap_.begin(), heap_.end(), is_later);
        auto const [key, distance, tail] = heap_.back();
        heap_.pop_back();
        if (distance > labels_[tail].distance)
            continue;
        count_work(1 + std::ssize(arcs[tail]));
        if (!goes_on(tail, distance))
            return;
        for (auto const& [head, weight] : arcs[tail])
            reach(head, distance + weight);
    }
}

Weight SparseDistances::capped(Vertex from, Vertex to, Weight cap)
{
    cap = std::min(cap, forbidden);
    if (lower_bound(from, to) >= cap)
        return cap;
    auto& known = slot(from, to);
    if (known.from == from && known.to == to && (known.is_exact || known.at_least >= cap))
        return std::min<Weight>(known.at_least, cap);

    Weight found = cap;
    search(
        out_, std::array{WeightedVertex{from}}, cap, [&](Vertex vertex) { return lower_bound(vertex, to); },
        [&](Vertex vertex, Weight distance) {
            if (vertex == to)
                found = distance;
            return vertex != to;
        });
    known = {from, to, found, found < cap};
    return found;
}

void SparseDistances::explore(Vertex source, std::vector<Weight> const& rest,
                              std::function<bool(Vertex, Weight)> const& goes_on)
{
    search(
        out_, std::array{WeightedVertex{source}}, forbidden,
        [&](Vertex vertex) { return rest.empty() ? 0 : rest[vertex]; }, goes_on);
}

std::vector<Weight> SparseDistances::search_all(Adjacency const& arcs, std::vector<WeightedVertex> const& sources)
{
    std::vector<Weight> distances(vertex_count(), forbidden);
    search(
        arcs, sources, forbidden, [](Vertex) { return Weight(0); },
        [&](Vertex vertex, Weight distance) {
            distances[vertex] = distance;
            return true;
        });
    return distances;
}

// Each is as far as can be from those before it, by a round trip if there is one.
void SparseDistances::place_landmarks()
{
    std::vector<Weight> nearest(vertex_count(), forbidden);
    Vertex landmark = 0;
    for (std::size_t i = 0; i < landmarks; ++i) {
        auto const to = all_to({{landmark}});
        auto const from = all_from(landmark);
        for (Vertex vertex = 0; vertex < vertex_count(); ++vertex) {
            bearings_[vertex][2 * i] = to[vertex];
            bearings_[vertex][2 * i + 1] = -from[vertex];
            if (Weight const round_trip = to[vertex] + from[vertex]; round_trip < forbidden)
                nearest[vertex] = std::min(nearest[vertex], round_trip);
        }
        // A stray vertex would be a poor landmark, so those without a round trip wait until they are the majority.
        bool const most_are_near = 2 * std::ranges::count(nearest, forbidden) < vertex_count();
        auto const remoteness = [&](Weight trip) { return trip == forbidden && most_are_near ? 0 : trip; };
        landmark = static_cast<Vertex>(std::ranges::max_element(nearest, {}, remoteness) - nearest.begin());
    }
}

Weight SparseDistances::lower_bound(Vertex from, Vertex to) const
{
    Weight bound = 0;
    for (std::size_t i = 0; i < 2 * landmarks; ++i)
        bound = std::max(bound, bearings_[from][i] - bearings_[to][i]);
    return bound;
}

SparseDistances::Known& SparseDistances::slot(Vertex from, Vertex to)
{
    auto const mixed = (std::uint64_t(from) << 32 | std::uint64_t(to)) * 0x9E3779B97F4A7C15U;
    return cache_[mixed >> (64 - std::countr_zero(cache_.size()))];
}

void SparseDistances::count_work(long amount)
{
    work_ += amount;
    if (work_ < next_poll_)
        return;
    next_poll_ = work_ + work_between_polls;
    is_stopped_ = should_stop();
}

} // namespace routecert
