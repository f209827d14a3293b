#include "audit/diameter.hpp"
#include <queue>

namespace routecert::checker {
namespace {

/// G[W] and h, with the members numbered by their offsets.
template <class Number>
struct Inside {
    std::vector<std::size_t> first{0}; ///< the arcs of u are those from first[u] to first[u + 1]
    std::vector<int> heads;
    std::vector<Number> costs;
    std::vector<Number> heights;
};

/// Dijkstra's algorithm from each source. The nearest vertex stays out of the heap, as most vertices have one arc.
template <class Number>
Number search(Inside<Number> const& graph, std::vector<int> const& sources, std::vector<int> const& targets)
{
    using Entry = std::pair<Number, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    std::vector<Number> label;
    Number most = 0;
    for (int const source : sources) {
        label.assign(graph.heights.size(), -1);
        label[source] = graph.heights[source];
        for (int u = source; u != none;) {
            int next = none;
            for (auto arc = graph.first[u]; arc < graph.first[u + 1]; ++arc) {
                int const v = graph.heads[arc];
                Number through = label[u] + graph.costs[arc];
                if (label[v] >= 0 && label[v] <= through)
                    continue;
                label[v] = std::move(through);
                if (next != none)
                    queue.emplace(label[next], next);
                next = v;
            }
            if (next != none && !queue.empty() && queue.top().first < label[next]) {
                queue.emplace(label[next], next);
                next = none;
            }
            for (; next == none && !queue.empty(); queue.pop())
                if (queue.top().first == label[queue.top().second])
                    next = queue.top().second;
            u = next;
        }
        for (int const target : targets)
            most = std::max<Number>(most, label[target] + graph.heights[target]);
    }
    return most;
}

/// The same graph in machine integers, if no sum in a search can overflow.
std::optional<Inside<std::int64_t>> narrowed(Inside<Rational> const& graph)
{
    Inside<std::int64_t> result{graph.first, graph.heads};
    Rational total;
    auto const convert = [&](std::vector<Rational> const& numbers, std::vector<std::int64_t>& integers) {
        for (auto const& number : numbers) {
            total += 2 * number;
            if (auto const integer = number.machine_integer())
                integers.push_back(*integer);
        }
        return integers.size() == numbers.size();
    };
    if (convert(graph.costs, result.costs) && convert(graph.heights, result.heights) && total.machine_integer())
        return result;
    return std::nullopt;
}

} // namespace

Diameters::Diameters(Form const& laminar) : form(laminar), known(laminar.regions.size())
{
    std::vector<Rational> weights;
    weights.reserve(form.regions.size());
    for (auto const& region : form.regions)
        weights.push_back(region.y);
    scale = Rational::common_denominator(weights);
}

Rational const& Diameters::of(int region)
{
    auto& diameter = known[region];
    if (diameter)
        return *diameter;
    std::vector<int> all(form.regions[region].members.size());
    std::iota(all.begin(), all.end(), 0);
    return diameter.emplace(farthest(region, all, all));
}

Rational Diameters::between(int region, int u, int v) const
{
    return farthest(region, {form.offset(region, u)}, {form.offset(region, v)});
}

Rational Diameters::farthest(int region, std::vector<int> const& sources, std::vector<int> const& targets) const
{
    auto members = form.regions[region].members;
    std::ranges::sort(members, {}, [&](int v) { return form.position[v]; });
    Inside<Rational> graph;
    for (int const u : members) {
        for (int const arc : form.leaving[u])
            if (int const v = form.arcs[arc].head; form.holds(region, v)) {
                graph.heads.push_back(form.offset(region, v));
                graph.costs.push_back(form.costs[arc] * scale);
            }
        graph.first.push_back(graph.heads.size());
        graph.heights.push_back(form.height(region, u) * scale);
    }
    auto const narrow = narrowed(graph);
    return (narrow ? Rational(search(*narrow, sources, targets)) : search(graph, sources, targets)) / scale;
}

} // namespace routecert::checker
