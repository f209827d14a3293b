#include "core/paths.hpp"
#include "base/effort.hpp"
#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>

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

/// The sum of two entries fits the type if both are below this.
template <class Integer>
constexpr Integer entry_limit = std::numeric_limits<Integer>::max() / 2 + 1;

/// min(number, 0). Shifting out all but the sign, which C++20 defines, leaves all ones for a negative number and all
/// zeros for any other. We avoid `std::min` because plain x86-64 cannot compare vectors of 64-bit integers.
template <class Integer>
constexpr Integer negative_part(Integer number)
{
    Integer const ones_if_negative = number >> std::numeric_limits<Integer>::digits;
    return number & ones_if_negative;
}
static_assert(negative_part(INT32_MIN) == INT32_MIN && negative_part(-1) == -1 && negative_part(INT32_MAX) == 0);
static_assert(negative_part(INT64_MIN) == INT64_MIN && negative_part(INT64_C(0)) == 0 && negative_part(INT64_MAX) == 0);

/// The algorithm of Floyd and Warshall. Requires entries of at least 0 and below `entry_limit`.
template <class Integer>
void close_under_paths(std::vector<Integer>& table, std::size_t n)
{
    for (std::size_t via = 0; via < n; ++via)
        for (std::size_t u = 0; u < n; ++u) {
            Integer const to_via = table[u * n + via];
            for (std::size_t v = 0; v < n; ++v) {
                Integer const known = table[u * n + v];
                Integer const through = to_via + table[via * n + v];
                table[u * n + v] = known + negative_part(through - known); // the smaller of the two
            }
        }
}

/// Requires integer costs from 0 to `unreached`, which is below the `entry_limit` of 64 bits.
std::vector<std::int64_t> all_distances(std::vector<std::vector<Arc>> const& out, std::int64_t unreached)
{
    auto const n = out.size();
    Effort::spend(n * n * n / 4); // a vector register takes several steps at once
    std::vector<std::int64_t> table(n * n, unreached);
    for (std::size_t u = 0; u < n; ++u) {
        table[u * n + u] = 0;
        for (auto const& [v, cost] : out[u])
            table[u * n + v] = cost.machine_integer().value_or(unreached);
    }
    if (std::ranges::max(table) >= entry_limit<std::int32_t>) {
        close_under_paths(table, n);
        return table;
    }
    std::vector<std::int32_t> narrow(table.begin(), table.end()); // twice as many fit into a vector register
    close_under_paths(narrow, n);
    return {narrow.begin(), narrow.end()};
}

} // namespace

Paths::Paths(Graph const& graph, std::size_t searches) : out(graph.size()), frontier(graph.size())
{
    std::vector<Rational> costs;
    for (int u = 0; u < graph.size(); ++u)
        for (auto const& arc : graph.leaving(u))
            costs.push_back(arc.cost);
    // Each distance is divided by the scale, which is slow if most of its factors are not on the path.
    scale = Rational::common_denominator(costs, /*only_short=*/true);
    for (auto const& cost : costs)
        unreached = std::max(unreached, cost * scale);
    unreached = unreached * graph.size();
    for (int u = 0; u < graph.size(); ++u)
        for (auto const& [v, cost] : graph.leaving(u))
            out[u].push_back({v, cost * scale});

    // `common_denominator` gives up on huge numbers, so not every cost need be an integer now.
    auto const is_integer = [&](Rational const& cost) { return (cost * scale).machine_integer().has_value(); };
    auto const n = out.size();
    constexpr std::size_t table_steps_per_arc = 4; // a search spends at least as long on an arc as these steps take
    bool const table_is_quicker = n * n * n <= table_steps_per_arc * searches * costs.size();
    if (table_is_quicker && unreached < entry_limit<std::int64_t> && std::ranges::all_of(costs, is_integer))
        table = all_distances(out, unreached.machine_integer().value_or(0));
    else
        for (auto& arcs : out)
            std::ranges::sort(arcs, {}, &Arc::cost);
}

std::vector<std::optional<Rational>> Paths::find(std::vector<int> const& sources, std::vector<int> const& targets) const
{
    if (targets.empty())
        return {};
    Effort::spend_steps(sources.size() + targets.size());
    auto const labels = table.empty() ? search(sources, targets) : look_up(sources, targets);
    std::vector<std::optional<Rational>> result(targets.size());
    for (std::size_t i = 0; i < targets.size(); ++i)
        if (auto const& label = labels[i]; label >= 0 && label < unreached)
            result[i] = scale == 1 ? label : label / scale;
    return result;
}

std::vector<Rational> Paths::distances(std::vector<int> const& sources, std::vector<int> const& targets) const
{
    std::vector<Rational> result;
    result.reserve(targets.size());
    for (auto& distance : find(sources, targets))
        result.push_back(distance ? std::move(*distance) : unreached / scale);
    return result;
}

std::vector<Rational> Paths::look_up(std::vector<int> const& sources, std::vector<int> const& targets) const
{
    std::vector<Rational> labels(targets.size(), unreached);
    for (int const source : sources)
        for (std::size_t i = 0; i < targets.size(); ++i)
            labels[i] = std::min<Rational>(labels[i], table[source * out.size() + targets[i]]);
    return labels;
}

std::vector<Rational> Paths::search(std::vector<int> const& sources, std::vector<int> const& targets) const
{
    frontier.clear();
    for (int const source : sources)
        frontier.offer(source, 0);

    // No target has a label above the ceiling, so a path that costs as much improves none. An old ceiling is
    // only too high, so it is enough to renew it whenever the number of settled vertices has doubled.
    Rational ceiling;
    for (std::size_t count = 1; auto const settled = frontier.settle(); ++count) {
        if (std::has_single_bit(count)) {
            ceiling = 0;
            for (int const target : targets) {
                auto const& label = frontier.label(target);
                ceiling = std::max(ceiling, label ? *label : unreached);
            }
        }
        for (auto const& [v, cost] : out[settled->second]) {
            auto const through = settled->first + cost;
            if (through >= ceiling)
                break;
            frontier.offer(v, through);
        }
    }
    std::vector<Rational> labels;
    labels.reserve(targets.size());
    for (int const target : targets)
        labels.push_back(frontier.label(target).value_or(-1)); // `unreached` may be too long to copy for each
    return labels;
}

std::vector<Rational> distances_from(Graph const& graph, int source)
{
    std::vector<Rational> distances(graph.size());
    Frontier frontier(graph.size());
    frontier.offer(source, 0);
    while (auto const settled = frontier.settle()) {
        distances[settled->second] = settled->first;
        for (auto const& [v, cost] : graph.leaving(settled->second))
            frontier.offer(v, settled->first + cost);
    }
    return distances;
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
