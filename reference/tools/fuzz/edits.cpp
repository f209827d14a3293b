#include "tools/fuzz/edits.hpp"

#include "contracts/expects.hpp"
#include "formats/parts/rounded_distances.hpp"
#include "graph/triangles.hpp"
#include "model/network.hpp"
#include "tools/brute_force/brute_force_tours.hpp"
#include "tools/generate/variants.hpp"

#include <algorithm>
#include <utility>

namespace routecert::fuzz {

namespace {

void change_matrix(CostMatrix& costs, Shape shape, auto const& change)
{
    for (int from = 0; from < costs.size(); ++from)
        for (int to = 0; to < costs.size(); ++to)
            if (costs.has(from, to))
                costs.set(from, to,
                          shape == Shape::symmetric && to < from ? costs.at(to, from) : change(costs.at(from, to)));
}

void change_points(Instance& instance, auto const& change)
{
    for (auto& [x, y] : instance.coordinates) {
        x = change(x);
        y = change(y);
    }
    instance.costs = euc_2d_costs(instance.coordinates);
}

/// Replaces each price by what `change` makes of it.
void change_prices(Instance& instance, Shape shape, auto const& change)
{
    if (shape == Shape::euclidean)
        change_points(instance, change);
    else if (instance.costs)
        change_matrix(*instance.costs, shape, change);
    for (auto& link : instance.links) {
        link.cost = change(link.cost);
        if (link.service)
            link.service = change(*link.service);
    }
    for (auto& penalty : instance.penalties)
        penalty = change(penalty);
    if (instance.route_cost > 0)
        instance.route_cost = change(instance.route_cost);
}

void change_loads(Instance& instance, auto const& change)
{
    for (auto& link : instance.links)
        if (link.demand > 0)
            link.demand = change(link.demand);
    for (auto& demand : instance.demands)
        if (demand > 0)
            demand = change(demand);
    if (instance.has_fleet())
        instance.capacity = change(instance.capacity);
}

void change_numbers(Instance& instance, Unit unit, Shape shape, auto const& change)
{
    unit == Unit::price ? change_prices(instance, shape, change) : change_loads(instance, change);
}

bool is_complete(Instance const& instance)
{
    return network_of(instance).is_complete();
}

bool is_metric(Instance const& instance)
{
    return is_complete(instance) && !cheaper_detour(network_of(instance));
}

bool has_all_customers(Instance const& instance)
{
    return instance.problem == Problem::cvrp && std::ranges::count(instance.demands, Rational(0)) == 1;
}

/// The graph is complete here: only a complete original is metric, and `admit` has refused an edit that lost an arc.
void lower_to_distances(Instance& instance)
{
    bool const revisits = std::exchange(instance.revisits, true);
    brute::Paths const paths(instance);
    instance.revisits = revisits;
    auto const distance = [&](int from, int to) { return paths.cost(from, to).value_or(0); };
    for (int from = 0; instance.costs && from < instance.n; ++from)
        for (int to = 0; to < instance.n; ++to)
            instance.costs->set(from, to, distance(from, to));
    for (auto& link : instance.links)
        if (link.from != link.to)
            link.cost = std::max(distance(link.from, link.to), link.two_way ? distance(link.to, link.from) : 0);
}

} // namespace

std::vector<Rational> numbers_of(Instance const& instance, Unit unit, Shape shape)
{
    std::vector<Rational> numbers;
    auto copy = instance;
    change_numbers(copy, unit, shape, [&](Rational const& number) { return numbers.emplace_back(number); });
    return numbers;
}

void set_numbers(Instance& instance, Unit unit, std::vector<Rational> const& numbers, Shape shape)
{
    std::size_t next = 0;
    change_numbers(instance, unit, shape,
                   [&](Rational const& old) { return next++ < numbers.size() ? numbers[next - 1] : old; });
    expects(next == numbers.size(), "number-count", "there is one new number for each old one");
}

Rational largest(std::vector<Rational> const& numbers)
{
    return numbers.empty() ? 1 : std::max<Rational>(1, std::ranges::max(numbers));
}

void move_ends(Instance& instance, Random& random)
{
    instance.ends = drawn_ends(variant_of(instance), indices(instance.n), indices(instance.n), random);
}

Instance without_vertices(Instance const& instance, int first, int count)
{
    expects(first >= 0 && count >= 0 && first + count <= instance.n && count < instance.n, "vertex-left",
            "the vertices exist, and are not all");
    auto const is_gone = [&](int vertex) { return first <= vertex && vertex < first + count; };
    auto const renamed = [&](int vertex) { return vertex < first ? vertex : vertex - count; };
    auto const cut = [&](auto& per_vertex) {
        if (!per_vertex.empty())
            per_vertex.erase(per_vertex.begin() + first, per_vertex.begin() + first + count);
    };
    auto rest = instance;
    rest.n -= count;
    if (instance.costs) {
        CostMatrix costs(rest.n);
        for (int from = 0; from < instance.n; ++from)
            for (int to = 0; to < instance.n; ++to)
                if (!is_gone(from) && !is_gone(to) && instance.costs->has(from, to))
                    costs.set(renamed(from), renamed(to), instance.costs->at(from, to));
        rest.costs = std::move(costs);
    }
    std::erase_if(rest.links, [&](Link const& link) { return is_gone(link.from) || is_gone(link.to); });
    for (auto& link : rest.links) {
        link.from = renamed(link.from);
        link.to = renamed(link.to);
    }
    for (auto* const vertices : {&rest.terminals, &rest.must_serve}) {
        std::erase_if(*vertices, is_gone);
        std::ranges::transform(*vertices, vertices->begin(), renamed);
    }
    cut(rest.demands);
    cut(rest.penalties);
    cut(rest.coordinates);
    cut(rest.numbering.labels);
    rest.depot = is_gone(instance.depot) ? 0 : renamed(instance.depot);
    if (!rest.demands.empty())
        rest.demands[rest.depot] = 0;
    std::erase(rest.must_serve, rest.depot);
    if (instance.ends) {
        auto const& [from, to] = *instance.ends;
        auto const moved = [&](std::optional<int> vertex) {
            return vertex ? std::optional(is_gone(*vertex) ? 0 : renamed(*vertex)) : std::nullopt;
        };
        Ends ends{moved(from), moved(to)};
        if (from != to && ends.from == ends.to && rest.n > 1)
            (to && is_gone(*to) ? ends.to : ends.from) = 1;
        rest.ends = ends;
    }
    return rest;
}

Rules::Rules(Instance const& original, int min_n, Shape shape, bool any_variant)
    : min_n_(std::min(min_n, original.n)), shape_(shape), complete_(is_complete(original)),
      metric_(is_metric(original)), all_customers_(has_all_customers(original)),
      variant_(any_variant ? std::nullopt : std::optional(variant_of(original)))
{
}

std::optional<Instance> Rules::admit(Instance edited) const
{
    try {
        validate(edited);
    } catch (InputError const&) {
        return std::nullopt;
    }
    if (edited.n < min_n_ || (complete_ && !is_complete(edited)) || (all_customers_ && !has_all_customers(edited)))
        return std::nullopt;
    if (variant_ && variant_of(edited) != variant_)
        return std::nullopt;
    if (metric_ && !is_metric(edited)) {
        if (shape_ != Shape::euclidean)
            lower_to_distances(edited);
        if (!is_metric(edited))
            return std::nullopt;
    }
    edited.name = "edited";
    return edited;
}

} // namespace routecert::fuzz
