#include "problems/cycle_cover.hpp"

#include "problems/root_search.hpp"
#include "problems/rooted_cover.hpp"

#include <fmt/core.h>

#include <numeric>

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

/// Steps to the lexicographically next set of the same size, if there is one.
bool next_subset(VertexSet& set, int n)
{
    for (auto member = set.end(); member != set.begin();)
        if (--member; *member < n - (set.end() - member)) {
            std::iota(member, set.end(), *member + 1);
            return true;
        }
    return false;
}

/// Lemma 1: every solution has a root set of k vertices, so the least LP(S) is a bound.
Result enumerate_roots(Partition const& components, Run const& run)
{
    int const k = effective_k(run.instance);
    long const count = run.begin_enumeration("root sets", binomial(run.instance.n, k));
    Result result{.bound = {.shape = Bound::Shape::root_sets}};
    auto roots = indices(k);
    long done = 0;
    do {
        ++done;
        if (std::ssize(as_set(translate(roots, components.class_of))) < components.size())
            continue;
        auto cover = rooted_cover(roots, run);
        bool const is_first = result.bound.parts.empty();
        auto dual = Dual::of(cover.rounding().form.bound);
        dual.roots = roots;
        result.bound.parts.emplace_back(std::move(dual));
        if (is_first || cover.solution.cost < result.solution.cost)
            result.solution = cover.solution;
        if (is_first || cover.rounding().lp() < result.bound.value) {
            result.bound.value = cover.rounding().lp();
            result.derivation = std::move(cover.derivation);
        }
        run.continue_enumeration({"root sets", done, count, {}, result.solution.cost});
    } while (next_subset(roots, run.instance.n));
    return result;
}

} // namespace

Result solve_cycle_cover(Run const& run)
{
    auto const components = strong_components(run.network);
    require_coverable(run.instance, components);
    if (run.options.paper)
        return enumerate_roots(components, run);
    VertexSet lowest;
    for (auto const& members : components.classes)
        lowest.push_back(members.front());
    return search_roots(lowest, run);
}

} // namespace routecert
