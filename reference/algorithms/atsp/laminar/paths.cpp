#include "algorithms/atsp/laminar/paths.hpp"

#include "algorithms/atsp/laminar/farthest_pair.hpp"
#include "algorithms/atsp/laminar/nice_tree.hpp"
#include "exact/arithmetic.hpp"
#include "graph/components.hpp"
#include "graph/dijkstra.hpp"

#include <stdexcept>

namespace routecert {

namespace {

/// Calls `measure` with the numbers as machine integers if two paths and two heights fit into one, or else as they are.
template <class Measure>
FarthestPair<Rational> farthest_pair(Digraph const& graph, std::vector<Rational> const& numbers, Measure measure)
{
    auto const scaled = scale_to_integers(numbers, INT64_MAX / 2 / (graph.vertex_count() + 1));
    if (!scaled)
        return measure(std::span(numbers));
    auto const best = measure(std::span(scaled->values));
    return {best.length / scaled->factor, best.first, best.last};
}

Path path_that_must_exist(Digraph const& graph, std::span<Rational const> costs, Vertex from, Vertex to)
{
    auto path = cheapest_path(graph, costs, from, to, [](Arc) { return true; });
    if (!path)
        throw std::logic_error("a set that should be strongly connected is not");
    return std::move(*path);
}

int set_around(LaminarInstance const& instance, Arc arc)
{
    return instance.family.innermost(instance.graph.tail(arc), instance.graph.head(arc));
}

/// Returns cov(P).
Rational ensure_nice(LaminarInstance const& instance, Region const& region, Vertex from, Path const& path,
                     Ledger& ledger)
{
    auto const& family = instance.family;
    auto const vertices = vertices_along(instance.graph, from, path);
    // cov means nothing for a path that leaves the set.
    ledger.ensure(Lemma::nice_path,
                  region.set == none || std::ranges::includes(family.members(region.set), as_set(vertices)));
    auto covered = coverage(instance, region, vertices);
    ledger.ensure_equal(
        Lemma::nice_path,
        family.height(from, region.set) + instance.cost(path) + family.height(vertices.back(), region.set), covered);
    return covered;
}

} // namespace

Region measure_region(LaminarInstance const& instance, int set, VertexSet members, Connector const& connector,
                      Ledger& ledger)
{
    auto const& family = instance.family;
    auto const inside = induced(instance.graph, members);
    ledger.ensure(Lemma::region_strong, strong_components(inside.graph).size() == 1);
    auto const around = mapped(inside.original, [&](Arc arc) { return set_around(instance, arc); });
    auto numbers = translate(inside.original, instance.costs);
    for (Vertex const vertex : members)
        numbers.push_back(family.height(vertex, set));
    auto const farthest = farthest_pair(inside.graph, numbers, [&](auto exact) {
        if (!connector.keeps_passages())
            return farthest_by_distance(inside.graph, exact);
        auto const set_of = [&](Arc arc) { return around[arc]; };
        return farthest_by_paths(inside.graph, exact,
                                 [&](Vertex source) { return nice_tree(inside.graph, exact, set_of, source); });
    });

    Region region{.set = set,
                  .value = family.value(family.sets_meeting(members, set)),
                  .diameter = farthest.length,
                  .first = members[farthest.first],
                  .last = members[farthest.last],
                  .credit = farthest.length};
    if (connector.keeps_passages())
        region.credit *= (connector.factor() - 4) / (connector.factor() - 2);
    region.members = std::move(members);
    ledger.ensure_at_most(Lemma::diameter, region.diameter, region.value);
    return region;
}

Rational coverage(LaminarInstance const& instance, Region const& region, std::vector<Vertex> const& vertices)
{
    return instance.family.value(instance.family.sets_meeting(vertices, region.set));
}

Path path_inside(LaminarInstance const& instance, VertexSet const& members, Vertex from, Vertex to)
{
    if (!contains(members, from) || !contains(members, to))
        throw std::logic_error("a path inside a set has an end outside it");
    // In a copy of G[members], so that a path in a small set takes little work however large G is.
    auto const inside = induced(instance.graph, members);
    auto const costs = translate(inside.original, instance.costs);
    return translate(path_that_must_exist(inside.graph, costs, position(members, from), position(members, to)),
                     inside.original);
}

Path path_inside(LaminarInstance const& instance, int set, Vertex from, Vertex to)
{
    if (set == none)
        return path_that_must_exist(instance.graph, instance.costs, from, to);
    return path_inside(instance, instance.family.members(set), from, to);
}

Path nice_path(LaminarInstance const& instance, Region const& region, Vertex from, Vertex to, Ledger& ledger)
{
    auto const& family = instance.family;
    int const around = family.innermost(from, to);
    auto path = path_inside(instance, around, from, to);
    auto vertices = vertices_along(instance.graph, from, path);
    for (int set = around + 1; set < family.size() && family.members(set).size() > 1; ++set) {
        auto const in_set = [&](Vertex vertex) { return contains(family.members(set), vertex); };
        auto const entry = std::find_if(vertices.begin(), vertices.end(), in_set);
        if (entry == vertices.end())
            continue;
        auto const exit = std::find_if(vertices.rbegin(), vertices.rend(), in_set).base() - 1;
        if (std::all_of(entry, exit, in_set))
            continue;
        ledger.reach(Branch::path_repair);
        auto const stretch = path_inside(instance, set, *entry, *exit);
        auto const gap =
            path.erase(path.begin() + (entry - vertices.begin()), path.begin() + (exit - vertices.begin()));
        path.insert(gap, stretch.begin(), stretch.end());
        vertices = vertices_along(instance.graph, from, path);
    }
    ensure_nice(instance, region, from, path, ledger);
    return path;
}

Path fixed_path(LaminarInstance const& instance, Region const& region, Vertex from, Vertex to, Ledger& ledger)
{
    auto const around = [&](Arc arc) { return set_around(instance, arc); };
    auto path = nice_tree(instance.graph, std::span(instance.costs), around, from, to).path_to(instance.graph, to);
    ledger.ensure_at_most(Lemma::passage_reach, ensure_nice(instance, region, from, path, ledger), region.diameter);
    return path;
}

Path engine_path(LaminarInstance const& instance, Region const& region, Vertex from, Vertex to,
                 Connector const& connector, Ledger& ledger)
{
    return (connector.keeps_passages() ? fixed_path : nice_path)(instance, region, from, to, ledger);
}

} // namespace routecert
