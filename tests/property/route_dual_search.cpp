#include "algorithms/capacitated/fleet.hpp"
#include "base/stopping.hpp"
#include "exact/arithmetic.hpp"
#include "formats/certificates/certificate.hpp"
#include "improve/bounds/route/route_bound.hpp"
#include "support/arbitrary.hpp"
#include "support/catch.hpp"
#include "tools/brute_force/brute_force.hpp"
#include "tools/verdict/checked_verdict.hpp"

using namespace routecert;
using namespace routecert::test;

namespace {

Instance cvrp_for_route_dual()
{
    auto instance = *between(0, 1) == 0 ? *any_instance(Problem::cvrp, 7) : *without_revisits(Problem::cvrp, 7);
    RC_PRE(within_brute_force(instance) && tasks_of(instance).size() > 1);
    return instance;
}

/// A search that is told to stop at its `patience`-th question, and for which no value is enough.
RouteBound searched_route_bound(Instance const& instance, int patience)
{
    StopRequest request([&] { return patience-- <= 0; });
    StopScope const scope(&request);
    Options const options;
    Ledger ledger;
    return route_bound(Run(instance, options, ledger), Rational::parse("1e100")).value();
}

/// Has the checker verify the dual beside the plain one, and returns whether it proves more. Then its value is exact.
bool checked_beside_plain_dual(Instance const& instance, Solution const& solution, RouteBound const& bound)
{
    Ledger ledger;
    Options const options;
    Run const run(instance, options, ledger);
    Result result{solution, fleet_bound(split_tour(run).rounding.value(), run)};
    bool const is_better = bound.value > result.bound.value;
    result.bound.route_dual = bound.dual;
    result.bound.value = std::max(result.bound.value, bound.value);
    checked_verdict({.solution = result.solution,
                     .lower_bound = result.bound.value,
                     .certificate = write_certificate(instance, result, Detail::summary)});
    return is_better;
}

} // namespace

TEST_CASE("the route dual passes the checker and is at most the optimum, whenever its search is stopped")
{
    int const patience = GENERATE(0, 5, 1'000'000);
    int better = 0;
    CHECK(holds([&] {
        auto instance = cvrp_for_route_dual();
        auto best = brute_force(instance);
        RC_PRE(best.has_value());
        if (*between(0, 1) == 0) {
            instance.vehicles = std::max(1, static_cast<int>(best->walks.size()) - *between(0, 1));
            best = brute_force(instance);
            RC_PRE(best.has_value());
        }
        auto const bound = searched_route_bound(instance, patience);
        RC_ASSERT(bound.value <= best->cost);
        better += checked_beside_plain_dual(instance, *best, bound) ? 1 : 0;
    }));
    CHECK((better > 0 || patience < 100));
}

TEST_CASE("with too few vehicles the route dual's search ends, and its dual holds for a larger fleet")
{
    int priced = 0;
    CHECK(holds([&] {
        auto instance = cvrp_for_route_dual();
        auto const best = brute_force(instance);
        RC_PRE(best.has_value());
        instance.vehicles = 1;
        auto bound = searched_route_bound(instance, 1'000'000);
        priced += bound.dual.vehicle_price > 0 && sum(instance.demands) > instance.capacity ? 1 : 0;

        instance.vehicles = instance.n;
        bound.value -= (instance.n - 1) * bound.dual.vehicle_price;
        RC_ASSERT(bound.value <= best->cost);
        checked_beside_plain_dual(instance, *best, bound);
    }));
    CHECK(priced > 0);
}
