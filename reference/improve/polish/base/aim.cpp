#include "improve/polish/base/aim.hpp"

#include "exact/arithmetic.hpp"

#include <algorithm>

namespace routecert {

bool Aim::asks_for_tight(Instance const& instance, Options const& options) const
{
    return !plain && (options.tight || options.gap || instance.vehicles);
}

bool Aim::is_refuted_by(Result const& ours) const
{
    return given && claim && ours.has_solution && *given > *claim * ours.solution.cost;
}

std::optional<Rational> Aim::enough_bound(Result const& ours, Options const& options) const
{
    auto const ratio = 1 + options.gap.value_or(0);
    if (!given)
        return ours.has_solution ? std::optional(ours.solution.cost / ratio) : std::nullopt;
    auto const for_gap = options.gap || !claim ? *given / ratio : 0;
    auto const for_claim = claim && !is_refuted_by(ours) ? *given / *claim : 0;
    auto const wanted = std::max(for_gap, for_claim);
    return ours.has_solution ? std::min(wanted, ours.solution.cost) : wanted;
}

Rational Aim::enough_cost(Rational const& bound, Run const& run) const
{
    if (!given)
        return run.good_enough(bound);
    auto const dearest_witness = claim ? round_up(*given / *claim, run.unit()) - run.unit() : 0;
    return std::max(round_up(bound, run.unit()), dearest_witness);
}

bool Aim::is_met(Result const& ours, Options const& options) const
{
    auto const enough = enough_bound(ours, options);
    return enough && ours.bound.value >= *enough;
}

bool Aim::calls_for_polish(Result const& ours, Run const& run) const
{
    bool const is_proved = given && claim && *given <= *claim * ours.bound.value;
    return run.polishes() && ours.has_solution && !is_proved && ours.solution.cost > enough_cost(ours.bound.value, run);
}

} // namespace routecert
