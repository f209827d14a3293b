#include "tools/generate/variants.hpp"

#include "base/lookup.hpp"
#include "graph/components.hpp"
#include "graph/distances.hpp"
#include "model/fields.hpp"
#include "model/network.hpp"
#include "options/names.hpp"

#include <algorithm>

namespace routecert {

namespace {

/// Lowers every walk from the start by the distance to its end. The LP falls as far as it can, and the detours that
/// rounding adds cost what they did.
void reduce_by_distances(Instance& graph, Vertex start)
{
    auto const network = network_of(graph);
    Distances const distances(network, indices(graph.n));
    for (auto& link : graph.links)
        link.cost += distances.between(start, link.from) - distances.between(start, link.to);
}

/// The positive demands, the largest first.
std::vector<Rational*> demands_by_size(Instance& instance)
{
    std::vector<Rational*> demands;
    for (auto& demand : instance.demands)
        if (demand > 0)
            demands.push_back(&demand);
    for (auto& link : instance.links)
        if (link.demand > 0)
            demands.push_back(&link.demand);
    std::ranges::stable_sort(demands, [](Rational const* one, Rational const* other) { return *one > *other; });
    return demands;
}

} // namespace

std::string_view variant_name(Variant variant)
{
    return variant_names.at(static_cast<std::size_t>(variant));
}

Variant parse_variant(std::string_view name)
{
    return static_cast<Variant>(place_of(name, variant_names, "unknown variant"));
}

std::vector<Variant> variants_of(Problem problem)
{
    if (can_be_open(problem))
        return {Variant::plain, Variant::open, Variant::start, Variant::end, Variant::start_end, Variant::round_trip};
    if (problem == Problem::cvrp || problem == Problem::carp)
        return {Variant::plain, Variant::vehicles};
    return {Variant::plain};
}

bool leads_away(Variant variant)
{
    return variant != Variant::plain && variant != Variant::round_trip && variant != Variant::vehicles;
}

Problem typical_problem(Variant variant)
{
    return variant == Variant::plain || variant == Variant::vehicles ? Problem::cvrp : Problem::steiner_cycle;
}

Variant variant_of(Instance const& instance)
{
    if (!instance.ends)
        return instance.vehicles ? Variant::vehicles : Variant::plain;
    auto const& [from, to] = *instance.ends;
    if (from && to)
        return from == to ? Variant::round_trip : Variant::start_end;
    if (from)
        return Variant::start;
    return to ? Variant::end : Variant::open;
}

std::vector<VertexSet> longest_row(CostGraph const& network)
{
    auto const components = strong_components(network);
    std::vector<std::vector<int>> successors(components.size());
    std::vector<int> waiting_for(components.size());
    for (Vertex tail = 0; tail < network.vertex_count(); ++tail)
        for (Arc const arc : network.out(tail))
            if (int const next = components.class_of[network.head(arc)]; next != components.class_of[tail]) {
                successors[components.class_of[tail]].push_back(next);
                ++waiting_for[next];
            }

    // A queue takes the components by their depth, so the one that releases another is its deepest predecessor.
    auto queue = indices(components.size());
    std::erase_if(queue, [&](int component) { return waiting_for[component] > 0; });
    std::vector<int> released_by(components.size(), none);
    for (std::size_t i = 0; i < queue.size(); ++i)
        for (int const next : successors[queue[i]])
            if (--waiting_for[next] == 0) {
                released_by[next] = queue[i];
                queue.push_back(next);
            }

    std::vector<VertexSet> row;
    for (int component = queue.back(); component != none; component = released_by[component])
        row.push_back(components.classes[component]);
    std::ranges::reverse(row);
    return row;
}

Ends drawn_ends(Variant variant, VertexSet const& firsts, VertexSet lasts, Random& random)
{
    Vertex const first = firsts[random.below(firsts.size())];
    if (lasts.size() > 1)
        std::erase(lasts, first);
    Vertex const last = variant == Variant::round_trip ? first : lasts[random.below(lasts.size())];
    Ends ends;
    if (variant != Variant::open && variant != Variant::end)
        ends.from = first;
    if (variant != Variant::open && variant != Variant::start)
        ends.to = last;
    return ends;
}

void cut_open(Instance& graph, Random& random)
{
    Vertex const start = random.below(graph.n);
    Vertex const last = graph.n++;
    for (auto& link : graph.links)
        link.to = link.to == start ? last : link.to;
    if (random.one_in(2))
        reduce_by_distances(graph, start);
}

void tighten_fleet(Instance& instance)
{
    auto const demands = demands_by_size(instance);
    auto const whole = sum_over(demands, [](Rational const* demand) { return *demand; });
    int vehicles = 1;
    while (vehicles * instance.capacity < whole)
        ++vehicles;
    instance.vehicles = vehicles;
    if (demands.empty())
        return;

    // Each demand goes to the emptiest vehicle, so vehicle i begins with demand i. That one then grows to fill it.
    std::vector<Rational> loads(vehicles);
    for (auto const* const demand : demands)
        *std::ranges::min_element(loads) += *demand;
    instance.capacity = std::ranges::max(loads);
    for (int vehicle = 0; vehicle < vehicles; ++vehicle)
        *demands.at(vehicle) += instance.capacity - loads[vehicle];
}

} // namespace routecert
