#include "improve/bounds/link/link_bound.hpp"

#include "base/stopping.hpp"
#include "exact/arithmetic.hpp"
#include "improve/bounds/link/link_separation.hpp"
#include "lp/loop.hpp"

namespace routecert {

namespace {

// Some seconds each; graphs of a few hundred links end sooner. A tour's pivots are slower for their size.
constexpr long fleet_link_steps = 150'000'000;
constexpr long tour_link_steps = 100'000'000;

} // namespace

bool has_link_bound(Instance const& instance)
{
    bool const is_tour = instance.problem == Problem::steiner_cycle || instance.problem == Problem::rural_postman;
    return (is_tour || instance.has_fleet()) && !instance.ends && !instance.costs;
}

LinkBound link_bound(Run const& run, Rational const& enough)
{
    LinkGraph const graph(run.instance);
    LinkProgram program(graph);
    long const most_steps = run.with_effort(graph.needs_several_routes() ? fleet_link_steps : tour_link_steps);
    long steps = 0;
    long rounds = 0;
    LinkSeparator separator(graph, program, steps);

    auto const guides_dual = [&] { return program.repaired(program.master().guide().dual()); };
    auto latest = guides_dual();
    auto best = latest.bound;
    auto const keep_dual = [&] {
        latest = guides_dual();
        if (latest.bound.value > best.value)
            best = latest.bound;
    };
    auto const goes_on = [&] {
        run.report({.stage = "link cuts", .done = rounds, .lower_bound = best.value});
        return round_up(best.value, run.unit()) < enough && steps < most_steps && !should_stop();
    };
    auto const after_round = [&] {
        ++rounds;
        steps += program.work();
        keep_dual();
        return goes_on();
    };
    auto const separate = [&](Point<double> const& point) {
        return program.rows_for(separator.separate(program.crossings(point), latest));
    };
    if (goes_on() && !completes([&] { follow_guide(program.master(), separate, after_round); }))
        keep_dual(); // what the pivots since the last round have gained
    return best;
}

} // namespace routecert
