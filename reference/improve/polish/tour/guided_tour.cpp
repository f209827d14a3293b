#include "improve/polish/tour/guided_tour.hpp"

#include "exact/arithmetic.hpp"
#include "improve/polish/tour/tour_search.hpp"

namespace routecert {

namespace {

std::vector<Vertex> search(CostGraph const& graph, Dual const& dual, std::vector<Vertex> const& order,
                           Rational const& reference, Rational const& enough, Run const& run)
{
    int const n = graph.vertex_count();
    WeightScale const scale(reference);
    BasicCutDual<Weight> rough;
    for (auto const& potential : dual.potentials)
        rough.potentials.push_back(scale(potential - dual.potentials.front()));
    std::vector<Weight> single(n);
    auto const bound = 2 * sum_over(dual.sets, &DualSet::y);
    for (auto const& set : dual.sets) {
        rough.sets.push_back({set.members, scale(set.y)});
        single[set.members.front()] += set.members.size() == 1 ? rough.sets.back().y : 0;
    }

    // What every cycle pays for potentials and single vertices is taken out, so that partial gains mean more.
    Weight const constant = 2 * sum_over(single, std::identity());
    WeightMatrix const weights(n, [&](Vertex tail, Vertex head) {
        Arc const arc = graph.find(tail, head);
        return (arc == none ? forbidden : scale(graph.cost(arc))) + rough.potentials[tail] - rough.potentials[head] -
               single[tail] - single[head];
    });

    LowestArcs lowest(2 * n, candidates_per_vertex);
    for_each_price(graph, rough, [&](Vertex tail, Arc arc, Weight price) {
        double const key = static_cast<double>(scale(graph.cost(arc)) - price) + tie_width * scatter(arc);
        lowest.offer(tail, arc, key);
        lowest.offer(n + graph.head(arc), arc, key);
    });
    Candidates candidates(n);
    for (Arc const arc : as_set(lowest.arcs()))
        candidates[graph.tail(arc)].push_back(graph.head(arc));
    for (Vertex tail = 0; tail < n; ++tail)
        std::stable_sort(candidates[tail].begin(), candidates[tail].end(),
                         [&](Vertex a, Vertex b) { return weights(tail, a) < weights(tail, b); });

    Random random(run.options.seed);
    Effort const effort{run.with_effort(tour_steps(n)), scale(round_up(bound, run.unit())) - constant,
                        scale(enough) - constant};
    return search_tour(weights, candidates, order, effort, random);
}

} // namespace

long tour_steps(long n)
{
    constexpr long most_per_vertex = 100;
    constexpr long most = 60'000;
    return std::min({n * n, most_per_vertex * n, most});
}

std::optional<Rational> cycle_cost(CostGraph const& graph, std::vector<Vertex> const& order)
{
    Rational cost;
    for (std::size_t i = 0; i < order.size() && order.size() > 1; ++i) {
        Arc const arc = graph.find(order[i], order[(i + 1) % order.size()]);
        if (arc == none)
            return std::nullopt;
        cost += graph.cost(arc);
    }
    return cost;
}

std::vector<Vertex> improve_tour(CostGraph const& graph, Dual const& dual, std::vector<Vertex> order,
                                 Rational const& enough, Run const& run)
{
    // Shedding a huge arc makes room for finer weights, and then the search is worth another go.
    for (auto cost = cycle_cost(graph, order);;) {
        auto const reference = cost ? *cost : cycle_ceiling(graph);
        auto found = search(graph, dual, order, reference, enough, run);
        cost = cycle_cost(graph, found);
        if (!cost || *cost >= reference)
            return order;
        order = std::move(found);
        if (*cost * huge_fall > reference)
            return order;
    }
}

} // namespace routecert
