#include "improve/polish/fleet/limited_fleet.hpp"

#include "algorithms/capacitated/fleet.hpp"
#include "improve/polish/fleet/guided_fleet.hpp"
#include "model/fields.hpp"

#include <fmt/core.h>

namespace routecert {

Result limited_fleet_result(Aim const& aim, Run const& run)
{
    auto const derivation = split_tour(run);
    Result result{.bound = fleet_bound(derivation.rounding.value(), run), .has_solution = false};
    if (auto const* const limit = field_without_factor(run.instance))
        result.notices.push_back(
            {fmt::format("no factor is guaranteed with a {}, because {}", limit->name, limit->voids_factor),
             Notice::Kind::routine});

    auto routes = derivation.routes;
    offer_routes(result, routes, run);
    if (!result.has_solution)
        if (auto packed = pack_routes(routes, run)) {
            routes = std::move(*packed);
            offer_routes(result, routes, run);
        }
    if (!result.has_solution)
        return result;
    if (aim.calls_for_polish(result, run)) {
        run.report({"polishing", 0, 0, result.bound.value, result.solution.cost});
        auto const enough = aim.enough_cost(result.bound.value, run);
        offer_routes(result, improve_routes(routes, result.solution.cost, enough, run), run);
    }
    run.ledger.ensure_at_most(Lemma::weak_duality, result.bound.value, result.solution.cost);
    return result;
}

} // namespace routecert
