#include "improve/bounds/route/route_flow.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace routecert {

namespace {

constexpr int block_seats = lanes::width<double>;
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
    : model_(model), seats_(lanes::padded<double>(model.nodes - 1)),
      lightest_(*std::min_element(model.weights.begin() + 1, model.weights.end()))
{
    auto seated = difference(indices(model.nodes), {0});
    std::ranges::stable_sort(seated, std::greater(), [&](int customer) { return neighbours[customer].size(); });
    seated.resize(seats_, 0); // the depot fills the last block
    std::vector<int> seat_of(model.nodes);
    for (int seat = 0; seat < seats_; ++seat) {
        seat_of[seated[seat]] = seat;
        weight_of_seat_.push_back(seated[seat] == 0 ? model.most_weight + 1 : model.weights[seated[seat]]);
        if (seat % block_seats == 0) {
            first_slot_.push_back(slots_);
            slots_ += block_seats * neighbours[seated[seat]].size();
        }
    }
    first_slot_.push_back(slots_);

    auto const slot_of = [&](int from, int to) {
        int const seat = seat_of[to];
        return first_slot_[seat / block_seats] + block_seats * position(neighbours[to], from) + seat % block_seats;
    };
    arcs_.resize(slots_);
    tail_seat_.resize(slots_);
    opposite_.resize(slots_, slots_);
    for (int to = 1; to < model.nodes; ++to)
        for (int const from : neighbours[to]) {
            int const slot = slot_of(from, to);
            arcs_[slot] = {from, to};
            tail_seat_[slot] = seat_of[from];
            opposite_[slot] = slot_of(to, from);
        }
    for (int const customer : seated)
        arcs_.push_back({0, customer});
    for (int const customer : seated)
        arcs_.push_back({customer, 0});

    std::size_t const levels = model.most_weight + 1;
    gains_.resize(arcs_.size());
    passing_.resize(slots_ + 1);
    arrivals_.resize(levels * seats_, {log_of_no_flow, log_of_no_flow});
    way_back_.resize(levels * seats_, slots_);
    departures_.resize(levels * seats_);
    for (auto* const by_state : {&closing_share_, &best_slot_, &rest_share_, &rest_sum_})
        by_state->resize(levels * seats_);
    shares_.resize(levels * slots_);
    closed_.resize(lanes::padded<double>(levels), log_of_no_flow);
    closing_sum_.resize(levels);
}

[[gnu::always_inline]] inline void RouteFlow::close_level(int weight)
{
    using lanes::at, lanes::Doubles;
    Arrival const* const arrivals = &arrivals_[state(weight, 0)];
    double const* const homeward = &gains_[slots_ + seats_];
    double* const shares = &closing_share_[state(weight, 0)];
    int const seats = seats_;
    Doubles best = Doubles{} + log_of_no_flow;
    for (int seat = 0; seat < seats; seat += block_seats) {
        Arrival const* const four = arrivals + seat;
        Doubles const gain = Doubles{four[0].all, four[1].all, four[2].all, four[3].all} + at(homeward[seat]);
        at(shares[seat]) = gain;
        best = gain > best ? gain : best;
    }
    double const top = std::max(std::max(best[0], best[1]), std::max(best[2], best[3]));
    Doubles all_shares{};
    for (int seat = 0; seat < seats; seat += block_seats) {
        Doubles share = at(shares[seat]) - top;
        lanes::exp2(share);
        at(shares[seat]) = share;
        all_shares += share;
    }
    closing_sum_[weight] = lanes::total(all_shares);
    Doubles logarithm = Doubles{} + closing_sum_[weight];
    lanes::log2(logarithm);
    closed_[weight] = top + logarithm[0];
}

[[gnu::always_inline]] inline void RouteFlow::extend_block(int weight, int block)
{
    using lanes::at, lanes::Doubles;
    int const begin = first_slot_[block], end = first_slot_[block + 1];
    double* const passing = passing_.data();
    double const* const gains = gains_.data();
    float* const shares = shares_.data() + std::size_t(weight) * slots_;
    Doubles const zero{};
    Doubles const first_slots = Doubles{0, 1, 2, 3} + double(begin);

    Doubles best = zero + log_of_no_flow, second = best, best_slot = zero + double(slots_), slots = first_slots;
    for (int slot = begin; slot < end; slot += block_seats, slots += block_seats) {
        Doubles const gain = at(passing[slot]) + at(gains[slot]);
        at(passing[slot]) = gain;
        Doubles const loser = gain < best ? gain : best;
        second = loser > second ? loser : second;
        best_slot = gain > best ? slots : best_slot;
        best = gain > best ? gain : best;
    }

    Doubles rest_sum = zero + 1e-30; // positive even if there is no second arc
    slots = first_slots;
    for (int slot = begin; slot < end; slot += block_seats, slots += block_seats) {
        Doubles share = at(passing[slot]) - second;
        share = share < zero ? share : zero;
        lanes::exp2(share);
        share = slots == best_slot ? zero : share;
        rest_sum += share;
        reinterpret_cast<lanes::FourFloats&>(shares[slot]) = __builtin_convertvector(share, lanes::FourFloats);
    }

    Doubles rest_over_best = second - best;
    lanes::exp2(rest_over_best);
    rest_over_best *= rest_sum;
    Doubles all = 1 + rest_over_best, rest = rest_sum;
    std::size_t const here = state(weight, block * block_seats);
    at(best_slot_[here]) = best_slot;
    at(rest_share_[here]) = rest_over_best / all;
    at(rest_sum_[here]) = rest_sum;
    lanes::log2(all);
    lanes::log2(rest);
    all += best;
    rest += second;
    for (int lane = 0; lane < block_seats; ++lane) {
        int const seat = block * block_seats + lane;
        if (int const heavier = weight + weight_of_seat_[seat]; heavier <= model_.most_weight) {
            int const slot = int(best_slot[lane]);
            arrivals_[state(heavier, seat)] = {all[lane], rest[lane]};
            way_back_[state(heavier, seat)] = slot == slots_ ? slots_ : opposite_[slot];
        }
    }
}

[[gnu::always_inline]] inline void RouteFlow::extend_level(int weight)
{
    Arrival const* const arrivals = &arrivals_[state(weight, 0)];
    int const* const way_back = &way_back_[state(weight, 0)];
    double* const passing = passing_.data();
    int const* const tails = tail_seat_.data();
    for (int slot = 0, end = slots_; slot < end; slot += block_seats)
        lanes::at(passing[slot]) = lanes::Doubles{arrivals[tails[slot]].all, arrivals[tails[slot + 1]].all,
                                                  arrivals[tails[slot + 2]].all, arrivals[tails[slot + 3]].all};
    for (int seat = 0; seat < seats_; ++seat)
        passing[way_back[seat]] = arrivals[seat].rest;
    for (int block = 0; block < seats_ / block_seats; ++block)
        extend_block(weight, block);
}

[[gnu::always_inline]] inline void RouteFlow::sum_forward()
{
    for (int seat = 0; seat < model_.nodes - 1; ++seat)
        arrivals_[state(weight_of_seat_[seat], seat)].all = gains_[slots_ + seat];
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
        for (int weight = 0; weight < levels; weight += block_seats, weights += block_seats) {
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

[[gnu::always_inline]] inline void RouteFlow::trace_block(int weight, int block, double* flows)
{
    using lanes::at, lanes::Doubles;
    auto const departure = [&](int lane) {
        int const seat = block * block_seats + lane;
        int const heavier = weight + weight_of_seat_[seat];
        return departures_[state(heavier <= model_.most_weight ? heavier : 0, seat)]; // nothing departs at weight 0
    };
    Departure const a = departure(0), b = departure(1), c = departure(2), d = departure(3);
    Doubles const all{a.all, b.all, c.all, d.all}, rest{a.rest, b.rest, c.rest, d.rest};
    std::size_t const here = state(weight, block * block_seats);
    Doubles const best_slot = at(best_slot_[here]);
    Doubles const over_best = all * (1 - at(rest_share_[here]));
    Doubles const per_share = (all * at(rest_share_[here]) + rest) / at(rest_sum_[here]);

    int const begin = first_slot_[block], end = first_slot_[block + 1];
    float const* const shares = shares_.data() + std::size_t(weight) * slots_;
    double* const passing = passing_.data();
    Doubles slots = Doubles{0, 1, 2, 3} + double(begin);
    for (int slot = begin; slot < end; slot += block_seats, slots += block_seats) {
        Doubles const share{shares[slot], shares[slot + 1], shares[slot + 2], shares[slot + 3]};
        Doubles const flow = slots == best_slot ? over_best : share * per_share;
        at(passing[slot]) = flow;
        at(flows[slot]) += flow;
    }
}

// Flows that are too small to matter become 0, before they turn into slow subnormal numbers.
[[gnu::always_inline]] inline void RouteFlow::gather_departures(int weight, double closing_flow, double* flows)
{
    using lanes::at, lanes::Doubles;
    Departure* const departures = &departures_[state(weight, 0)];
    int const* const way_back = &way_back_[state(weight, 0)];
    double* const passing = passing_.data();
    passing[slots_] = 0;
    for (int seat = 0; seat < seats_; ++seat) {
        double const flow = std::exchange(passing[way_back[seat]], 0);
        departures[seat].rest = flow * (flow > negligible_flow);
    }
    for (int block = 0, seat = 0; seat < seats_; ++block, seat += block_seats) {
        Doubles all = at(closing_share_[state(weight, seat)]) * closing_flow;
        at(flows[slots_ + seats_ + seat]) += all;
        for (int slot = first_slot_[block], end = first_slot_[block + 1]; slot < end; slot += block_seats) {
            int const* const out = &opposite_[slot];
            all += Doubles{passing[out[0]], passing[out[1]], passing[out[2]], passing[out[3]]};
        }
        all = all > negligible_flow ? all : Doubles{};
        for (int lane = 0; lane < block_seats; ++lane)
            departures[seat + lane].all = all[lane];
    }
}

[[gnu::always_inline]] inline void RouteFlow::trace_back(lanes::Array<double> const& flow_of_weight,
                                                         lanes::Array<double>& flows)
{
    std::ranges::fill(passing_, 0);
    for (int weight = model_.most_weight; weight >= lightest_; --weight) {
        if (weight + lightest_ <= model_.most_weight)
            for (int block = 0; block < seats_ / block_seats; ++block)
                trace_block(weight, block, flows.data());
        gather_departures(weight, flow_of_weight[weight] / closing_sum_[weight], flows.data());
    }
    for (int seat = 0; seat < model_.nodes - 1; ++seat)
        flows[slots_ + seat] = departures_[state(weight_of_seat_[seat], seat)].all;
}

RouteFlow::Spread RouteFlow::spread(std::vector<double> const& reduced_costs, double temperature)
{
    double const ticks_per_bit = temperature * lanes::ln2;
    for (std::size_t arc = 0; arc < arcs_.size(); ++arc)
        gains_[arc] = arcs_[arc].from == arcs_[arc].to ? log_of_no_flow : -reduced_costs[arc] / ticks_per_bit;
    Spread result{.flows = lanes::Array<double>(arcs_.size())};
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
