#include "tools/report/layout.hpp"

#include "tools/report/embedding.hpp"
#include "tools/report/numbers.hpp"

#include <algorithm>

namespace routecert::report {

namespace {

constexpr std::size_t nearest = 3;
constexpr double most_stress = 0.075; ///< beyond it, a drawing by neighbours is a tangle

/// Scaled exactly, since coordinates may be beyond any double, or differ only in their last digits.
std::vector<Point> scaled(std::vector<Coordinates> const& coordinates)
{
    auto const [left, right] = std::ranges::minmax(coordinates, {}, &Coordinates::x);
    auto const [bottom, top] = std::ranges::minmax(coordinates, {}, &Coordinates::y);
    auto const side = std::max(right.x - left.x, top.y - bottom.y);
    return mapped(coordinates, [&, corner = Coordinates{left.x, top.y}](auto const& at) {
        return Point{drawn_share(at.x - corner.x, side), drawn_share(corner.y - at.y, side)};
    });
}

Layout fitted(Placed placed, std::vector<Point> points)
{
    auto const [left, right] = std::ranges::minmax(points, {}, &Point::x);
    auto const [top, bottom] = std::ranges::minmax(points, {}, &Point::y);
    double const side = std::max({right.x - left.x, bottom.y - top.y, 1e-9});
    for (auto& point : points)
        point = {(point.x - left.x) / side, (point.y - top.y) / side};
    return {placed, std::move(points), {(right.x - left.x) / side, (bottom.y - top.y) / side}};
}

/// For each vertex, the few others to or from which it has the cheapest arcs, the nearest first.
std::vector<std::vector<std::pair<double, int>>> nearest_neighbours(Instance const& instance)
{
    std::vector<std::vector<std::pair<double, int>>> lists(instance.n);
    auto const offer = [&](int vertex, int other, double cost) {
        auto& list = lists[vertex];
        if (vertex == other || std::ranges::count(list, other, &std::pair<double, int>::second) > 0)
            return;
        list.insert(std::ranges::upper_bound(list, std::pair(cost, other)), {cost, other});
        list.resize(std::min(list.size(), nearest));
    };
    for (auto const& link : instance.links) {
        offer(link.from, link.to, link.cost.approximate());
        offer(link.to, link.from, link.cost.approximate());
    }
    for (int from = 0; instance.costs && from < instance.n; ++from)
        for (int to = 0; to < instance.n; ++to)
            if (instance.costs->has(from, to))
                offer(from, to, instance.costs->at(from, to).approximate());
    return lists;
}

} // namespace

bool is_crowded(Instance const& instance)
{
    constexpr int most_single_vertices = 1'001;
    return instance.n > most_single_vertices;
}

bool is_sparse(Instance const& instance)
{
    return !instance.costs && std::ssize(instance.links) <= 5 * instance.n;
}

Layout lay_out(Instance const& instance, std::vector<std::vector<int>> const& walks)
{
    if (!instance.coordinates.empty())
        return fitted(Placed::by_coordinates, scaled(instance.coordinates));

    Edges steps;
    std::vector<bool> visited(instance.n);
    for (auto const& walk : walks) {
        for (std::size_t i = 0; i < walk.size(); ++i) {
            visited[walk[i]] = true;
            steps.emplace_back(walk[i], walk[i == 0 ? 0 : i - 1]);
        }
    }
    auto const neighbours = nearest_neighbours(instance);
    auto edges = steps;
    if (is_sparse(instance))
        for (auto const& link : instance.links)
            edges.emplace_back(link.from, link.to);
    else
        for (int vertex = 0; vertex < instance.n; ++vertex)
            for (auto const& neighbour : neighbours[vertex])
                edges.emplace_back(vertex, neighbour.second);
    // A large network shows its shape even where it is tangled in detail, and its walks could not be followed anyway.
    if (auto map = embed(instance.n, edges); map.stress <= most_stress || (is_sparse(instance) && is_crowded(instance)))
        return fitted(Placed::by_neighbours, std::move(map.points));

    for (int vertex = 0; vertex < instance.n; ++vertex)
        if (!visited[vertex] && !neighbours[vertex].empty())
            steps.emplace_back(vertex, neighbours[vertex].front().second);
    return fitted(Placed::by_walks, embed(instance.n, steps).points);
}

} // namespace routecert::report
