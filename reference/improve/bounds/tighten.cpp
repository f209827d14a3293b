#include "improve/bounds/tighten.hpp"

#include "base/stopping.hpp"
#include "exact/arithmetic.hpp"
#include "improve/bounds/link/link_bound.hpp"
#include "improve/bounds/route/route_bound.hpp"

namespace routecert {

namespace {

/// Without a fleet or a two-way task, the link dual proves what the first one does. So it does on a CVRP's matrix,
/// where both have the same cuts; but on a graph of links it can afford more of them.
bool link_dual_may_help(Instance const& instance)
{
    if (!has_link_bound(instance))
        return false;
    if (instance.problem == Problem::cvrp)
        return !instance.costs && instance.revisits;
    return instance.problem == Problem::carp || has_two_way_task(instance);
}

/// Whether `value`, once it is rounded, raises the bound.
bool raise_bound(Bound& bound, Rational const& value, Run const& run)
{
    if (value <= bound.value)
        return false;
    bound.value = round_up(value, run.unit());
    return true;
}

} // namespace

bool has_tight_duals(Instance const& instance)
{
    return instance.problem == Problem::cvrp || link_dual_may_help(instance);
}

void round_to_unit(Bound& bound, Run const& run)
{
    if (run.instance.problem == Problem::prize_collecting || run.instance.problem == Problem::cycle_cover)
        return;
    bound.value = round_up(bound.value, run.unit());
    bound.unit = run.unit();
}

void tighten(Bound& bound, Rational const& enough, Run const& run)
{
    auto const goes_on = [&] { return bound.value < enough && !should_stop(); };
    if (run.instance.problem == Problem::cvrp && goes_on())
        if (auto found = route_bound(run, enough); found && raise_bound(bound, found->value, run))
            bound.route_dual = std::move(found->dual);
    if (link_dual_may_help(run.instance) && goes_on())
        if (auto found = link_bound(run, enough); raise_bound(bound, found.value, run))
            bound.link_dual = std::move(found.dual);
}

} // namespace routecert
