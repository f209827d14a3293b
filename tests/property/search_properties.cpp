// Each local search returns a feasible result that is no heavier than its start, and often lighter.
#include "algorithms/capacitated/capacity_sets.hpp"
#include "improve/polish/cover_search.hpp"
#include "improve/polish/fleet/fleet_search.hpp"
#include "improve/polish/prize_search.hpp"
#include "improve/polish/tour/tour_search.hpp"
#include "support/arbitrary.hpp"
#include "support/catch.hpp"
#include "support/exhaustive.hpp"

using namespace routecert;
using namespace routecert::test;

namespace {

/// Far from metric, with ties. They are large because the searches' tolerances round small ones to 0.
WeightMatrix random_weights(int n, Random& random)
{
    return {n, [&](int, int) { return Weight(random.below(30)) << 20; }};
}

/// Few steps, so that a search that returns its last state in place of its best one shows.
Effort short_effort(Random& random)
{
    return {random.between(1, 12)};
}

Weight cycle_weight(WeightMatrix const& weights, std::vector<Vertex> const& cycle)
{
    Weight weight = 0;
    for (std::size_t i = 0; i < cycle.size(); ++i)
        weight += weights(cycle[i], cycle[(i + 1) % cycle.size()]);
    return weight;
}

/// With the best directions, of which it tries all.
Weight route_weight(FleetModel const& model, std::vector<int> const& route)
{
    std::vector<int> directions;
    directions.reserve(route.size());
    for (int const task : route)
        directions.push_back(model.tasks[task].two_way ? 2 : 1);
    Weight least = forbidden;
    for_each_choice(directions, [&](std::vector<int> const& backwards) {
        Weight weight = model.per_route;
        Place at = model.tasks[0].to;
        for (std::size_t i = 0; i < route.size(); ++i) {
            auto const& task = model.tasks[route[i]];
            weight += model.between(at, backwards[i] == 1 ? task.to : task.from);
            at = backwards[i] == 1 ? task.from : task.to;
        }
        least = std::min(least, weight + model.between(at, model.tasks[0].from));
    });
    return least;
}

/// Counts the starts that a search improved, since one that does nothing is feasible and no heavier too.
struct Gains {
    int runs = 0;
    int improved = 0;

    void record(Weight before, Weight after)
    {
        RC_ASSERT(after <= before);
        ++runs;
        improved += after < before ? 1 : 0;
    }
    bool are_common() const { return 3 * improved > runs; }
};

} // namespace

TEST_CASE("the tour search returns a tour from the same start")
{
    Gains gains;
    CHECK(holds_up_to(10, [&](int size, Random& random) {
        int const n = size + 2;
        auto const weights = random_weights(n, random);
        auto const start = random.shuffled(indices(n));
        auto const effort = short_effort(random);
        auto const found = search_tour(weights, weights.nearest(5), start, effort, random);
        RC_ASSERT(sorted(found) == indices(n));
        RC_ASSERT(found.front() == start.front());
        gains.record(cycle_weight(weights, start), cycle_weight(weights, found));
    }));
    CHECK(gains.are_common());
}

TEST_CASE("the cover search returns at most k cycles of two vertices or more")
{
    Gains gains;
    CHECK(holds_up_to(9, [&](int size, Random& random) {
        int const n = size + 1;
        int const k = random.between(1, n / 2);
        auto const weights = random_weights(n, random);
        Cycles start(random.between(1, k));
        auto const order = random.shuffled(indices(n));
        for (int i = 0; i < n; ++i)
            start[i % start.size()].push_back(order[i]);
        auto const effort = short_effort(random);
        auto const found = search_cover(weights, k, start, effort, random);

        auto const checked_weight = [&](Cycles const& cycles) {
            Weight weight = 0;
            std::vector<Vertex> covered;
            for (auto const& cycle : cycles) {
                RC_ASSERT(std::ssize(cycle) >= 2);
                weight += cycle_weight(weights, cycle);
                append(covered, cycle);
            }
            RC_ASSERT(std::ssize(cycles) <= k && sorted(covered) == indices(n));
            return weight;
        };
        gains.record(checked_weight(start), checked_weight(found));
    }));
    CHECK(gains.are_common());
}

TEST_CASE("the prize search returns a cycle, and counts the penalties of what it lacks")
{
    Gains gains;
    CHECK(holds_up_to(9, [&](int n, Random& random) {
        auto const weights = random_weights(n, random);
        std::vector<Weight> penalties(n);
        for (auto& penalty : penalties)
            penalty = Weight(random.below(25)) << 20;
        auto start = random.shuffled(indices(n));
        start.resize(random.between(0, n));
        auto const effort = short_effort(random);
        auto const found = search_prizes(weights, penalties, start, effort, random);
        RC_ASSERT(sorted(found) == intersection(as_set(found), indices(n)));

        auto const weight_of = [&](std::vector<Vertex> const& cycle) {
            Weight weight = cycle_weight(weights, cycle);
            for (Vertex const vertex : difference(indices(n), as_set(cycle)))
                weight += penalties[vertex];
            return weight;
        };
        gains.record(weight_of(start), weight_of(found));
    }));
    CHECK(gains.are_common());
}

TEST_CASE("the fleet search serves each task once, within the capacity, and knows its weight")
{
    Gains gains;
    Gains annealing_gains;
    CHECK(holds_up_to(7, [&](int customers, Random& random) {
        int const places = random.between(2, 6);
        FleetModel model{
            random_weights(places, random), {{Place{0}, Place{0}, false, 0}}, 10, Weight(random.below(9)) << 20};
        std::vector<std::vector<int>> alone;
        for (int task = 1; task <= customers; ++task) {
            model.tasks.push_back(
                {Place{random.below(places)}, Place{random.below(places)}, random.one_in(2), random.below(8)});
            alone.push_back({task});
        }
        auto const checked_weight = [&](FleetPlan const& plan) {
            Weight least = 0;
            std::vector<int> served = {0};
            for (auto const& route : plan.tasks()) {
                std::int64_t load = 0;
                for (int const task : route)
                    load += model.tasks[task].load;
                RC_ASSERT(load <= model.capacity);
                least += route_weight(model, route);
                append(served, route);
            }
            RC_ASSERT(sorted(served) == indices(customers + 1));
            RC_ASSERT(least <= plan.weight());
            RC_ASSERT(FleetPlan(model, plan.tasks()).weight() == least);
            return plan.weight();
        };
        FleetPlan const start(model, alone);
        auto const effort = short_effort(random);
        gains.record(checked_weight(start), checked_weight(search_fleet(model, start, effort, random)));
        if (random.one_in(2))
            model.most_routes = customers; // so that annealing overloads routes on its way
        FleetPlan const cold(model, alone);
        annealing_gains.record(checked_weight(cold), checked_weight(anneal_fleet(model, cold, effort, random)));
    }));
    CHECK(annealing_gains.are_common());
    CHECK(gains.are_common());
}

TEST_CASE("the search for capacity sets finds one if a route is overloaded, and only violated ones")
{
    CHECK(holds_up_to(12, [](int customers, Random& random) {
        std::vector<double> loads = {0};
        std::vector<ArcValue<double>> x;
        double load = 0;
        bool is_overloaded = false;
        for (Vertex customer = 1, last = 0; customer <= customers; ++customer) {
            load += loads.emplace_back(random.between(1, 6) / 8.0);
            is_overloaded = is_overloaded || load > 1;
            x.push_back({last, customer, 1});
            last = customer;
            if (customer == customers || random.one_in(2)) {
                x.push_back({customer, 0, 1});
                last = 0;
                load = 0;
            }
        }
        auto const sets = violated_capacity_sets(x, loads, {});
        RC_ASSERT(sets.empty() != is_overloaded);
        for (auto const& members : sets) {
            double demand = 0;
            for (Vertex const customer : members)
                demand += loads[customer];
            auto const enters = [&](auto const& arc) {
                return contains(members, arc.head) && !contains(members, arc.tail);
            };
            RC_ASSERT(members.front() > 0);
            RC_ASSERT(static_cast<double>(std::ranges::count_if(x, enters)) < demand);
        }
    }));
}
