#include "improve/bounds/route/route_search.hpp"

#include "algorithms/capacitated/capacity_sets.hpp"
#include "improve/bounds/route/route_smoothing.hpp"
#include "improve/bounds/route/route_table.hpp"

#include <algorithm>
#include <numeric>
#include <set>

namespace routecert {

namespace {

/// About twenty to cool, and a few in the cold.
constexpr int planned_rounds = 24;

/// The `count` customers other than `own` with the least `key`, or all if there are fewer.
template <class Key>
std::vector<int> least_customers(int nodes, int own, int count, Key key)
{
    std::vector<int> others;
    for (int other = 1; other < nodes; ++other)
        if (other != own)
            others.push_back(other);
    auto const end = others.begin() + std::min<int>(count, others.size());
    std::ranges::partial_sort(others, end, {}, [&](int other) { return std::pair(key(other), other); });
    others.erase(end, others.end());
    return others;
}

/// The cost of an arc for a first guess, in which a very dear or absent one must not set the scale.
double moderate_cost(RouteModel const& model, int from, int to)
{
    return std::min(model.cost(from, to), round_trip_ticks);
}

/// The mean of three cheap arcs into the customer.
double cost_of_arriving(RouteModel const& model, int customer)
{
    auto const cost_from = [&](int from) { return moderate_cost(model, from, customer); };
    auto tails = least_customers(model.nodes, customer, 3, cost_from);
    if (tails.size() < 3)
        tails.push_back(0);
    double total = 0;
    for (int const tail : tails)
        total += cost_from(tail);
    return total / tails.size();
}

/// The arcs on which the next round works: those on the cheapest routes, those in use, and their reverses.
std::vector<VertexSet> promising_neighbours(int nodes, std::vector<float> const& cost_at_arc,
                                            std::vector<ArcValue<double>> const& flow)
{
    constexpr int arcs_each_way = 5;
    constexpr double flow_in_use = 0.004;
    std::vector<VertexSet> neighbours(nodes);
    auto const join = [&](int first, int second) {
        neighbours[first].push_back(second);
        neighbours[second].push_back(first);
    };
    for (int own = 1; own < nodes; ++own) {
        auto const outward = [&](int to) { return cost_at_arc[std::size_t(own) * nodes + to]; };
        auto const inward = [&](int from) { return cost_at_arc[std::size_t(from) * nodes + own]; };
        for (int const to : least_customers(nodes, own, arcs_each_way, outward))
            join(own, to);
        for (int const from : least_customers(nodes, own, arcs_each_way, inward))
            join(from, own);
    }
    for (auto const& [from, to, amount] : flow)
        if (from != 0 && to != 0 && amount > flow_in_use)
            join(from, to);
    for (auto& list : neighbours)
        list = as_set(std::move(list));
    return neighbours;
}

} // namespace

// At first a customer pays for the step to it, and for its part of a round trip.
RouteSearch::RouteSearch(RouteModel const& model, Run const& run)
    : model_(model), run_(run), prices_{std::vector<double>(model.nodes)}, best_(prices_), idle_renewals_(1),
      most_work_(run.with_effort(350'000'000 + 1500L * model.nodes * model.nodes))
{
    double arriving = 0;
    for (int customer = 1; customer < model.nodes; ++customer) {
        double const step = cost_of_arriving(model, customer);
        double const round_trip = moderate_cost(model, 0, customer) + moderate_cost(model, customer, 0);
        prices_.of_node[customer] = 0.7 * step + 0.8 * round_trip * model.weights[customer] / model.most_weight;
        arriving += step;
    }
    // Prices move by a few T a step, so T must not be tiny beside them, as it would be if customers coincide.
    temperature_ = std::max({arriving, prices_.value<double>(model) / 10, 1e4}) / (model.nodes - 1);
    coldest_ = temperature_ / 400;

    auto everyone = difference(indices(model.nodes), {0});
    int const routes = model.routes_into(everyone);
    prices_.sets.push_back({std::move(everyone), routes});
    repair_and_choose_arcs();
}

bool RouteSearch::has_ended() const
{
    return cold_rounds_ >= run_.with_effort(3) || work_ >= most_work_;
}

void RouteSearch::make_round()
{
    long const steps = std::min(temperature_ > 4 * coldest_ ? 25 : 70, model_.nodes);
    AscentPlan const plan{.steps = run_.with_effort(steps), .natural_step = temperature_, .flat = 0.003};
    auto ascent = climb_smoothed_dual(model_, neighbours_, prices_, plan, most_work_ / planned_rounds);
    work_ += ascent.work;
    flow_ = std::move(ascent.flow);
    repair_and_choose_arcs();
    // Finding cuts costs as much as climbing, and more on a large graph. To do it in every round gains nothing.
    if (round_ % (model_.nodes < 700 ? 2 : 3) == 0)
        renew_sets();
    cool(ascent.steepness);
}

// With w_v·ρ_v added to each price, no route is charged more than its reduced cost. The search itself goes on from the
// prices as they were, which are near the smooth maximum.
void RouteSearch::repair_and_choose_arcs()
{
    auto const cheapest = cheapest_routes(model_, prices_);
    auto repaired = prices_;
    for (int customer = 1; customer < model_.nodes; ++customer)
        repaired.of_node[customer] += model_.weights[customer] * cheapest.rate_at_node[customer];
    if (repaired.value<double>(model_) > best_.value<double>(model_))
        best_ = std::move(repaired);
    neighbours_ = promising_neighbours(model_.nodes, cheapest.cost_at_arc, flow_);

    constexpr int dense_steps_per_step = 3; // for each arc and weight, the tables take about a third as long
    work_ += long(model_.nodes) * model_.nodes * model_.most_weight / dense_steps_per_step;
}

void RouteSearch::renew_sets()
{
    constexpr int most_idle_renewals = 2;
    CapacitySetSearch search{.most_sets = std::size_t(std::max(50, model_.nodes / 3)), .round = renewals_++};
    std::vector<RoutePrices<double>::Set> kept;
    std::vector<int> idle_renewals;
    std::set<VertexSet> known;
    for (std::size_t i = 0; i < prices_.sets.size(); ++i) {
        auto& set = prices_.sets[i];
        int const idle = set.y > 0 || i == 0 ? 0 : idle_renewals_[i] + 1; // the set of all customers stays
        if (idle == most_idle_renewals)
            continue;
        if (set.y > 0)
            search.starts.push_back(set.members);
        known.insert(set.members);
        kept.push_back(std::move(set));
        idle_renewals.push_back(idle);
    }

    std::vector<double> loads(model_.nodes);
    std::ranges::transform(model_.loads, loads.begin(), &Rational::approximate);
    for (auto const& members : violated_capacity_sets(flow_, loads, search))
        if (!known.contains(members))
            kept.push_back({members, model_.routes_into(members)});
    idle_renewals.resize(kept.size());
    prices_.sets = std::move(kept);
    idle_renewals_ = std::move(idle_renewals);
}

void RouteSearch::cool(double steepness)
{
    ++round_;
    bool const is_late = work_ > most_work_ / planned_rounds * coolings_; // it must be cold before the work is used up
    bool const has_settled = steepness < 0.1;
    double const factor = steepness < 0.01 ? 0.5 : 0.75;
    if (temperature_ == coldest_)
        ++cold_rounds_;
    else if (has_settled || round_ % 3 == 0 || is_late) {
        temperature_ = std::max(coldest_, factor * temperature_);
        ++coolings_;
    }
}

} // namespace routecert
