/// The sortable table of several certificates. Each cell holds its rank, so the script never compares a rounded number.
#include "exact/exact_text.hpp"
#include "tools/report/escape.hpp"
#include "tools/report/markup.hpp"
#include "tools/report/sections.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace routecert::report {

namespace {

constexpr std::array headings = {"Instance", "Verdict", "Problem", "Vertices", "Bound", "Cost", "Ratio", "Guarantee"};
constexpr std::size_t first_number = 3;

using Order = std::pair<std::string, Rational>;

struct Cell {
    std::string html = "–";
    std::optional<Order> order; ///< without one, it sorts last
};

using Cells = std::array<Cell, headings.size()>;

Cell number_cell(std::optional<Rational> const& value, Round direction)
{
    return value ? Cell{number(*value, direction), Order("", *value)} : Cell();
}

Cell ratio_cell(std::optional<Rational> const& ratio)
{
    if (!ratio)
        return {};
    return {fmt::format("<span title='exactly {}'>{}</span>", ratio->str(), rounded_up(*ratio)), Order("", *ratio)};
}

Cells cells_of(Entry const& entry, std::size_t index)
{
    Cell const title = {fmt::format("<a href='#certificate-{}' title=\"{}\"><bdi>{}</bdi></a>", index,
                                    html_text(entry.file), html_text(entry.title)),
                        Order(entry.title, 0)};
    if (!entry.facts)
        return {title, {"<b class='refused'>✕&nbsp;" + entry.verdict + "</b>", Order(entry.verdict, 0)}};
    auto const& facts = *entry.facts;
    return {title,
            {fmt::format("<span class='verified'>✓&nbsp;verified</span>{}",
                         facts.audited() ? " <span class='note'>with&nbsp;audit</span>" : ""),
             Order(entry.verdict, facts.audited() ? 1 : 0)},
            {problem_label(entry), Order(problem_label(entry), 0)},
            number_cell(entry.vertices, Round::up),
            number_cell(facts.bound, Round::down),
            number_cell(facts.cost, Round::up),
            ratio_cell(facts.ratio),
            number_cell(facts.factor, Round::up)};
}

} // namespace

std::string table_section(std::span<Entry const> entries)
{
    std::vector<Cells> rows;
    std::vector<Order> orders;
    for (auto const& entry : entries)
        for (auto const& cell : rows.emplace_back(cells_of(entry, rows.size())))
            if (cell.order)
                orders.push_back(*cell.order);
    std::ranges::sort(orders);

    auto const alignment = [](std::size_t column) { return column >= first_number ? " class='number'" : ""; };
    std::string html = "<div class='scroll'><table id='certificates'>\n<thead><tr>";
    for (std::size_t column = 0; column < headings.size(); ++column)
        html += fmt::format("<th{}><button>{}</button></th>", alignment(column), headings[column]);
    html += "</tr></thead>\n<tbody>\n";
    for (auto const& row : rows) {
        html += "<tr>";
        for (std::size_t column = 0; auto const& cell : row) {
            html += fmt::format("<td{}", alignment(column++));
            if (cell.order)
                html += fmt::format(" data-rank='{}'", std::ranges::lower_bound(orders, *cell.order) - orders.begin());
            html += '>' + cell.html + "</td>";
        }
        html += "</tr>\n";
    }
    return section(
        "All certificates",
        html + "</tbody></table></div>\n" +
            note("A heading sorts its column. Bounds are rounded down, the rest up. “With audit” means that a recorded "
                 "derivation meets the lemmas. Where a solution or a derivation came from is not checked."));
}

} // namespace routecert::report
