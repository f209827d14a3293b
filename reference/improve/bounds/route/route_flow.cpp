#include "improve/bounds/route/route_flow.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace routecert {

namespace {

constexpr int slice_rows = SlicedGraph::slice_rows;
constexpr double log_of_no_flow = -1e30; // so low that adding a gain does not change it
constexpr double negligible_flow = 1e-11;

double portable_log2(double x)
{
    lanes::Doubles all = lanes::Doubles{} + x;
    lanes::log2(all);
    return all[0];
}

} // namespace

RouteFlow::RouteFlow(RouteModel const& model, std::vector<VertexSet> const& neighbours)
    : model_(model), graph_(model, neighbours),
      lightest_(*std::min_element(model.weights.begin() + 1, model.weights.end()))
{
    std::size_t const levels = model.most_weight + 1;
    gains_.resize(arcs().size());
    passing_.resize(graph_.entries + 1);
    arrivals_.resize(levels * graph_.rows, {log_of_no_flow, log_of_no_flow});
    way_back_.resize(levels * graph_.rows, graph_.entries);
    departures_.resize(levels * graph_.rows);
    for (auto* const by_state : {&closing_share_, &best_entry_, &rest_share_, &rest_sum_})
        by_state->resize(levels * graph_.rows);
    shares_.resize(levels * graph_.entries);
    closed_.resize(lanes::padded<double>(levels), log_of_no_flow);
    closing_sum_.resize(levels);
}

[[gnu::always_inline]] inline void RouteFlow::close_level(int weight)
{
    using lanes::at, lanes::Doubles;
    Arrival const* const arrivals = &arrivals_[state(weight, 0)];
    double const* const homeward = &gains_[graph_.arc_to_depot(0)];
    double* const shares = &closing_share_[state(weight, 0)];
    int const rows = graph_.rows;
    Doubles best = Doubles{} + log_of_no_flow;
    for (int row = 0; row < rows; row += slice_rows) {
        Arrival const* const four = arrivals + row;
        Doubles const gain = Doubles{four[0].all, four[1].all, four[2].all, four[3].all} + at(homeward[row]);
        at(shares[row]) = gain;
        best = gain > best ? gain : best;
    }
    double const top = std::max(std::max(best[0], best[1]), std::max(best[2], best[3]));
    Doubles all_shares{};
    for (int row = 0; row < rows; row += slice_rows) {
        Doubles share = at(shares[row]) - top;
        lanes::exp2(share);
        at(shares[row]) = share;
        all_shares += share;
    }
    closing_sum_[weight] = lanes::total(all_shares);
    Doubles logarithm = Doubles{} + closing_sum_[weight];
    lanes::log2(logarithm);
    closed_[weight] = top + logarithm[0];
}

[[gnu::always_inline]] inline void RouteFlow::extend_slice(int weight, int slice)
{
    using lanes::at, lanes::Doubles;
    int const begin = graph_.first_entry[slice], end = graph_.first_entry[slice + 1];
    double* const passing = passing_.data();
    double const* const gains = gains_.data();
    float* const shares = shares_.data() + std::size_t(weight) * graph_.entries;
    Doubles const zero{};
    Doubles const first_entries = Doubles{0, 1, 2, 3} + double(begin);

    Doubles best = zero + log_of_no_flow, second = best, best_entry = zero + double(graph_.entries);
    Doubles entries = first_entries;
    for (int entry = begin; entry < end; entry += slice_rows, entries += slice_rows) {
        Doubles const gain = at(passing[entry]) + at(gains[entry]);
        at(passing[entry]) = gain;
        Doubles const loser = gain < best ? gain : best;
        second = loser > second ? loser : second;
        best_entry = gain > best ? entries : best_entry;
        best = gain > best ? gain : best;
    }

    Doubles rest_sum = zero + 1e-30; // positive even if there is no second arc
    entries = first_entries;
    for (int entry = begin; entry < end; entry += slice_rows, entries += slice_rows) {
        Doubles share = at(passing[entry]) - second;
        share = share < zero ? share : zero;
        lanes::exp2(share);
        share = entries == best_entry ? zero : share;
        rest_sum += share;
        reinterpret_cast<lanes::FourFloats&>(shares[entry]) = __builtin_convertvector(share, lanes::FourFloats);
    }

    Doubles rest_over_best = second - best;
    lanes::exp2(rest_over_best);
    rest_over_best *= rest_sum;
    Doubles all = 1 + rest_over_best, rest = rest_sum;
    std::size_t const here = state(weight, slice * slice_rows);
    at(best_entry_[here]) = best_entry;
    at(rest_share_[here]) = rest_over_best / all;
    at(rest_sum_[here]) = rest_sum;
    lanes::log2(all);
    lanes::log2(rest);
    all += best;
    rest += second;
    for (int lane = 0; lane < slice_rows; ++lane) {
        int const row = slice * slice_rows + lane;
        if (int const heavier = weight + graph_.weights[row]; heavier <= model_.most_weight) {
            int const entry = int(best_entry[lane]);
            arrivals_[state(heavier, row)] = {all[lane], rest[lane]};
            way_back_[state(heavier, row)] = entry == graph_.entries ? graph_.entries : graph_.opposite[entry];
        }
    }
}

[[gnu::always_inline]] inline void RouteFlow::extend_level(int weight)
{
    Arrival const* const arrivals = &arrivals_[state(weight, 0)];
    int const* const way_back = &way_back_[state(weight, 0)];
    double* const passing = passing_.data();
    int const* const tails = graph_.tail_row.data();
    for (int entry = 0, end = graph_.entries; entry < end; entry += slice_rows)
        lanes::at(passing[entry]) = lanes::Doubles{arrivals[tails[entry]].all, arrivals[tails[entry + 1]].all,
                                                   arrivals[tails[entry + 2]].all, arrivals[tails[entry + 3]].all};
    for (int row = 0; row < graph_.rows; ++row)
        passing[way_back[row]] = arrivals[row].rest;
    for (int slice = 0; slice < graph_.slices(); ++slice)
        extend_slice(weight, slice);
}

[[gnu::always_inline]] inline void RouteFlow::sum_forward()
{
    for (int row = 0; row < model_.nodes - 1; ++row)
        arrivals_[state(graph_.weights[row], row)].all = gains_[graph_.arc_from_depot(row)];
    for (int weight = lightest_; weight <= model_.most_weight; ++weight) {
        close_level(weight);
        if (weight + lightest_ <= model_.most_weight)
            extend_level(weight);
    }
}

// Newton's method for the shift. The logarithm of the weight carried is convex and rises, so it converges from
// anywhere. Returns the flow of all routes.
[[gnu::always_inline]] inline double RouteFlow::balance(lanes::Array<double>& flow_of_weight)
{
    using lanes::at, lanes::Doubles;
    constexpr int most_iterations = 60;
    double const wanted = std::reduce(model_.weights.begin(), model_.weights.end());
    int const levels = closed_.size();
    for (int iteration = 1;; ++iteration) {
        double top = log_of_no_flow;
        for (int weight = 0; weight < levels; ++weight)
            top = std::max(top, flow_of_weight[weight] = closed_[weight] + shift_ * weight);
        Doubles routes{}, carried{}, squares{}, weights{0, 1, 2, 3};
        for (int weight = 0; weight < levels; weight += lanes::width<double>, weights += lanes::width<double>) {
            Doubles flow = at(flow_of_weight[weight]) - top;
            lanes::exp2(flow);
            at(flow_of_weight[weight]) = flow;
            routes += flow;
            carried += flow * weights;
            squares += flow * weights * weights;
        }
        double const factor = wanted / lanes::total(carried);
        double const excess = top - portable_log2(factor);
        shift_ -= excess * lanes::total(carried) / lanes::total(squares);
        if (std::abs(excess) < 1e-5 || iteration == most_iterations) {
            for (double& flow : flow_of_weight)
                flow *= factor;
            return factor * lanes::total(routes);
        }
    }
}

[[gnu::always_inline]] inline void RouteFlow::trace_slice(int weight, int slice, double* flows)
{
    using lanes::at, lanes::Doubles;
    auto const departure = [&](int lane) {
        int const row = slice * slice_rows + lane;
        int const heavier = weight + graph_.weights[row];
        return departures_[state(heavier <= model_.most_weight ? heavier : 0, row)]; // nothing departs at weight 0
    };
    Departure const a = departure(0), b = departure(1), c = departure(2), d = departure(3);
    Doubles const all{a.all, b.all, c.all, d.all}, rest{a.rest, b.rest, c.rest, d.rest};
    std::size_t const here = state(weight, slice * slice_rows);
    Doubles const best_entry = at(best_entry_[here]);
    Doubles const over_best = all * (1 - at(rest_share_[here]));
    Doubles const per_share = (all * at(rest_share_[here]) + rest) / at(rest_sum_[here]);

    int const begin = graph_.first_entry[slice], end = graph_.first_entry[slice + 1];
    float const* const shares = shares_.data() + std::size_t(weight) * graph_.entries;
    double* const passing = passing_.data();
    Doubles entries = Doubles{0, 1, 2, 3} + double(begin);
    for (int entry = begin; entry < end; entry += slice_rows, entries += slice_rows) {
        Doubles const share{shares[entry], shares[entry + 1], shares[entry + 2], shares[entry + 3]};
        Doubles const flow = entries == best_entry ? over_best : share * per_share;
        at(passing[entry]) = flow;
        at(flows[entry]) += flow;
    }
}

// Flows that are too small to matter become 0, before they turn into slow subnormal numbers.
[[gnu::always_inline]] inline void RouteFlow::gather_departures(int weight, double closing_flow, double* flows)
{
    using lanes::at, lanes::Doubles;
    Departure* const departures = &departures_[state(weight, 0)];
    int const* const way_back = &way_back_[state(weight, 0)];
    double* const passing = passing_.data();
    passing[graph_.entries] = 0;
    for (int row = 0; row < graph_.rows; ++row) {
        double const flow = std::exchange(passing[way_back[row]], 0);
        departures[row].rest = flow * (flow > negligible_flow);
    }
    for (int slice = 0, row = 0; row < graph_.rows; ++slice, row += slice_rows) {
        Doubles all = at(closing_share_[state(weight, row)]) * closing_flow;
        at(flows[graph_.arc_to_depot(row)]) += all;
        int const begin = graph_.first_entry[slice], end = graph_.first_entry[slice + 1];
        for (int entry = begin; entry < end; entry += slice_rows) {
            int const* const out = &graph_.opposite[entry];
            all += Doubles{passing[out[0]], passing[out[1]], passing[out[2]], passing[out[3]]};
        }
        all = all > negligible_flow ? all : Doubles{};
        for (int lane = 0; lane < slice_rows; ++lane)
            departures[row + lane].all = all[lane];
    }
}

[[gnu::always_inline]] inline void RouteFlow::trace_back(lanes::Array<double> const& flow_of_weight,
                                                         lanes::Array<double>& flows)
{
    std::ranges::fill(passing_, 0);
    for (int weight = model_.most_weight; weight >= lightest_; --weight) {
        if (weight + lightest_ <= model_.most_weight)
            for (int slice = 0; slice < graph_.slices(); ++slice)
                trace_slice(weight, slice, flows.data());
        gather_departures(weight, flow_of_weight[weight] / closing_sum_[weight], flows.data());
    }
    for (int row = 0; row < model_.nodes - 1; ++row)
        flows[graph_.arc_from_depot(row)] = departures_[state(graph_.weights[row], row)].all;
}

RouteFlow::Spread RouteFlow::spread(std::vector<double> const& reduced_costs, double temperature)
{
    double const ticks_per_bit = temperature * lanes::ln2;
    for (std::size_t arc = 0; arc < arcs().size(); ++arc)
        gains_[arc] = arcs()[arc].from == arcs()[arc].to ? log_of_no_flow : -reduced_costs[arc] / ticks_per_bit;
    Spread result{.flows = lanes::Array<double>(arcs().size())};
    lanes::Array<double> flow_of_weight(closed_.size());
    lanes::with_best_instructions([&] {
        sum_forward();
        result.routes = balance(flow_of_weight);
        trace_back(flow_of_weight, result.flows);
    });
    result.shift = shift_ * ticks_per_bit;
    return result;
}

} // namespace routecert
