/// CVRPLIB solutions: lines such as "Route #1: 8 5 3", without the depot, and "Cost 247".
#include "base/lists.hpp"
#include "base/wording.hpp"
#include "formats/solutions/solution_readers.hpp"
#include "formats/text/route_lines.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

/// The k of the heading "KEYWORD #k". Empty for any other.
std::string number_in_heading(ListRow const& row, std::string_view keyword)
{
    auto const heading = std::string(row.heading) + ':';
    std::string_view rest = heading;
    return std::string(take_heading(rest, keyword));
}

std::vector<int> sol_numbers(ListRow const& row, Text const& text)
{
    return mapped(row.cells, [&](auto const& cell) { return vertex_number(text, cell.text); });
}

/// With the file's own numbers for vertices.
Proposal read_lines(Listing listing, Text& text, Instance const& instance)
{
    auto proposal = place_statements(listing, text, instance);
    auto& routes = proposal.walks;
    for (auto const& row : listing.rows) {
        if (auto const number = number_in_heading(row, "ROUTE"); !number.empty()) {
            routes.push_back({.name = "route #" + number, .vertices = sol_numbers(row, text), .figures = row.figures});
        } else if (auto const server = number_in_heading(row, "SERVES"); !server.empty()) {
            if (routes.empty() || routes.back().name != "route #" + server || routes.back().lists_served)
                text.fail(row.heading, "a Serves line must follow the Route line with its number");
            routes.back().lists_served = true;
            routes.back().served_vertices = sol_numbers(row, text);
            routes.back().figures.insert(routes.back().figures.end(), row.figures.begin(), row.figures.end());
        } else if (!row.heading.empty() && row.figures.empty()) {
            text.notice(row.heading, "the line that begins with " + quoted_text(row.heading) + " is ignored");
        } else if (!row.cells.empty() || !row.heading.empty()) {
            text.fail(row.heading.empty() ? row.cells.front().text : row.heading,
                      R"(the line is not of the form "Route #1: 8 5 3")");
        }
    }
    return proposal;
}

/// The format leaves out vertex 0. It goes first, unless an open walk must end there.
void add_vertex_zero(std::vector<int>& vertices, Ends const& ends)
{
    if (ends.to == 0)
        vertices.push_back(0);
    if (ends.to != 0 || ends.from == 0)
        vertices.insert(vertices.begin(), 0);
}

Proposal renumbered(Proposal proposal, Instance const& instance, std::function<int(int)> const& vertex_of)
{
    for (auto& route : proposal.walks) {
        std::ranges::transform(route.vertices, route.vertices.begin(), vertex_of);
        std::ranges::transform(route.served_vertices, route.served_vertices.begin(), vertex_of);
        if (!instance.has_fleet() && std::ranges::count(route.vertices, 0) == 0)
            add_vertex_zero(route.vertices, instance.ends.value_or(Ends{}));
    }
    close_walks(proposal.walks, instance, {});
    return proposal;
}

} // namespace

bool is_sol(Listing const& listing, Instance const& instance)
{
    auto const is_route = [](ListRow const& row) { return !number_in_heading(row, "ROUTE").empty(); };
    auto const is_name = [&](SolutionToken const& cell) {
        return cell.kind != SolutionToken::Kind::number ||
               (cell.labelled && (cell.text.starts_with('-') || Rational::parse(cell.text) > instance.n));
    };
    auto const has_names = [&](ListRow const& row) { return is_route(row) && std::ranges::any_of(row.cells, is_name); };
    return (instance.has_fleet() || instance.problem == Problem::atsp) && std::ranges::any_of(listing.rows, is_route) &&
           std::ranges::none_of(listing.rows, has_names);
}

Interpretations read_sol(Listing listing, Text& text, Instance const& instance)
{
    auto const listed = read_lines(std::move(listing), text, instance);
    int const depot = instance.depot;
    auto const vertex_of_customer = [&](int number) {
        if (number == 0)
            return depot;
        return 0 < number && number <= depot ? number - 1 : number;
    };
    Interpretations interpretations = {{renumbered(listed, instance, vertex_of_customer),
                                        depot == 0 ? "" : "with customers counted from 1, leaving out the depot"}};
    interpretations.front().proposal.vertex_name = [depot](int vertex) {
        return vertex == depot ? "the depot" : fmt::format("customer {}", customer_number(vertex, depot));
    };

    // CVRPLIB's depot is always first. Programs differ on any other, and some write the numbers of vertices.
    bool const has_n = std::ranges::any_of(
        listed.walks, [&](auto const& route) { return std::ranges::count(route.vertices, instance.n) > 0; });
    for (int const first : {0, 1}) {
        if (depot == 0 && !(first == 1 && has_n))
            continue;
        auto proposal = renumbered(listed, instance, [&](int number) { return number - first; });
        proposal.vertex_name = counted_from(first);
        // One customer too many is a fault of the solution, and no sign of another numbering.
        if (judge(instance, proposal).outcome != Judgement::Outcome::infeasible || depot != 0)
            interpretations.push_back({std::move(proposal), fmt::format("with vertices counted from {}", first)});
    }
    return interpretations;
}

} // namespace routecert
