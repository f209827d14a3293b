#include "lp/guide_costs.hpp"

#include "lp/pricing.hpp"

#include <limits>

namespace routecert {

namespace {

constexpr std::size_t arcs_per_vertex = 4;
constexpr int typical_guide_cost = 100;
constexpr double infinity = std::numeric_limits<double>::infinity();

/// A size that most arcs of an optimum will be near: the upper quartile of each vertex's least positive cost.
/// A mean or a maximum would be thrown off by the huge numbers that files use for forbidden arcs.
Rational typical_cost(CostGraph const& graph, std::span<Rational const> extra_costs)
{
    std::vector<Rational> least;
    auto const note_least = [&](std::span<Rational const> costs) {
        Rational const* best = nullptr;
        for (auto const& cost : costs)
            if (cost > 0 && (best == nullptr || cost < *best))
                best = &cost;
        if (best != nullptr)
            least.push_back(*best);
    };
    for (Vertex tail = 0; tail < graph.vertex_count(); ++tail)
        note_least(graph.costs().subspan(graph.out(tail).first, graph.out(tail).size()));
    note_least(extra_costs);
    std::sort(least.begin(), least.end());
    return least.empty() ? 1 : least[least.size() * 3 / 4];
}

} // namespace

GuideCosts::GuideCosts(CostGraph const& graph, std::span<Rational const> extra_costs,
                       std::optional<Rational> const& unit)
    : unit_(unit ? *unit : typical_cost(graph, extra_costs) / typical_guide_cost),
      arcs_(mapped(graph.costs(), [&](Rational const& cost) { return scaled(cost); }))
{
}

double GuideCosts::scaled(Rational const& cost, double cap) const
{
    double const unit = unit_.approximate();
    return std::min(cap, 1e-100 < unit && unit < 1e100 ? cost.approximate() / unit : (cost / unit_).approximate());
}

std::vector<Arc> promising_arcs(CostGraph const& graph, std::vector<double> const& costs)
{
    int const n = graph.vertex_count();
    if (graph.arc_count() <= 2 * std::int64_t(arcs_per_vertex) * n)
        return indices(graph.arc_count());

    // Every vertex is left and entered, so what counts is the excess over the cheapest way to do each.
    std::vector<double> leave(n, infinity);
    std::vector<double> enter(n, infinity);
    for (Vertex tail = 0; tail < n; ++tail) {
        for (Arc const arc : graph.out(tail))
            leave[tail] = std::min(leave[tail], costs[arc]);
        for (Arc const arc : graph.out(tail))
            enter[graph.head(arc)] = std::min(enter[graph.head(arc)], costs[arc] - leave[tail]);
    }
    auto const excess = [&](Vertex tail, Arc arc) {
        return costs[arc] - leave[tail] - enter[graph.head(arc)] + 1e-4 * scatter(arc);
    };

    LowestArcs lowest(2 * n, arcs_per_vertex);
    for (Vertex tail = 0; tail < n; ++tail)
        for (Arc const arc : graph.out(tail)) {
            double const key = excess(tail, arc);
            lowest.offer(tail, arc, key);
            lowest.offer(n + graph.head(arc), arc, key);
        }
    auto arcs = lowest.arcs();

    std::vector<bool> visited(n);
    for (Vertex at = 0; !visited[at];) {
        visited[at] = true;
        LowestArcs nearest(1, 1);
        for (Arc const arc : graph.out(at))
            if (!visited[graph.head(arc)])
                nearest.offer(0, arc, excess(at, arc));
        if (Arc const step = nearest.arcs().empty() ? graph.find(at, 0) : nearest.arcs().front(); step != none) {
            arcs.push_back(step);
            at = graph.head(step);
        }
    }
    return arcs;
}

} // namespace routecert
