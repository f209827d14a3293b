#include "improve/bounds/route/route_table.hpp"

#include "improve/bounds/route/route_lanes.hpp"

#include <algorithm>
#include <numeric>

namespace routecert {

namespace {

/// Stands for "no path". Sums of reduced costs stay far below half of it, so adding them does not hide that.
template <class Number>
constexpr Number no_path = Number(std::int64_t{1} << 60);

/// What is known of some paths between the depot and one customer.
template <class Number>
struct PathLabel {
    Number first = no_path<Number>;  ///< the least cost
    Number second = no_path<Number>; ///< the least with another neighbour
    Number neighbour = 0;            ///< of the customer, on the first. A Number, to share lanes with the costs

    bool exists() const { return first < no_path<Number> / 2; }

    void offer(Number cost, Number through)
    {
        if (through != neighbour)
            second = std::min(second, std::max(first, cost));
        if (cost < first) {
            first = cost;
            neighbour = through;
        }
    }
};

/// Rows of labels, with each field in an array of its own.
template <class Number>
struct PathLabels {
    lanes::Array<Number> first, second, neighbour;

    explicit PathLabels(std::size_t size) : first(size, no_path<Number>), second(first), neighbour(size) {}

    PathLabel<Number> operator[](std::size_t place) const { return {first[place], second[place], neighbour[place]}; }
    void set(std::size_t place, PathLabel<Number> const& label)
    {
        first[place] = label.first;
        second[place] = label.second;
        neighbour[place] = label.neighbour;
    }
};

enum class PathDirection { from_depot, to_depot };

/// A label for each weight and customer. The weight includes the customer's.
template <class Number>
class LoosePaths {
    using Vector = typename lanes::Of<Number>::Vector;

public:
    template <class Given>
    LoosePaths(RouteModel const& model, std::vector<Given> const& reduced, PathDirection direction)
        : stride(lanes::padded<Number>(model.nodes)), labels((model.most_weight + 1) * stride), node_numbers(stride),
          steps_(model.nodes * stride, no_path<Number>)
    {
        std::size_t const n = model.nodes;
        std::iota(node_numbers.begin(), node_numbers.end(), 0);
        for (std::size_t a = 0; a < n; ++a)
            for (std::size_t b = 0; b < n; ++b)
                if (a != b)
                    steps_[a * stride + b] = reduced[direction == PathDirection::from_depot ? a * n + b : b * n + a];
        for (int customer = 1; customer < model.nodes; ++customer)
            labels.first[place(model.weights[customer], customer)] = step(0, customer);
        for (int weight = 1; weight < model.most_weight; ++weight)
            extend_level(model, weight);
    }

    std::size_t place(int weight, int node) const { return weight * stride + node; }
    PathLabel<Number> label(int weight, int node) const { return labels[place(weight, node)]; }
    Number step(int from, int to) const { return steps_[from * stride + to]; }

    /// Makes each label stand for the paths of at most its weight.
    void include_lighter()
    {
        for (std::size_t i = stride; i < labels.first.size(); ++i) {
            auto merged = labels[i];
            auto const lighter = labels[i - stride];
            merged.offer(lighter.first, lighter.neighbour);
            merged.second = std::min(merged.second, lighter.second);
            labels.set(i, merged);
        }
    }

    std::size_t const stride;
    PathLabels<Number> labels;
    lanes::Array<Number> node_numbers;

private:
    void extend_level(RouteModel const& model, int weight)
    {
        std::ranges::fill(next_.first, no_path<Number>);
        std::ranges::fill(next_.second, no_path<Number>);
        lanes::with_best_instructions([&] {
            for (int from = 1; from < model.nodes; ++from)
                if (auto const path = label(weight, from); path.exists())
                    offer_to_all(from, path);
        });
        for (int to = 1; to < model.nodes; ++to)
            if (int const heavier = weight + model.weights[to]; heavier <= model.most_weight)
                labels.set(place(heavier, to), next_[to]);
    }

    [[gnu::always_inline]] void offer_to_all(int from, PathLabel<Number> const path)
    {
        Vector const tail = Vector{} + Number(from);
        Vector const onward = Vector{} + path.first;
        Vector const back = Vector{} + path.second;
        // The stores below may alias anything, so the loop must not read the members.
        Number const* const costs = &steps_[from * stride];
        Number const* const heads = node_numbers.data();
        Number* const firsts = next_.first.data();
        Number* const seconds = next_.second.data();
        Number* const neighbours = next_.neighbour.data();
        for (std::size_t to = 0, end = stride; to < end; to += lanes::width<Number>) {
            Vector const cost = (lanes::at(heads[to]) == path.neighbour ? back : onward) + lanes::at(costs[to]);
            Vector const first = lanes::at(firsts[to]);
            Vector const second = lanes::at(seconds[to]);
            Vector const loser = cost < first ? first : cost;
            lanes::at(seconds[to]) = loser < second ? loser : second;
            lanes::at(neighbours[to]) = cost < first ? tail : lanes::at(neighbours[to]);
            lanes::at(firsts[to]) = cost < first ? cost : first;
        }
    }

    lanes::Array<Number> steps_;
    PathLabels<Number> next_{stride};
};

/// The reduced cost and weight of a path or route.
struct WeighedPath {
    double cost = no_path<double>;
    int weight = 0;
    float neighbour = none;

    double excess(double rate) const { return cost - rate * weight; }
};

/// The loose route through the customer with the least cost − rate·weight. As the way out gets lighter, more ways home
/// fit, of which the best two with different neighbours are kept.
WeighedPath best_route_at_rate(RouteModel const& model, LoosePaths<float> const& out, LoosePaths<float> const& home,
                               int customer, double rate)
{
    WeighedPath best, first, second;
    auto const offer_home = [&](WeighedPath const& way) {
        if (way.excess(rate) < first.excess(rate)) {
            second = way.neighbour == first.neighbour ? second : first;
            first = way;
        } else if (way.neighbour != first.neighbour && way.excess(rate) < second.excess(rate))
            second = way;
    };
    int const own = model.weights[customer];
    for (int weight = model.most_weight, rest = 0; weight >= own; --weight, ++rest) {
        if (auto const way = home.label(own + rest, customer); way.exists()) {
            offer_home({way.first, rest, way.neighbour});
            offer_home({way.second, rest}); // its neighbour is unknown, and matters only if the first's is the same
        }
        auto const way = out.label(weight, customer);
        auto const join = [&](double cost, WeighedPath const& back) {
            if (WeighedPath const route{cost + back.cost, weight + back.weight}; route.excess(rate) < best.excess(rate))
                best = route;
        };
        if (!way.exists())
            continue;
        bool const turns_back = way.neighbour == first.neighbour && way.neighbour != 0;
        join(turns_back ? way.second : way.first, first);
        join(way.first, second);
    }
    return best;
}

/// Dinkelbach's method: the best route at one rate has a lower rate, unless that one is the least.
double least_rate_through(RouteModel const& model, LoosePaths<float> const& out, LoosePaths<float> const& home,
                          int customer)
{
    auto const improved = [&](double rate) {
        auto const route = best_route_at_rate(model, out, home, customer, rate);
        return route.cost / route.weight;
    };
    double rate = improved(0);
    for (double lower = improved(rate); lower < rate; lower = improved(rate))
        rate = lower;
    return rate;
}

/// Lowers least[b] to the cost of `path` to `from`, plus that of a way home from b in the row that begins at `row`.
[[gnu::always_inline]] inline void join_ways_home(PathLabel<float> const path, int from, LoosePaths<float> const& home,
                                                  std::size_t row, float* least)
{
    using lanes::at, lanes::Floats;
    Floats const onward = Floats{} + path.first;
    Floats const back = Floats{} + path.second;
    float const* const heads = home.node_numbers.data();
    float const* const firsts = &home.labels.first[row];
    float const* const seconds = &home.labels.second[row];
    float const* const neighbours = &home.labels.neighbour[row];
    for (std::size_t to = 0, end = home.stride; to < end; to += lanes::width<float>) {
        Floats const cost = (at(heads[to]) == path.neighbour ? back : onward) +
                            (at(neighbours[to]) == float(from) ? at(seconds[to]) : at(firsts[to]));
        at(least[to]) = cost < at(least[to]) ? cost : at(least[to]);
    }
}

} // namespace

std::int64_t worst_route_rate(RouteModel const& model, RoutePrices<std::int64_t> const& prices)
{
    LoosePaths<std::int64_t> const paths(model, reduced_route_costs(model, prices), PathDirection::from_depot);
    std::int64_t worst = 0;
    for (int weight = 1; weight <= model.most_weight; ++weight)
        for (int last = 1; last < model.nodes; ++last)
            if (auto const cost = paths.label(weight, last).first + paths.step(last, 0); cost < 0)
                worst = std::min(worst, (cost - weight + 1) / weight);
    return worst;
}

CheapestRoutes cheapest_routes(RouteModel const& model, RoutePrices<double> const& prices)
{
    auto const reduced = reduced_route_costs(model, prices);
    LoosePaths<float> const out(model, reduced, PathDirection::from_depot);
    LoosePaths<float> home(model, reduced, PathDirection::to_depot);
    CheapestRoutes cheapest{std::vector<double>(model.nodes), std::vector<float>(reduced.size(), no_path<float>)};
    for (int customer = 1; customer < model.nodes; ++customer)
        cheapest.rate_at_node[customer] = least_rate_through(model, out, home, customer);

    home.include_lighter();
    lanes::Array<float> least;
    for (int from = 1; from < model.nodes; ++from) {
        least.assign(home.stride, no_path<float>);
        lanes::with_best_instructions([&] {
            for (int weight = 1; weight < model.most_weight; ++weight)
                if (auto const path = out.label(weight, from); path.exists())
                    join_ways_home(path, from, home, home.place(model.most_weight - weight, 0), least.data());
        });
        for (int to = 1; to < model.nodes; ++to)
            cheapest.cost_at_arc[std::size_t(from) * model.nodes + to] = least[to] + out.step(from, to);
    }
    return cheapest;
}

} // namespace routecert
