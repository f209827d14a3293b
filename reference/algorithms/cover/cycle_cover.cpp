#include "algorithms/cover/cycle_cover.hpp"

#include "algorithms/cover/root_search.hpp"
#include "algorithms/cover/rooted_cover.hpp"
#include "algorithms/enumeration.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

void require_coverable(Instance const& instance, Partition const& components)
{
    auto const name = [&](int component) { return instance.numbering.name(components.classes[component].front()); };
    for (int component = 0; component < components.size(); ++component)
        if (components.classes[component].size() == 1)
            throw NoSolution("vertex " + name(component) + " lies on no cycle");
    if (components.size() > instance.k)
        throw NoSolution(fmt::format("the graph has {} strong components, more than k = {}; for example, no cycle "
                                     "passes through both vertex {} and vertex {}",
                                     components.size(), instance.k, name(0), name(1)));
}

Rational binomial(int n, int k)
{
    Rational result = 1;
    for (int i = 0; i < k; ++i)
        result *= Rational(n - i, i + 1);
    return result;
}

/// Lemma 1: every solution has a root set of k vertices, so the least LP(S) is a bound.
Result enumerate_roots(Partition const& components, Run const& run)
{
    int const k = effective_k(run.instance);
    Enumeration enumeration("root sets", binomial(run.instance.n, k), run);
    auto const any = [](VertexSet const&) { return true; };
    auto const solve = [&](VertexSet const& roots, Run const& part) -> std::optional<RootedCover> {
        if (std::ssize(as_set(translate(roots, components.class_of))) < components.size())
            return std::nullopt;
        return rooted_cover(roots, part);
    };

    Result result{.bound = {.shape = Bound::Shape::root_sets}, .has_solution = false};
    enumeration.for_each(k, any, solve, [&](VertexSet const& roots, std::optional<RootedCover> cover) {
        if (!cover)
            return;
        auto dual = Dual::of(cover->rounding().form.bound);
        dual.roots = roots;
        result.bound.parts.emplace_back(std::move(dual));
        if (!result.has_solution || cover->rounding().lp() < result.bound.value) {
            result.bound.value = cover->rounding().lp();
            result.derivation = std::move(cover->derivation);
        }
        result.offer(std::move(cover->solution));
    });
    return result;
}

} // namespace

Result solve_cycle_cover(Run const& run)
{
    auto const components = strong_components(run.network);
    require_coverable(run.instance, components);
    if (run.options.paper)
        return enumerate_roots(components, run);
    return search_roots(components.lowest_members(), run);
}

} // namespace routecert
