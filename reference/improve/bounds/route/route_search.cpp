#include "improve/bounds/route/route_search.hpp"

#include "algorithms/capacitated/capacity_sets.hpp"
#include "improve/bounds/route/route_smoothing.hpp"
#include "improve/bounds/route/route_table.hpp"

#include <algorithm>
#include <set>

namespace routecert {

namespace {

/// Temperatures are in ticks, and the steepness is the root mean square by which the flow violates the rows.
struct RouteTuning {
    // The work allowed. A round has a table on all arcs, so large instances need more to get as far.
    long least_work = 350'000'000;
    long work_per_arc = 1500;
    int planned_rounds = 24;      ///< about twenty to cool, and a few in the cold
    int dense_steps_per_step = 3; ///< for each arc and weight, the tables take about a third as long as the sums

    // A customer's first price: part of the step to it, and of its share of a round trip. Both in full count twice.
    int first_arcs = 3; ///< the step is the mean of so many cheap ones, since one may be a twin's
    double step_part = 0.7;
    double round_trip_part = 0.8;

    // T begins at the mean step. Prices move by a few T at once, so T must not be tiny beside them, as it would be if
    // customers coincide.
    double most_price_per_temperature = 10;
    double least_total_temperature = 1e4;
    double hottest_over_coldest = 400; ///< the smoothing loses a few T for each route, which is little by then

    // Cooling. Colder prices are harder to move, so it waits until the climb has settled, but not for ever.
    double settled = 0.1;
    int most_rounds_per_cooling = 3;
    double cooling = 0.75;
    double well_settled = 0.01;
    double fast_cooling = 0.5;
    int cold_rounds = 3; ///< at the coldest T, only new arcs and cuts still gain

    // The climb. A warm round only prepares the next, and the last few give the bound.
    int warm_steps = 25;
    int cold_steps = 70;
    double cold_over_coldest = 4;
    double flat = 0.003; ///< from this steepness on, new arcs and cuts gain more than further steps

    // The sparse graph. A step's work grows with its arcs, and the next round makes up for those that are missing.
    int arcs_each_way = 5;
    double flow_in_use = 0.004; ///< every arc has some flow, and less than this is only the smoothing

    // Finding cuts costs as much as climbing, and more on a large graph. To do it in every round gains nothing.
    int rounds_per_renewal = 2;
    int rounds_per_large_renewal = 3;
    int large_graph = 700;
    int nodes_per_new_set = 3; ///< each set is one more variable of the climb
    int least_new_sets = 50;
    int set_patience = 2; ///< a y that is 0 at one renewal may still rise as T falls
};

constexpr RouteTuning tuning;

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

double cost_of_arriving(RouteModel const& model, int customer)
{
    auto const cost_from = [&](int from) { return moderate_cost(model, from, customer); };
    auto tails = least_customers(model.nodes, customer, tuning.first_arcs, cost_from);
    if (std::ssize(tails) < tuning.first_arcs)
        tails.push_back(0);
    return sum_over(tails, cost_from) / tails.size();
}

/// The arcs on which the next round works: those on the cheapest routes, those in use, and their reverses.
std::vector<VertexSet> promising_neighbours(int nodes, std::vector<float> const& cost_at_arc,
                                            std::vector<ArcValue<double>> const& flow)
{
    std::vector<VertexSet> neighbours(nodes);
    auto const join = [&](int first, int second) {
        neighbours[first].push_back(second);
        neighbours[second].push_back(first);
    };
    for (int own = 1; own < nodes; ++own) {
        auto const outward = [&](int to) { return cost_at_arc[std::size_t(own) * nodes + to]; };
        auto const inward = [&](int from) { return cost_at_arc[std::size_t(from) * nodes + own]; };
        for (int const to : least_customers(nodes, own, tuning.arcs_each_way, outward))
            join(own, to);
        for (int const from : least_customers(nodes, own, tuning.arcs_each_way, inward))
            join(from, own);
    }
    for (auto const& [from, to, amount] : flow)
        if (from != 0 && to != 0 && amount > tuning.flow_in_use)
            join(from, to);
    for (auto& list : neighbours)
        list = as_set(std::move(list));
    return neighbours;
}

} // namespace

RouteSearch::RouteSearch(RouteModel const& model, Run const& run)
    : model_(model), run_(run), prices_{std::vector<double>(model.nodes)}, best_(prices_),
      set_ages_(tuning.set_patience),
      most_work_(run.with_effort(tuning.least_work + tuning.work_per_arc * model.nodes * model.nodes))
{
    double arriving = 0;
    for (int customer = 1; customer < model.nodes; ++customer) {
        double const step = cost_of_arriving(model, customer);
        double const round_trip = moderate_cost(model, 0, customer) + moderate_cost(model, customer, 0);
        prices_.of_node[customer] =
            tuning.step_part * step + tuning.round_trip_part * round_trip * model.weights[customer] / model.most_weight;
        arriving += step;
    }
    double const for_prices = prices_.value<double>(model) / tuning.most_price_per_temperature;
    temperature_ = std::max({arriving, for_prices, tuning.least_total_temperature}) / (model.nodes - 1);
    coldest_ = temperature_ / tuning.hottest_over_coldest;

    auto everyone = difference(indices(model.nodes), {0});
    int const routes = model.routes_into(everyone);
    prices_.sets.push_back({std::move(everyone), routes});
    repair_and_choose_arcs();
}

bool RouteSearch::has_ended() const
{
    return cold_rounds_ >= run_.with_effort(tuning.cold_rounds) || work_ >= most_work_;
}

void RouteSearch::make_round()
{
    bool const is_warm = temperature_ > tuning.cold_over_coldest * coldest_;
    long const steps = std::min(is_warm ? tuning.warm_steps : tuning.cold_steps, model_.nodes);
    AscentPlan const plan{.steps = run_.with_effort(steps), .natural_step = temperature_, .flat = tuning.flat};
    auto ascent = climb_smoothed_dual(model_, neighbours_, prices_, plan, most_work_ / tuning.planned_rounds);
    work_ += ascent.work;
    flow_ = std::move(ascent.flow);
    repair_and_choose_arcs();
    bool const is_large = model_.nodes >= tuning.large_graph;
    if (round_ % (is_large ? tuning.rounds_per_large_renewal : tuning.rounds_per_renewal) == 0)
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
    work_ += long(model_.nodes) * model_.nodes * model_.most_weight / tuning.dense_steps_per_step;
}

void RouteSearch::renew_sets()
{
    auto& sets = prices_.sets;
    auto const is_idle = [&](int set) { return set > 0 && sets[set].y == 0; }; // the set of all customers stays
    set_ages_.erase(sets, set_ages_.overdue(sets.size(), is_idle));

    std::size_t const most_sets = std::max(tuning.least_new_sets, model_.nodes / tuning.nodes_per_new_set);
    CapacitySetSearch search{.most_sets = most_sets, .round = renewals_++};
    std::set<VertexSet> known;
    for (auto const& set : sets) {
        if (set.y > 0)
            search.starts.push_back(set.members);
        known.insert(set.members);
    }
    std::vector<double> loads(model_.nodes);
    std::ranges::transform(model_.loads, loads.begin(), &Rational::approximate);
    for (auto const& members : violated_capacity_sets(flow_, loads, search))
        if (!known.contains(members))
            sets.push_back({members, model_.routes_into(members)});
}

void RouteSearch::cool(double steepness)
{
    ++round_;
    bool const is_late = work_ > most_work_ / tuning.planned_rounds * coolings_; // for being cold when the work ends
    double const factor = steepness < tuning.well_settled ? tuning.fast_cooling : tuning.cooling;
    if (temperature_ == coldest_)
        ++cold_rounds_;
    else if (steepness < tuning.settled || round_ % tuning.most_rounds_per_cooling == 0 || is_late) {
        temperature_ = std::max(coldest_, factor * temperature_);
        ++coolings_;
    }
}

} // namespace routecert
