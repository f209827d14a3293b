#include "formats/solutions/write_solution.hpp"

#include "base/wording.hpp"
#include "contracts/expects.hpp"
#include "exact/arithmetic.hpp"
#include "exact/exact_text.hpp"
#include "formats/solutions/solution_readers.hpp"
#include "formats/text/words.hpp"
#include "graph/triangles.hpp"
#include "model/customers.hpp"
#include "model/network.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

bool has_link_tasks(Instance const& instance)
{
    return instance.problem == Problem::rural_postman || instance.problem == Problem::carp;
}

/// Why the format will not do; empty if it will.
std::string obstacle(SolutionFormat format, Instance const& instance)
{
    if (format == SolutionFormat::json)
        return "";
    if (has_link_tasks(instance))
        return fmt::format("a solution of {} names links, which only .json can hold", problem_name(instance.problem));
    if (format == SolutionFormat::sol && !instance.has_fleet())
        return fmt::format("a .sol file holds routes from a depot, and {} has none; use .tour or .json",
                           problem_name(instance.problem));
    bool const routes_may_detour = instance.has_fleet() && instance.revisits;
    if (format == SolutionFormat::tour && routes_may_detour && cheaper_detour(network_of(instance)))
        return "a route may pass a customer without serving it, which a .tour file cannot say; use .sol or .json, or " +
               spelled("hamiltonian");
    return "";
}

/// Other programs read no fraction. A decimal that ends is written in full. Any other is rounded at its last place, as
/// a stated cost may be, with more digits than a double holds.
std::string cost_as_decimal(Rational const& cost)
{
    auto const most_factors_of_two = 4 * static_cast<int>(cost.denominator().str().size());
    bool const ends = (cost * power(10, most_factors_of_two)).is_integer();
    auto const enough_digits = power(10, 17);
    auto scaled = cost;
    std::size_t places = 0;
    for (; ends ? !scaled.is_integer() : places == 0 || scaled < enough_digits; ++places)
        scaled *= 10;
    return with_point((scaled + Rational(1, 2)).floor(), places);
}

/// The routes of a fleet form one tour, in which each but the first begins at a new copy of the depot.
/// TSPLIB has no keyword for an open walk, so a comment warns that it must not be closed.
std::string tour_text(Instance const& instance, Solution const& solution)
{
    std::string data;
    int count = 0;
    int copy = instance.n;
    for (auto const& walk : solution.walks) {
        if (count > 0 && !instance.has_fleet())
            data += "-1\n";
        bool const repeats_first = !instance.ends && walk.vertices.size() > 1;
        for (std::size_t place = 0; place < walk.vertices.size() - (repeats_first ? 1 : 0); ++place, ++count)
            data += fmt::format("{}\n",
                                place == 0 && count > 0 && instance.has_fleet() ? ++copy : walk.vertices[place] + 1);
    }
    return fmt::format(
        "NAME : {}.tour\nCOMMENT : Length = {}\n{}TYPE : TOUR\nDIMENSION : {}\nTOUR_SECTION\n{}-1\nEOF\n",
        instance.name.empty() ? "solution" : printable(instance.name), cost_as_decimal(solution.cost),
        instance.ends ? "COMMENT : An open walk, with no step back to its first vertex\n" : "", std::max(count, copy),
        data);
}

/// A route that passes another's customer also lists those that it serves.
std::string sol_text(Instance const& instance, Solution const& solution)
{
    auto const line = [&](std::string_view keyword, int number, std::span<int const> vertices) {
        auto text = fmt::format("{} #{}:", keyword, number);
        for (int const vertex : vertices)
            text += fmt::format(" {}", customer_number(vertex, instance.depot));
        return text + '\n';
    };
    auto const is_served = needs_service(instance);
    std::string text;
    for (int number = 0; auto const& route : solution.walks) {
        auto const stops = std::span(route.vertices).subspan(1, std::max<std::size_t>(route.vertices.size(), 2) - 2);
        text += line("Route", ++number, stops);
        if (std::ranges::count_if(stops, [&](int stop) { return is_served[stop]; }) > std::ssize(route.served_vertices))
            text += line("Serves", number, route.served_vertices);
    }
    return text + fmt::format("Cost {}\n", cost_as_decimal(solution.cost));
}

} // namespace

void write_walks(JsonWriter& json, Instance const& instance, std::vector<Walk> const& walks)
{
    json.begin_array();
    for (auto const& walk : walks) {
        json.break_line().begin_object().member("vertices", walk.vertices);
        if (!walk.links.empty())
            json.member("links", walk.links);
        if (instance.has_fleet()) {
            json.key("serves").begin_object();
            if (!walk.served_vertices.empty())
                json.member("vertices", walk.served_vertices);
            if (!walk.served_links.empty())
                json.member("links", walk.served_links);
            json.end_object().member("load", walk.load);
        }
        json.end_object();
    }
    json.end_array();
}

void write_solution(JsonWriter& json, Instance const& instance, Solution const& solution)
{
    write_walks(json.begin_object().member("cost", solution.cost).key("walks"), instance, solution.walks);
    json.end_object();
}

SolutionFormat solution_format(std::string_view path, Instance const& instance)
{
    auto const name = upper_case(path);
    auto format = instance.has_fleet() ? SolutionFormat::sol : SolutionFormat::tour;
    if (name.ends_with(".TOUR"))
        format = SolutionFormat::tour;
    else if (name.ends_with(".SOL"))
        format = SolutionFormat::sol;
    else if (name.ends_with(".JSON") || has_link_tasks(instance))
        format = SolutionFormat::json;
    if (auto const cause = obstacle(format, instance); !cause.empty())
        throw InputError(printable(path) + ": " + cause);
    return format;
}

std::string solution_text(Instance const& instance, Solution const& solution, SolutionFormat format)
{
    expects(obstacle(format, instance).empty(), "format-fits", "the format can hold a solution of the instance");
    if (format != SolutionFormat::json)
        return format == SolutionFormat::tour ? tour_text(instance, solution) : sol_text(instance, solution);
    JsonWriter json;
    write_solution(json, instance, solution);
    return json.finish();
}

} // namespace routecert
