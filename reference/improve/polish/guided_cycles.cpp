#include "improve/polish/guided_cycles.hpp"

#include "improve/polish/cover_search.hpp"
#include "improve/polish/prize_search.hpp"
#include "improve/polish/tour/tour_search.hpp"
#include "model/walks.hpp"

namespace routecert {

namespace {

constexpr std::size_t candidates_in_cycle = 8;
constexpr long reordering_steps_per_vertex = 10;

/// A step takes time in proportion to n, so large instances get fewer.
long cycle_steps(long n)
{
    constexpr long most = 20'000;
    constexpr long most_work = 20'000'000;
    return std::min({2 * n * n, most, most_work / n});
}

/// The distances between all vertices, exactly and as weights.
class Closure {
public:
    Closure(Result const& result, Rational const& enough, Run const& run)
        : scale(result.solution.cost), distances(run.network, indices(run.instance.n)),
          weights(run.instance.n,
                  [&](Vertex from, Vertex to) {
                      return distances.reaches(from, to) ? scale(distances.between(from, to)) : forbidden;
                  }),
          random(run.options.seed), run_(run)
    {
        effort = {run.with_effort(cycle_steps(run.instance.n)), scale(enough)};
    }

    /// The same vertices in a better order.
    std::vector<Vertex> reordered(std::vector<Vertex> const& cycle)
    {
        long const size = std::ssize(cycle);
        if (size < 3)
            return cycle;
        WeightMatrix const inside(size, [&](int from, int to) { return weights(cycle[from], cycle[to]); });
        // No bound is known for one cycle. A goal a sixteenth below its weight sets how far uphill the search may go.
        Weight const goal = inside.around(indices(size)) / 16 * 15;
        Effort const brief{reordering_steps_per_vertex * size, goal};
        return translate(search_tour(inside, inside.nearest(candidates_in_cycle), indices(size), brief, random), cycle);
    }

    Solution solution(Cycles const& cycles) const
    {
        std::vector<Walk> walks;
        for (auto const& cycle : cycles) {
            if (cycle.empty())
                continue;
            auto& walk = walks.emplace_back(Walk{{cycle.front()}});
            for (Vertex const vertex : closed(cycle))
                distances.extend(walk.vertices, vertex);
        }
        return priced(run_.instance, run_.network, std::move(walks));
    }

    WeightScale scale;
    Distances distances;
    WeightMatrix weights;
    Effort effort;
    Random random;

private:
    Run const& run_;
};

} // namespace

Solution improve_prize_route(Result const& result, Rational const& enough, Run const& run)
{
    Closure closure(result, enough, run);
    auto const penalties = mapped(run.instance.penalties, closure.scale);
    auto const& walks = result.solution.walks;
    auto order = walks.empty() ? std::vector<Vertex>() : closure.reordered(first_visits(walks.front().vertices));
    order = search_prizes(closure.weights, penalties, std::move(order), closure.effort, closure.random);
    return closure.solution({closure.reordered(order)});
}

Solution improve_cover(Result const& result, Rational const& enough, Run const& run)
{
    Closure closure(result, enough, run);
    auto cycles =
        mapped(result.solution.walks, [&](Walk const& walk) { return closure.reordered(first_visits(walk.vertices)); });
    cycles = search_cover(closure.weights, run.instance.k, cycles, closure.effort, closure.random);
    for (auto& cycle : cycles)
        cycle = closure.reordered(cycle);
    return closure.solution(cycles);
}

} // namespace routecert
