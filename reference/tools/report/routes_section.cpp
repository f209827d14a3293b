/// The solution: a sentence, the map, and a row for each route.
#include "base/lists.hpp"
#include "tools/report/family.hpp"
#include "tools/report/markup.hpp"
#include "tools/report/route_map.hpp"
#include "tools/report/sections.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <span>

namespace routecert::report {

namespace {

constexpr std::size_t longest_open_walk = 24;
constexpr std::size_t most_listed_routes = 100;
constexpr std::size_t most_listed_steps = 1'500; ///< of all routes together

Route read_route(Instance const& instance, JsonValue walk)
{
    Route route{indices(walk["vertices"])};
    route.serving.resize(route.vertices.size() - 1);
    if (auto const load = walk.find("load"))
        route.load = load->number();
    auto const serves = walk.find("serves");
    if (auto const customers = serves ? serves->find("vertices") : std::nullopt)
        route.customers = indices(*customers);
    auto const named = walk.find("links");
    if (!named)
        return route;
    auto const links = indices(*named);
    std::set<int> unserved;
    if (auto const served = serves ? serves->find("links") : named)
        for (int const link : indices(*served))
            if (instance.links.at(link).is_task())
                unserved.insert(link);
    for (std::size_t i = 0; i < links.size(); ++i)
        route.serving.at(i) = unserved.erase(links[i]) > 0;
    return route;
}

std::string open_summary(Instance const& instance, std::vector<Route> const& routes)
{
    if (routes.empty())
        return "There is no task and both ends are free, so no walk is needed.";
    auto const& vertices = routes.front().vertices;
    auto const [from, to] = instance.ends.value_or(Ends());
    return fmt::format("An open walk through {} of {}. It begins at {}, {}, and ends at {}, {}.",
                       std::set(vertices.begin(), vertices.end()).size(), counted(instance.n, "vertex", "vertices"),
                       vertices.front(), from ? "as it must" : "by choice", vertices.back(),
                       to ? "as it must" : "by choice");
}

std::string summary(Instance const& instance, std::vector<Route> const& routes)
{
    if (instance.ends)
        return open_summary(instance, routes);
    if (instance.has_fleet())
        return fmt::format("{} from the depot, with a capacity of {}.{}", counted(routes.size(), "route"),
                           number(instance.capacity),
                           instance.vehicles ? " The fleet has " + counted(*instance.vehicles, "vehicle") + '.' : "");
    std::set<int> visited;
    for (auto const& route : routes)
        visited.insert(route.vertices.begin(), route.vertices.end());
    auto text = fmt::format("{} through {} of {}.", counted(routes.size(), "closed walk"), visited.size(),
                            counted(instance.n, "vertex", "vertices"));
    if (instance.problem == Problem::cycle_cover)
        text += fmt::format(" There may be at most {}.", counted(instance.k, "component"));
    if (instance.problem == Problem::prize_collecting && std::ssize(visited) < instance.n) {
        Rational penalty;
        for (int vertex = 0; vertex < instance.n; ++vertex)
            if (!visited.contains(vertex))
                penalty += instance.penalties[vertex];
        text += fmt::format(" The penalties of the others, {}, are part of the cost.", number(penalty, Round::up));
    }
    return text;
}

std::string itinerary(Route const& route, std::size_t most_steps)
{
    auto const steps = route.steps();
    std::string text;
    std::set<int> unserved(route.customers.begin(), route.customers.end());
    for (std::size_t i = 0; i <= std::min(steps, most_steps); ++i) {
        if (i > 0)
            text += route.serving[i - 1] ? " <b>⇒</b> " : " → ";
        auto const name = std::to_string(route.vertices[i]);
        text += unserved.erase(route.vertices[i]) > 0 ? "<b>" + name + "</b>" : name;
    }
    if (steps > most_steps)
        text += fmt::format(" … and {} to {}", counted(steps - most_steps, "more step"), route.vertices.back());
    if (route.vertices.size() <= longest_open_walk)
        return text;
    return "<details><summary>" + counted(steps, "step") + "</summary>" + text + "</details>";
}

std::string route_table(Instance const& instance, std::vector<Route> const& routes)
{
    auto const listed = std::span(routes).first(std::min(routes.size(), most_listed_routes));
    auto const steps = sum_over(listed, &Route::steps);
    auto const most_steps = steps <= most_listed_steps ? steps : most_listed_steps / listed.size();
    std::vector<Row> rows;
    for (auto const& route : listed) {
        Row row = {key(route_paint(rows.size()), std::to_string(rows.size() + 1)), itinerary(route, most_steps)};
        if (instance.has_fleet())
            row.insert(row.end(), {meter({{route_paint(rows.size()), drawn_share(route.load, instance.capacity)}}),
                                   right + number(route.load) + " of " + number(instance.capacity)});
        rows.push_back(std::move(row));
    }
    std::string cuts;
    if (listed.size() < routes.size())
        cuts = fmt::format("The table has the first {} of {} {}. ", listed.size(), routes.size(),
                           instance.has_fleet() ? "routes" : "walks");
    if (most_steps < steps)
        cuts += fmt::format("Each list ends after {} at most. ", counted(most_steps, "step"));
    return table(instance.has_fleet() ? Row{"Route", "Vertices, with what it serves in bold", "Load", ""}
                                      : Row{"Walk", "Vertices"},
                 rows) +
           (cuts.empty() ? "" : note(cuts + "The certificate has the whole solution."));
}

} // namespace

std::string routes_section(Instance const& instance, JsonValue certificate)
{
    auto const routes = mapped(certificate["solution"]["walks"], std::bind_front(read_route, std::cref(instance)));
    return section("The solution", paragraph(summary(instance, routes)) + route_map(instance, routes) +
                                       (routes.empty() ? "" : route_table(instance, routes)));
}

} // namespace routecert::report
