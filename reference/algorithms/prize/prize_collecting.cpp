#include "algorithms/prize/prize_collecting.hpp"

#include "algorithms/enumeration.hpp"
#include "algorithms/prize/prize_case.hpp"
#include "base/stopping.hpp"
#include "exact/arithmetic.hpp"
#include "graph/components.hpp"
#include "model/network.hpp"
#include "model/walks.hpp"

namespace routecert {

namespace {

std::vector<Vertex> by_decreasing_penalty(Instance const& instance)
{
    auto order = indices(instance.n);
    std::stable_sort(order.begin(), order.end(),
                     [&](Vertex a, Vertex b) { return instance.penalties[a] > instance.penalties[b]; });
    return order;
}

/// Before any case: the best route of at most one vertex, and its cost as the lowest value so far.
Result without_cases(Bound::Shape shape, Run const& run)
{
    Vertex const dearest = by_decreasing_penalty(run.instance).front();
    auto solution = priced(run.instance, run.network,
                           run.instance.penalties[dearest] > 0 ? std::vector{Walk{{dearest}}} : std::vector<Walk>());
    return {solution, {solution.cost, shape}};
}

Dual last_dual(Result const& result)
{
    return result.bound.parts.empty() ? Dual() : std::get<Dual>(result.bound.parts.back());
}

void add_case(Result& result, PrizeCase solved)
{
    auto& parts = result.bound.parts;
    if (solved.solution)
        result.offer(std::move(*solved.solution));
    if (solved.value < result.bound.value) {
        result.bound.value = solved.value;
        result.derivation = std::move(solved.derivation);
        result.derivation.part = static_cast<int>(parts.size());
    }
    parts.emplace_back(std::move(solved.dual));
}

Result by_ordered_roots(Run const& run)
{
    auto result = without_cases(Bound::Shape::cases, run);
    std::vector<Vertex> earlier;
    Rational earlier_penalties;
    for (Vertex const root : by_decreasing_penalty(run.instance)) {
        run.report(
            {"cases", std::ssize(earlier), 0, std::min(earlier_penalties, result.bound.value), result.solution.cost});
        if (!earlier.empty() && earlier_penalties >= result.bound.value)
            break;
        auto const add_case_of_root = [&](std::optional<Rational> const& cutoff) {
            add_case(result, solve_prize_case({root}, as_set(earlier), last_dual(result), cutoff, run));
        };
        if (earlier.empty()) {
            add_case_of_root(std::nullopt); // a stop in it leaves nothing here to keep
        } else if (std::ssize(earlier) * run.instance.n > most_dual_entries ||
                   !completes([&] { add_case_of_root(result.bound.value); })) {
            result.lacks_factor = true;
            result.bound.value = earlier_penalties;
            break;
        }
        earlier.push_back(root);
        earlier_penalties += run.instance.penalties[root];
    }
    return result;
}

Result by_pairs(Run const& run)
{
    auto const components = strong_components(run.network);
    auto const pairs = sum_over(components.classes, [](auto const& set) { return set.size() * (set.size() - 1) / 2; });
    Enumeration enumeration("pairs", pairs, run);

    auto result = without_cases(Bound::Shape::pairs, run);
    enumeration.for_each(
        2, [&](VertexSet const& pair) { return components.class_of[pair[0]] == components.class_of[pair[1]]; },
        [&](VertexSet const& roots, Run const& part) {
            return solve_prize_case(roots, {}, last_dual(result), std::nullopt, part);
        },
        [&](VertexSet const&, PrizeCase solved) { add_case(result, std::move(solved)); });
    return result;
}

} // namespace

Result solve_prize_collecting(Run const& run)
{
    return run.options.paper ? by_pairs(run) : by_ordered_roots(run);
}

// In any case, each vertex but the root pays its penalty or an arc into it. The cases go on until the penalties of
// their roots add up to the lowest value, and so at least until they add up to that.
int fewest_prize_cases(Instance const& instance)
{
    auto const network = network_of(instance);
    auto paid = instance.penalties;
    for (Arc arc = 0; arc < network.arc_count(); ++arc)
        paid[network.head(arc)] = std::min(paid[network.head(arc)], network.cost(arc));
    auto missing = sum(paid) - std::ranges::max(paid);
    auto const roots = by_decreasing_penalty(instance);
    int cases = 0;
    while (missing > 0)
        missing -= instance.penalties[roots[cases++]];
    return cases;
}

} // namespace routecert
