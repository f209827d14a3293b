#include "improve/bounds/link/link_bound.hpp"

#include "base/stopping.hpp"
#include "exact/arithmetic.hpp"
#include "improve/bounds/link/link_separation.hpp"

namespace routecert {

namespace {

// Some seconds each; graphs of a few hundred links end sooner. A tour's pivots are slower for their size.
constexpr long fleet_link_steps = 150'000'000;
constexpr long tour_link_steps = 100'000'000;
constexpr int fleet_row_patience = 3;
constexpr int tour_row_patience = 6;

} // namespace

bool has_link_bound(Instance const& instance)
{
    bool const is_tour = instance.problem == Problem::steiner_cycle || instance.problem == Problem::rural_postman;
    return (is_tour || instance.has_fleet()) && !instance.ends && !instance.costs;
}

LinkBound link_bound(Run const& run, Rational const& enough)
{
    LinkGraph const graph(run.instance);
    LinkProgram program(graph, graph.needs_several_routes() ? fleet_row_patience : tour_row_patience);
    long const most_steps = run.with_effort(graph.needs_several_routes() ? fleet_link_steps : tour_link_steps);
    long steps = 0;
    LinkSeparator separator(graph, steps);

    auto best = repair_link_dual(graph, program.prices());
    long rounds = 0;
    auto const goes_on = [&] {
        run.report({.stage = "link cuts", .done = rounds, .lower_bound = best.value});
        return round_up(best.value, run.unit()) < enough && steps < most_steps && !should_stop();
    };
    completes([&] {
        bool more = goes_on();
        while (more && program.solve(steps)) {
            ++rounds;
            auto const dual = repair_link_dual(graph, program.prices());
            if (dual.value > best.value)
                best = dual;
            if (!goes_on())
                break;
            auto const cuts = separator.separate(program, dual);
            program.add(cuts);
            more = !cuts.empty();
        }
    });
    return {in_rationals(graph, best.prices), best.value};
}

} // namespace routecert
