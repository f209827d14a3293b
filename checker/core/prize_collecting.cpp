/// Prize-collecting: at most one closed walk, where each vertex off it pays its penalty π.
#include "core/cases.hpp"
#include "core/dual.hpp"
#include "core/paths.hpp"
#include "core/problems.hpp"

namespace routecert::checker {
namespace {

/// A bound for the routes that visit the roots and no excluded vertex. Such a route crosses twice each set that parts
/// two roots. For each w, it pays π_w or else crosses twice each set that parts w from the roots.
Rational check_case(Instance const& instance, Json entry, std::vector<int> const& roots,
                    std::vector<bool> const& excluded)
{
    int const n = instance.graph.size();
    auto const dual = read_dual(entry, n);
    Rational total;
    std::vector<Rational> to_visit(n);
    for (auto const& set : dual.sets) {
        for (int const v : set.members)
            require(!excluded[v], "set-excluded", set.place, " holds ", v, ", the root of an earlier case");
        auto const held = std::ranges::count_if(roots, [&](int root) { return set.holds(root); });
        if (auto const target = set.place.find("for")) {
            int const w = target->index(n);
            require(set.holds(w) && held == 0, "set-for", set.place, " must hold vertex ", w, " and no root");
            to_visit[w] += 2 * set.y;
        } else {
            require(held == 1 && roots.size() == 2, "set-parts-roots", set.place,
                    R"( has no "for", so it must hold one root and leave out another)");
            total += 2 * set.y;
        }
    }
    check_feasible(instance.graph, dual, excluded);
    for (int w = 0; w < n; ++w)
        total += excluded[w] ? instance.penalties[w] : std::min(instance.penalties[w], to_visit[w]);
    return total;
}

/// A route belongs to the first case whose root it visits. If there is none, it pays the penalties of all the roots.
Rational check_cases(Instance const& instance, Json cases)
{
    std::vector<bool> excluded(instance.graph.size());
    std::vector<Rational> values{0}; // the first is for the routes of no case
    for (auto const entry : cases) {
        int const root = entry["root"].index(instance.graph.size());
        require(!excluded[root], "root-distinct", entry, " has the root ", root, ", as an earlier case does");
        values.push_back(check_case(instance, entry, {root}, excluded));
        excluded[root] = true;
        values[0] += instance.penalties[root];
    }
    return std::ranges::min(values);
}

/// A route visits two vertices of one strong component, or else pays all penalties but at most one.
Rational check_pairs(Instance const& instance, Json pairs)
{
    int const n = instance.graph.size();
    Rational least = 0 - std::ranges::max(instance.penalties);
    for (auto const& penalty : instance.penalties)
        least += penalty;

    auto const component = strong_components(instance.graph);
    std::vector<std::vector<int>> members(n);
    for (int v = 0; v < n; ++v)
        members[component[v]].push_back(v);
    std::vector<bool> const nothing(n);
    RootList list(pairs, n);
    for (int u = 0; u < n; ++u)
        for (int const v : members[component[u]])
            if (u < v)
                least = std::min(least, check_case(instance, list.take({u, v}), {u, v}, nothing));
    list.require_end();
    return least;
}

} // namespace

Proved check_prize_collecting(Instance const& instance, Json walks, Json bound)
{
    auto const route = check_single_walk(instance, walks, false);
    auto const visited = visited_by(route, instance.graph.size());
    auto cost = cost_of(route);
    for (int v = 0; v < instance.graph.size(); ++v)
        if (!visited[v])
            cost += instance.penalties[v];
    auto const pairs = bound.find("pairs");
    return {route, cost, pairs ? check_pairs(instance, *pairs) : check_cases(instance, bound["cases"])};
}

} // namespace routecert::checker
