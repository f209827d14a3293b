#include "formats/solutions/solution_readers.hpp"

#include "exact/arithmetic.hpp"
#include "exact/exact_text.hpp"
#include "formats/text/words.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <utility>

namespace routecert {

namespace {

bool has_task_loop(Instance const& instance, int vertex)
{
    return std::ranges::any_of(
        instance.links, [&](Link const& link) { return link.from == vertex && link.to == vertex && link.is_task(); });
}

void add_routes(std::vector<ProposedWalk>& routes, ProposedWalk walk, int depot, bool depot_has_loop, RouteShape shape)
{
    auto& stops = walk.vertices;
    if (auto const start = std::ranges::find(stops, depot) - stops.begin();
        shape.is_cyclic && 0 < start && start < std::ssize(stops)) {
        if (stops.front() == stops.back())
            stops.pop_back();
        std::rotate(stops.begin(), stops.begin() + start, stops.end());
    }
    std::vector<std::vector<int>> parts = {{depot}};
    if (stops.empty() || stops.back() != depot)
        stops.push_back(depot);
    for (int const stop : std::span(stops).subspan(stops.front() == depot ? 1 : 0)) {
        if (stop == depot && parts.back().back() == depot && !depot_has_loop)
            continue;
        parts.back().push_back(stop);
        if (stop == depot && shape.is_split)
            parts.push_back({depot});
    }
    std::erase_if(parts, [](auto const& part) { return part.size() == 1; });
    if (parts.empty() && std::ranges::any_of(walk.figures, [](auto const& figure) { return figure.value != 0; }))
        parts = {{depot}}; // an unused route that claims a cost stays, to be judged
    stops.clear();
    auto figures = std::exchange(walk.figures, {});
    for (auto& figure : figures)
        figure.walks = static_cast<int>(parts.size());
    for (int number = 0; auto& part : parts) {
        auto& route = routes.emplace_back(walk);
        route.vertices = std::move(part);
        route.figures = std::exchange(figures, {});
        if (parts.size() > 1)
            route.name = fmt::format("route {} of {}", ++number, walk.name);
    }
}

} // namespace

int vertex_number(Text const& text, std::string_view word)
{
    constexpr int most = 1'000'000'000;
    return text.integer(word, "a vertex", -most, most);
}

void keep_own_numbering(Text& text, SolutionOptions const& options)
{
    if (options.first)
        text.notice(skip_blanks(text.content()),
                    "the format has its own numbering, so " + spelled("count-from") + " has no effect");
}

std::function<std::string(int)> counted_from(int first)
{
    return [first](int vertex) { return fmt::format("vertex {}", vertex + first); };
}

void state_cost(Proposal& proposal, Text const& text, std::string_view word)
{
    auto cost = text.number(word);
    if (proposal.cost && proposal.cost != cost)
        fail_on_two_figures(text, word, {.value = *proposal.cost}, {.value = cost});
    proposal.cost = std::move(cost);
    proposal.rounding = rounding_of(word);
}

Rational rounding_of(std::string_view numeral)
{
    auto const point = numeral.find('.');
    if (point >= numeral.size() - 1 || numeral.find_first_of("eE/") != numeral.npos)
        return 0;
    return 1 / (2 * power(10, static_cast<int>(numeral.size() - point - 1)));
}

void fail_on_two_figures(Text const& text, std::string_view place, Figure const& one, Figure const& other)
{
    text.fail(place,
              fmt::format("the file states two {}, {} and {}", one.kind == Figure::Kind::cost ? "costs" : "loads",
                          exact_text(one.value), exact_text(other.value)));
}

Figure operator+(Figure sum, Figure const& other)
{
    sum.value += other.value;
    sum.rounding += other.rounding;
    return sum;
}

void close_walks(std::vector<ProposedWalk>& walks, Instance const& instance, RouteShape shape)
{
    bool const depot_has_loop = has_task_loop(instance, instance.depot);
    std::vector<ProposedWalk> closed;
    for (auto& walk : walks) {
        auto& stops = walk.vertices;
        if (instance.has_fleet()) {
            add_routes(closed, std::move(walk), instance.depot, depot_has_loop, shape);
        } else if (!stops.empty()) {
            if (stops.front() != stops.back() && !instance.ends)
                stops.push_back(stops.front());
            else if (stops.size() == 2 && stops[0] == stops[1] && !has_task_loop(instance, stops[0]))
                stops.pop_back();
            closed.push_back(std::move(walk));
        }
    }
    walks = std::move(closed);
}

} // namespace routecert
