#include "graph/distances.hpp"

#include "base/stopping.hpp"
#include "graph/dense_costs.hpp"
#include "graph/dijkstra.hpp"

#include <stdexcept>

namespace routecert {

namespace {

constexpr int no_path = -1;
/// Closing the whole matrix vectorizes, so it beats a search from each vertex once one in so many is wanted.
constexpr int dense_speedup = 8;

} // namespace

PathFinder::AnyScaled PathFinder::scale(CostGraph const& graph)
{
    int const n = graph.vertex_count();
    auto integers = scale_to_integers(graph.costs(), INT64_MAX);
    if (!integers)
        return Scaled<Rational>{1, {graph.costs().begin(), graph.costs().end()}, Frontier<Rational>(n)};
    std::vector<Rational> costs(integers->values.begin(), integers->values.end());
    if (!sum(costs).to_int64()) // even so most paths fit, and rationals are quick on those
        return Scaled<Rational>{integers->factor, std::move(costs), Frontier<Rational>(n)};
    return Scaled<std::int64_t>{integers->factor, std::move(integers->values), Frontier<std::int64_t>(n)};
}

PathFinder::PathFinder(CostGraph const& graph) : graph_(graph), scaled_(scale(graph)) {}

Vertex PathFinder::search(Vertex source, std::function<bool(Vertex)> const& done)
{
    return std::visit(
        [&](auto& scaled) { return scaled.frontier.search(graph_, scaled.costs, source, std::cref(done)); }, scaled_);
}

bool PathFinder::has_reached(Vertex vertex) const
{
    return std::visit([&](auto const& scaled) { return scaled.frontier.is_settled(vertex); }, scaled_);
}

Rational PathFinder::distance(Vertex vertex) const
{
    return std::visit([&](auto const& scaled) { return scaled.frontier.distance(vertex) / scaled.factor; }, scaled_);
}

Rational PathFinder::between(Vertex from, Vertex to)
{
    return search(from, [&](Vertex at) { return at == to; }) == none ? no_path : distance(to);
}

void PathFinder::extend(std::vector<Vertex>& walk, Vertex to)
{
    Vertex const from = walk.back();
    auto const known = std::ssize(walk);
    if (between(from, to) < 0)
        throw std::logic_error("a walk is extended to a vertex that it cannot reach");
    auto const before = [&](Vertex at) {
        return std::visit([&](auto const& scaled) { return scaled.frontier.before(at); }, scaled_);
    };
    for (Vertex at = to; at != from; at = before(at))
        walk.push_back(at);
    std::reverse(walk.begin() + known, walk.end());
}

Distances::Distances(CostGraph const& graph, VertexSet const& among)
    : graph_(graph), vertices_(among), size_(among.size()), place_(graph.vertex_count(), none)
{
    for (int place = 0; place < std::ssize(among); ++place)
        place_[among[place]] = place;
    table_.reserve(size_ * size_);
    bool const wants_many = dense_speedup * std::ssize(among) > graph.vertex_count();
    if (auto dense = wants_many ? DenseCosts::of(graph) : std::nullopt) {
        dense->close();
        for (Vertex const from : among)
            for (Vertex const to : among)
                table_.push_back(dense->at(from, to).value_or(no_path));
        return;
    }
    PathFinder finder(graph);
    for (Vertex const from : among) {
        checkpoint();
        finder.search(from, [](Vertex) { return false; });
        for (Vertex const to : among)
            table_.push_back(finder.has_reached(to) ? finder.distance(to) : no_path);
    }
}

void Distances::extend(std::vector<Vertex>& walk, Vertex to) const
{
    Vertex const from = walk.back();
    if (Arc const direct = graph_.find(from, to); direct != none && graph_.cost(direct) == between(from, to)) {
        walk.push_back(to);
        return;
    }
    auto const short_enough = [&](Arc arc) { return graph_.cost(arc) <= between(from, to); };
    auto const path = cheapest_path(graph_, graph_.costs(), from, to, short_enough).value();
    for (Arc const arc : path)
        walk.push_back(graph_.head(arc));
}

} // namespace routecert
