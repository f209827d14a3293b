/// Prize-collecting: from a point of one case's LP, by its threshold, to a tour of the kept vertices.
#include "audit/tour.hpp"
#include "core/paths.hpp"

namespace routecert::checker {
namespace {

struct Case {
    std::vector<int> roots;
    std::vector<bool> excluded;
};

/// The core has checked the bound's list.
Case read_case(Audit const& audit)
{
    int const n = audit.instance.graph.size();
    auto const pairs = audit.bound.find("pairs");
    auto const list = pairs ? *pairs : audit.bound["cases"];
    Case result{{}, std::vector<bool>(n)};
    auto entry = list.begin();
    for (int before = audit.derivation["case"].index(static_cast<int>(list.size())); before > 0; --before, ++entry)
        if (!pairs)
            result.excluded[(*entry)["root"].index(n)] = true;
    result.roots = pairs ? (*entry)["roots"].indices(n) : std::vector{(*entry)["root"].index(n)};
    return result;
}

struct Point {
    std::vector<Rational> s;
    Rational travel; ///< c(x)
};

Point read_point(Json relaxed, Graph const& graph, Case const& chosen)
{
    Point point;
    for (auto const entry : relaxed["s"].sized(graph.size())) {
        int const v = static_cast<int>(point.s.size());
        auto const& s = point.s.emplace_back(entry.number());
        int const least = std::ranges::count(chosen.roots, v) > 0 ? 1 : 0;
        int const most = chosen.excluded[v] ? 0 : 1;
        require(least <= s && s <= most, "lp-primal", entry, " is ", s, ", but must be from ", least, " to ", most);
    }
    auto const list = relaxed["x"];
    auto const arcs = read_flow(list, graph.size());
    for (auto const& arc : arcs) {
        require(!chosen.excluded[arc.tail], "lp-primal", list, " leaves the excluded vertex ", arc.tail);
        point.travel += arc.x * cost_in(graph, list, arc);
    }
    check_cuts(list, arcs, {chosen.roots[0]}, point.s);
    return point;
}

/// These arcs between kept vertices, at the costs of cheapest paths. The point's x connects all kept vertices.
Graph closure(Paths const& paths, std::vector<int> const& kept, std::vector<FlowArc> const& support)
{
    std::vector<std::vector<Arc>> arcs(kept.size());
    for (auto const& arc : support)
        arcs[arc.tail].push_back({arc.head, 0});
    for (std::size_t tail = 0; tail < kept.size(); ++tail) {
        std::vector<int> targets;
        for (auto const& arc : arcs[tail])
            targets.push_back(kept[arc.head]);
        auto const distance = paths.distances({kept[tail]}, targets);
        for (std::size_t i = 0; i < targets.size(); ++i)
            arcs[tail][i].cost = distance[i];
    }
    return Graph(std::move(arcs));
}

} // namespace

Rational audit_prize_collecting(Audit& audit)
{
    auto const& instance = audit.instance;
    auto const& alpha = audit.guarantee.alpha;
    auto const place = audit.derivation;
    auto& ledger = audit.ledger;
    auto const chosen = read_case(audit);
    auto const [s, travel] = read_point(place["relaxed"], instance.graph, chosen);

    auto const threshold = alpha / (alpha + 1);
    require(place["threshold"].number() == threshold, "prize-threshold", place["threshold"], " is ",
            place["threshold"].number(), ", but must be ", threshold);
    std::vector<int> kept;
    Rational excluded; // the penalties of the excluded vertices
    Rational dropped;  // those of the others that are not kept
    Rational relaxed;  // Σ π·(1 − s) over the vertices that are not excluded
    for (int v = 0; v < instance.graph.size(); ++v) {
        if (s[v] >= threshold)
            kept.push_back(v);
        else
            (chosen.excluded[v] ? excluded : dropped) += instance.penalties[v];
        relaxed += chosen.excluded[v] ? 0 : instance.penalties[v] * (1 - s[v]);
    }
    auto const value = travel + relaxed + excluded;
    ledger.at_most("lp-no-gap", place, "the point's value <= bound", value, audit.proved.bound);
    require_list("prize-threshold", place["kept"], instance.graph.size(), kept);

    int const count = static_cast<int>(kept.size());
    Paths const paths(instance.graph);
    auto const support = read_tour_flow(place, count);
    auto const tour = audit_tour(audit, closure(paths, kept, support), support);
    ledger.at_most("prize-tour", place, "LP <= (alpha + 1)/alpha c(x)", tour.lp, travel / threshold);
    ledger.at_most("prize-penalties", place, "dropped penalties <= (alpha + 1) relaxed penalties", dropped,
                   (alpha + 1) * relaxed);

    auto const order = check_order(place, tour, count);
    auto cost = dropped + excluded;
    for (int i = 0; i < count; ++i)
        cost += paths.distances({kept[order[i]]}, {kept[order[(i + 1) % count]]})[0];
    ledger.at_most("prize-case", place, "derived cost <= (alpha + 1) value", cost, (alpha + 1) * value);
    return cost;
}

} // namespace routecert::checker
