/// Instances as TSPLIB text, where that format can hold them (docs/formats.md).
#include "formats/instances/write_tsplib.hpp"

#include "base/limits.hpp"
#include "base/lists.hpp"
#include "base/wording.hpp"
#include "exact/arithmetic.hpp"
#include "formats/parts/rounded_distances.hpp"
#include "model/customers.hpp"
#include "options/spelling.hpp"
#include "routecert/formats.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace routecert {

namespace {

constexpr int coordinate_decimals = 20;

enum class TsplibLayout { narrowest, matrix };

[[noreturn]] void refuse(std::string_view cause)
{
    throw InputError(fmt::format("TSPLIB cannot hold this instance: {}; JSON can", cause));
}

std::string arc_name(Instance const& instance, int from, int to)
{
    return fmt::format("arc from {} to {}", instance.numbering.name(from), instance.numbering.name(to));
}

/// A decimal will not do: LKH would round it without a word, and solve another instance.
/// `describe` is called only for a fraction.
void append_integer(std::string& text, Rational const& value, auto const& describe)
{
    if (!value.is_integer())
        refuse(fmt::format("it has only integers, and {} is {}", describe(), value.str()));
    text += value.str();
}

CostMatrix matrix_of_links(Instance const& instance)
{
    if (std::size_t(instance.n) * (instance.n - 1) > 2 * instance.links.size())
        refuse("it has an arc between any two vertices, and the graph is not complete");
    CostMatrix costs(instance.n);
    auto const add = [&](int from, int to, Rational const& cost) {
        if (costs.has(from, to))
            refuse("it has no parallel arcs, and there is a second " + arc_name(instance, from, to));
        costs.set(from, to, cost);
    };
    for (auto const& link : instance.links) {
        add(link.from, link.to, link.cost);
        if (link.two_way)
            add(link.to, link.from, link.cost);
    }
    return costs;
}

void append_matrix(std::string& text, Instance const& instance, CostMatrix const& costs)
{
    text += "EDGE_WEIGHT_SECTION\n";
    for (int from = 0; from < instance.n; ++from) {
        for (int to = 0; to < instance.n; ++to) {
            if (from != to && !costs.has(from, to))
                refuse("it has an arc between any two vertices, and there is no " + arc_name(instance, from, to));
            append_integer(text, costs.at(from, to), [&] { return "the cost of the " + arc_name(instance, from, to); });
            text += to + 1 < instance.n ? ' ' : '\n';
        }
    }
}

void append_demands_and_depot(std::string& text, Instance const& instance)
{
    if (auto const unneeded = optional_vertices(instance); !unneeded.empty())
        refuse(fmt::format("it makes every vertex a customer, and vertex {} needs no visit ({} or "
                           "\"must_serve\" asks for one)",
                           instance.numbering.name(unneeded.front()), spelled("hamiltonian")));
    text += "DEMAND_SECTION\n";
    for (int vertex = 0; vertex < instance.n; ++vertex) {
        text += fmt::format("{} ", vertex + 1);
        append_integer(text, instance.demands[vertex],
                       [&] { return "the demand of vertex " + instance.numbering.name(vertex); });
        text += '\n';
    }
    text += fmt::format("DEPOT_SECTION\n{}\n-1\n", instance.depot + 1);
}

/// So that the distances are tested on the very numbers that are written.
std::vector<Coordinates> rounded_points(Instance const& instance)
{
    auto const scale = power(10, coordinate_decimals);
    auto const rounded = [&](Rational const& value) { return (value * scale + Rational(1, 2)).floor() / scale; };
    return mapped(instance.coordinates, [&](auto const& at) { return Coordinates{rounded(at.x), rounded(at.y)}; });
}

void append_points(std::string& text, std::string_view section, std::span<Coordinates const> points)
{
    text += fmt::format("{}\n", section);
    for (int vertex = 0; auto const& [x, y] : points)
        text += fmt::format("{} {} {}\n", ++vertex, x.decimal(coordinate_decimals), y.decimal(coordinate_decimals));
}

std::string_view tsplib_type(Instance const& instance, CostMatrix const& costs, TsplibLayout layout)
{
    if (instance.has_fleet())
        return is_symmetric(costs) ? "CVRP" : "ACVRP";
    return layout == TsplibLayout::narrowest && is_symmetric(costs) ? "TSP" : "ATSP";
}

std::string tsplib_text(Instance const& instance, CostMatrix const& costs, TsplibLayout layout)
{
    std::string text;
    auto const append_key = [&](std::string_view key, auto const& value) {
        text += fmt::format("{}{} {}\n", key, layout == TsplibLayout::matrix ? ":" : " :", value);
    };
    std::string capacity;
    append_integer(capacity, instance.capacity, [] { return "the capacity"; });
    auto const type = tsplib_type(instance, costs, layout);
    // CVRPLIB's very lines: HGS-CVRP skips the first three unread, and refuses a keyword that it does not know.
    bool const is_like_cvrplib = layout == TsplibLayout::narrowest && is_euc_2d(instance);
    if (is_like_cvrplib || !instance.name.empty())
        append_key("NAME", instance.name.empty() ? "unnamed" : printable(instance.name));
    if (is_like_cvrplib)
        append_key("COMMENT", "written by routecert");
    append_key("TYPE", type);
    append_key("DIMENSION", instance.n);
    // Without this line LKH has one vehicle for ACVRP. No solution needs more than one for each customer.
    if (int const enough = std::max(instance.n - 1, 1); instance.vehicles || type == "ACVRP")
        append_key("VEHICLES", std::min(instance.vehicles.value_or(enough), enough));

    if (is_like_cvrplib) {
        append_key("EDGE_WEIGHT_TYPE", "EUC_2D");
        if (instance.has_fleet())
            append_key("CAPACITY", capacity);
        append_points(text, "NODE_COORD_SECTION", rounded_points(instance));
    } else {
        if (instance.has_fleet())
            append_key("CAPACITY", capacity);
        append_key("EDGE_WEIGHT_TYPE", "EXPLICIT");
        append_key("EDGE_WEIGHT_FORMAT", "FULL_MATRIX");
        if (!instance.coordinates.empty())
            append_key("DISPLAY_DATA_TYPE", "TWOD_DISPLAY");
        append_matrix(text, instance, costs);
        if (!instance.coordinates.empty())
            append_points(text, "DISPLAY_DATA_SECTION", instance.coordinates);
    }
    if (instance.has_fleet())
        append_demands_and_depot(text, instance);
    return text + "EOF\n";
}

std::string checked_tsplib_text(Instance const& instance, TsplibLayout layout)
{
    validate(instance);
    if (instance.problem != Problem::atsp && instance.problem != Problem::cvrp)
        refuse(fmt::format("it has atsp and cvrp, and this is {}", problem_name(instance.problem)));
    if (instance.ends)
        refuse("it has only closed tours, and this is an open walk");
    if (instance.route_cost != 0)
        refuse("it has no cost per route");
    return instance.costs ? tsplib_text(instance, *instance.costs, layout)
                          : tsplib_text(instance, matrix_of_links(instance), layout);
}

} // namespace

bool is_euc_2d(Instance const& instance)
{
    auto const points = rounded_points(instance);
    auto const in_range = [](Coordinates const& point) {
        return std::max(abs(point.x), abs(point.y)) <= limits::coordinate;
    };
    return instance.costs && !points.empty() && std::ranges::all_of(points, in_range) &&
           euc_2d_costs(points) == *instance.costs;
}

std::string to_tsplib(Instance const& instance)
{
    return checked_tsplib_text(instance, TsplibLayout::narrowest);
}

std::string to_tsplib_matrix(Instance const& instance)
{
    return checked_tsplib_text(instance, TsplibLayout::matrix);
}

} // namespace routecert
