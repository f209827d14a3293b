#include "cli/summaries/solution_rows.hpp"

#include "base/lists.hpp"
#include "base/wording.hpp"
#include "cli/summaries/verdict.hpp"
#include "exact/exact_text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace routecert::cli {

namespace {

std::string particulars(Instance const& instance)
{
    if (instance.problem == Problem::steiner_cycle)
        return ", " + counted(instance.terminals.size(), "terminal");
    if (instance.problem == Problem::rural_postman)
        return ", " + counted(std::ranges::count_if(instance.links, &Link::is_task), "required link");
    if (instance.problem == Problem::cycle_cover)
        return fmt::format(", k = {}", instance.k);
    if (instance.has_fleet())
        return ", depot " + instance.numbering.name(instance.depot) +
               (instance.vehicles ? ", at most " + counted(*instance.vehicles, "route") : "") +
               (instance.route_cost == 0 ? "" : ", cost per route " + exact_text(instance.route_cost));
    return "";
}

std::string ends_row(Instance const& instance)
{
    auto const place = [&](std::optional<int> end) { return end ? instance.numbering.name(*end) : "any vertex"; };
    auto const& ends = instance.ends;
    return ends ? summary_row("ends", fmt::format("from {} to {}", place(ends->from), place(ends->to))) : "";
}

using Items = std::vector<std::string>;

/// The most characters that a list may take, if there is a limit.
using Width = std::optional<std::size_t>;

Items names(Instance const& instance, std::vector<int> const& vertices)
{
    return mapped(vertices, [&](int vertex) { return instance.numbering.name(vertex); });
}

/// A list that is too wide keeps its beginning and its last item: "1 4 7 ... 96 more ... 1".
std::string listed(Items const& items, Width width)
{
    auto text = fmt::to_string(fmt::join(items, " "));
    if (!width || text.size() <= *width || items.size() <= 2)
        return items.empty() ? "none" : text;

    auto const ending = [&](std::size_t shown) {
        return fmt::format(" ... {} more ... {}", items.size() - shown - 1, items.back());
    };
    text = items.front();
    std::size_t shown = 1;
    while (shown + 2 < items.size() && text.size() + 1 + items[shown].size() + ending(shown + 1).size() <= *width)
        text += ' ' + items[shown++];
    return text + ending(shown);
}

std::string service_rows(Instance const& instance, Walk const& route, Width width)
{
    auto served = names(instance, route.served_vertices);
    for (int const index : route.served_links) {
        auto const& link = instance.links[index];
        served.push_back(instance.numbering.name(link.from) + (link.two_way ? "<->" : "->") +
                         instance.numbering.name(link.to));
    }
    return summary_row("  serves", listed(served, width)) +
           summary_row("  load", exact_text(route.load) + " of " + exact_text(instance.capacity));
}

std::string penalty_rows(Instance const& instance, Solution const& solution, Width width)
{
    if (instance.problem != Problem::prize_collecting)
        return "";
    std::vector<bool> visited(instance.n);
    for (auto const& walk : solution.walks)
        for (int const vertex : walk.vertices)
            visited[vertex] = true;
    std::vector<int> skipped;
    Rational penalty;
    for (int vertex = 0; vertex < instance.n; ++vertex) {
        if (visited[vertex])
            continue;
        skipped.push_back(vertex);
        penalty += instance.penalties[vertex];
    }
    return summary_row("skipped", listed(names(instance, skipped), width)) +
           summary_row("penalty", exact_text(penalty) + " (part of the cost)");
}

std::string walk_name(Instance const& instance)
{
    if (instance.problem == Problem::cycle_cover)
        return "cycle";
    if (instance.ends)
        return instance.revisits ? "walk" : "path";
    return instance.has_fleet() ? "route" : "tour";
}

std::string walk_rows(Instance const& instance, Solution const& solution, std::size_t index, Width width)
{
    auto const name = walk_name(instance);
    auto const& walk = solution.walks[index];
    bool const is_one_of_several = instance.has_fleet() || instance.problem == Problem::cycle_cover;
    return summary_row(is_one_of_several ? fmt::format("{} {}", name, index + 1) : name,
                       listed(names(instance, walk.vertices), width)) +
           (instance.has_fleet() ? service_rows(instance, walk, width) : "");
}

std::string whole_rows(Instance const& instance, Solution const& solution)
{
    auto text = solution.walks.empty() ? summary_row(walk_name(instance), "none") : "";
    for (std::size_t index = 0; index < solution.walks.size(); ++index)
        text += walk_rows(instance, solution, index, std::nullopt);
    return text + penalty_rows(instance, solution, std::nullopt);
}

/// Whether the screen shows all of `text` and the next prompt. The terminal wraps lines that are too wide for it.
bool fits(std::string const& text, Screen const& screen)
{
    constexpr std::size_t prompt_rows = 2;
    std::size_t rows = prompt_rows;
    std::size_t column = 0;
    for (char const letter : text) {
        if (letter == '\n' || column == screen.columns) {
            ++rows;
            column = 0;
        }
        column += letter == '\n' ? 0 : 1;
    }
    return rows <= screen.rows;
}

/// One line for each list, and as many walks as fit, but at least one.
std::string shortened_rows(Instance const& instance, Solution const& solution, std::string const& above,
                           Screen const& screen)
{
    auto const width = std::clamp(screen.columns, label_width, line_width) - label_width;
    auto const count = solution.walks.size();
    auto const ending = [&](std::size_t shown) {
        return (shown < count ? summary_row("...", counted(count - shown, "more " + walk_name(instance))) : "") +
               penalty_rows(instance, solution, width);
    };
    auto const advice = summary_row("shortened", "for the whole solution, use --solution OUT or redirect this text");
    auto text = count == 0 ? summary_row(walk_name(instance), "none") : walk_rows(instance, solution, 0, width);
    std::size_t shown = 1;
    for (; shown < count; ++shown) {
        auto const longer = text + walk_rows(instance, solution, shown, width);
        if (!fits(fmt::format("{}{}{}{}", above, longer, ending(shown + 1), advice), screen))
            break;
        text = longer;
    }
    return text + ending(shown) + advice;
}

} // namespace

std::string instance_rows(Instance const& instance)
{
    return (instance.name.empty() ? "" : summary_row("instance", printable(instance.name))) +
           summary_row("problem", fmt::format("{}, {}{}", problem_name(instance.problem),
                                              counted(instance.n, "vertex", "vertices"), particulars(instance))) +
           ends_row(instance);
}

std::string solution_rows(Instance const& instance, Solution const& solution, std::string const& above,
                          std::optional<Screen> const& screen)
{
    auto whole = whole_rows(instance, solution);
    if (!screen || fits(above + whole, *screen))
        return whole;
    auto shortened = shortened_rows(instance, solution, above, *screen);
    return shortened.size() < whole.size() ? shortened : whole; // on a tiny screen, the advice may be the longer part
}

} // namespace routecert::cli
