#include "core/paths.hpp"
#include <bit>
#include <limits>
#include <queue>

namespace routecert::checker {
namespace {

/// The vertices in the order in which a depth-first search is done with them.
std::vector<int> finishing_order(Graph const& graph)
{
    std::vector<int> order;
    std::vector<bool> seen(graph.size());
    std::vector<std::size_t> tried(graph.size());
    for (int start = 0; start < graph.size(); ++start) {
        if (seen[start])
            continue;
        for (std::vector<int> path{start}; !path.empty();) {
            int const u = path.back();
            seen[u] = true;
            if (tried[u] == graph.leaving(u).size()) {
                order.push_back(u);
                path.pop_back();
            } else if (int const v = graph.leaving(u)[tried[u]++].head; !seen[v]) {
                path.push_back(v);
            }
        }
    }
    return order;
}

/// The algorithm of Floyd and Warshall. Requires entries of at least 0 whose sums of two fit the type.
template <class Integer>
void close_under_paths(std::vector<Integer>& table, std::size_t n)
{
    for (std::size_t via = 0; via < n; ++via)
        for (std::size_t u = 0; u < n; ++u) {
            Integer const first = table[u * n + via];
            for (std::size_t v = 0; v < n; ++v) { // a minimum in the form that any processor can vectorize
                Integer const change = first + table[via * n + v] - table[u * n + v];
                table[u * n + v] += change & (change >> std::numeric_limits<Integer>::digits);
            }
        }
}

/// Requires integer costs from 0 to `unreached`, which is less than 2^62.
std::vector<std::int64_t> all_distances(std::vector<std::vector<Arc>> const& out, std::int64_t unreached)
{
    auto const n = out.size();
    std::vector<std::int64_t> table(n * n, unreached);
    for (std::size_t u = 0; u < n; ++u) {
        table[u * n + u] = 0;
        for (auto const& [v, cost] : out[u])
            table[u * n + v] = cost.machine_integer().value_or(unreached);
    }
    if (std::ranges::max(table) >= 1 << 30) {
        close_under_paths(table, n);
        return table;
    }
    std::vector<std::int32_t> narrow(table.begin(), table.end());
    close_under_paths(narrow, n);
    return {narrow.begin(), narrow.end()};
}

} // namespace

Paths::Paths(Graph const& graph, std::size_t searches) : out(graph.size())
{
    std::vector<Rational> costs;
    for (int u = 0; u < graph.size(); ++u)
        for (auto const& arc : graph.leaving(u))
            costs.push_back(arc.cost);
    scale = Rational::common_denominator(costs);
    for (auto const& cost : costs)
        unreached = std::max(unreached, cost * scale);
    unreached = unreached * graph.size();
    for (int u = 0; u < graph.size(); ++u)
        for (auto const& [v, cost] : graph.leaving(u))
            out[u].push_back({v, cost * scale});

    // `common_denominator` gives up on huge numbers, so not every cost need be an integer now.
    auto const is_integer = [&](Rational const& cost) { return (cost * scale).machine_integer().has_value(); };
    auto const n = out.size();
    if (n * n * n <= 4 * searches * costs.size() && unreached < std::int64_t{1} << 62 &&
        std::ranges::all_of(costs, is_integer))
        table = all_distances(out, unreached.machine_integer().value_or(0));
    else
        for (auto& arcs : out)
            std::ranges::sort(arcs, {}, &Arc::cost);
}

std::vector<Rational> Paths::distances(std::vector<int> const& sources, std::vector<int> const& targets) const
{
    auto const label = table.empty() ? search(sources, targets) : look_up(sources);
    std::vector<Rational> result;
    result.reserve(targets.size());
    for (int const target : targets)
        result.push_back(scale == 1 ? label[target] : label[target] / scale);
    return result;
}

std::vector<Rational> Paths::look_up(std::vector<int> const& sources) const
{
    std::vector<Rational> label(out.size(), unreached);
    for (int const source : sources)
        for (std::size_t v = 0; v < out.size(); ++v)
            label[v] = std::min<Rational>(label[v], table[source * out.size() + v]);
    return label;
}

std::vector<Rational> Paths::search(std::vector<int> const& sources, std::vector<int> const& targets) const
{
    using Entry = std::pair<Rational, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    std::vector<Rational> label(out.size(), -1); // until reached; `unreached` may be too long to copy for each vertex
    for (int const source : sources)
        queue.emplace(label[source] = 0, source);

    // No target has a label above the ceiling, so a path that costs as much improves none. It is renewed now and then.
    Rational ceiling;
    for (std::size_t settled = 0; !queue.empty();) {
        auto const [distance, u] = queue.top();
        queue.pop();
        if (distance > label[u])
            continue;
        if (std::has_single_bit(++settled)) {
            ceiling = 0;
            for (int const target : targets)
                ceiling = std::max(ceiling, label[target] < 0 ? unreached : label[target]);
        }
        for (auto const& [v, cost] : out[u]) {
            auto const through = distance + cost;
            if (through >= ceiling)
                break;
            if (through < label[v] || label[v] < 0)
                queue.emplace(label[v] = through, v);
        }
    }
    return label;
}

/// Kosaraju's algorithm: what reaches the vertex that was finished last, and is not yet placed, is its component.
std::vector<int> strong_components(Graph const& graph)
{
    std::vector<std::vector<int>> tails(graph.size());
    for (int u = 0; u < graph.size(); ++u)
        for (auto const& arc : graph.leaving(u))
            tails[arc.head].push_back(u);

    std::vector<int> lowest(graph.size());
    std::vector<bool> placed(graph.size());
    for (auto order = finishing_order(graph); !order.empty(); order.pop_back()) {
        if (placed[order.back()])
            continue;
        std::vector<int> component{order.back()};
        placed[order.back()] = true;
        for (std::size_t i = 0; i < component.size(); ++i)
            for (int const u : tails[component[i]])
                if (!placed[u]) {
                    placed[u] = true;
                    component.push_back(u);
                }
        int const first = std::ranges::min(component);
        for (int const v : component)
            lowest[v] = first;
    }
    return lowest;
}

} // namespace routecert::checker
