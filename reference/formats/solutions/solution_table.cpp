#include "formats/solutions/solution_table.hpp"

#include "base/wording.hpp"
#include "formats/solutions/solution_readers.hpp"

#include <fmt/core.h>

namespace routecert {

/// A delimiter that ends the line begins no cell.
Cells SolutionTable::cells_of(std::string_view line) const
{
    auto rest = line;
    auto cells = split_row(rest, delimiter_);
    if (line.ends_with(delimiter_))
        cells.pop_back();
    return cells;
}

SolutionTable::Role SolutionTable::role_of(std::string_view name)
{
    KeyPhrase const key(name);
    if (key.has("FROM TAIL ORIGIN") != key.has("TO HEAD DESTINATION") && !key.measure() && !key.is_aside())
        return key.has("FROM TAIL ORIGIN") ? Role::from : Role::to;
    if (key.words() == " SOURCE " || key.words() == " U " || key.words() == " I ")
        return Role::from;
    if (key.words() == " TARGET " || key.words() == " V " || key.words() == " J ")
        return Role::to;
    if (key.words() == " X " || key.words() == " VALUE " || key.has("SELECTED USED"))
        return Role::chosen;
    if (key.measure() == Figure::Kind::cost)
        return key.has("AGG CUM CUMUL CUMULATIVE RUNNING TOTAL") ? Role::running_cost : Role::cost;
    if (key.has("SEQ SEQUENCE POSITION POS ORDER STEP RANK VISIT") || key.words() == " STOP NUMBER ")
        return Role::position;
    if (key.names_route() && !key.measure() && !key.is_aside())
        return Role::route;
    return key.has("ID NODE VERTEX CITY LOCATION CUSTOMER CLIENT STOP NAME LABEL POINT PLACE") ? Role::vertex
                                                                                               : Role::other;
}

std::optional<std::size_t> SolutionTable::column(Role role) const
{
    auto const found = std::ranges::find(roles_, role);
    return found == roles_.end() ? std::nullopt : std::optional<std::size_t>(found - roles_.begin());
}

bool SolutionTable::take_header(std::string_view line)
{
    if (line.find_first_of(":=[>") != line.npos)
        return false;
    auto const mark =
        std::ranges::find_if(line, [&](char c) { return c != blanks && delimiters_.find(c) != line.npos; });
    delimiter_ = mark == line.end() ? blanks : *mark;
    auto const names = cells_of(line);
    if (std::ranges::any_of(names, [&](auto name) { return lexer_.cell(name).kind == SolutionToken::Kind::number; }))
        return false;
    std::ranges::transform(names, std::back_inserter(roles_), role_of);

    // In "stop,city" the stop is a position, and in "step,tour" the tour is a vertex.
    auto const stop = std::ranges::find_if(names, [](auto name) { return KeyPhrase(name).words() == " STOP "; });
    if (stop != names.end() && std::ranges::count(roles_, Role::vertex) > 1)
        roles_[stop - names.begin()] = column(Role::position) ? Role::other : Role::position;
    if (auto const tour = column(Role::route); tour && !column(Role::vertex) && column(Role::position))
        roles_[*tour] = Role::vertex;
    // In "id,node" the id only counts the records.
    auto const id = std::ranges::find_if(names, [](auto name) { return KeyPhrase(name).words() == " ID "; });
    if (id != names.end() && std::ranges::any_of(names, [](auto name) { return KeyPhrase(name).has("NODE VERTEX"); }))
        roles_[id - names.begin()] = Role::other;

    auto const unknown = std::ranges::count(roles_, Role::other);
    bool const may_be_title = delimiter_ == blanks && (unknown > 0 || !(column(Role::position) || column(Role::from)));
    bool const has_stops = column(Role::vertex) && names.size() > 1;
    bool const is_labels =
        std::ranges::all_of(names, [&](auto name) { return lexer_.cell(name).labelled.has_value(); });
    if (may_be_title || is_labels || !(has_stops || (column(Role::from) && column(Role::to))))
        roles_.clear();
    return !roles_.empty();
}

bool SolutionTable::take(std::string_view line)
{
    if (roles_.empty())
        return take_header(line);
    if (line.find_first_not_of(",;|-=+: \t\"") == line.npos)
        return true;
    auto cells = cells_of(line);
    auto const opening = lexer_.tokens(line);
    bool const is_remark =
        !opening.empty() &&
        (opening.front().kind == SolutionToken::Kind::hash ||
         (opening.front().kind == SolutionToken::Kind::word && (cells.size() == 1 || KeyPhrase(line).measure())));
    if (is_remark)
        return false;
    if (cells.size() == roles_.size() + 1 && (delimiter_ == blanks || delimiter_ == '\t'))
        cells.erase(cells.begin()); // pandas and R print an index that has no name
    if (cells.size() > roles_.size() &&
        !std::all_of(cells.begin() + std::ssize(roles_), cells.end(), [](auto cell) { return cell.empty(); }))
        text_.fail(line, fmt::format("the line has {} cells, but the header has {}", cells.size(), roles_.size()));
    cells.resize(roles_.size(), line.substr(line.size()));
    records_.push_back(std::move(cells));
    return true;
}

SolutionToken SolutionTable::vertex(Record const& record, Role role) const
{
    // Of several columns for the vertex, such as an id and a name, one with a label leaves the least doubt.
    for (std::size_t index = 0; index < roles_.size(); ++index)
        if (auto const cell = lexer_.table_cell(record[index]);
            roles_[index] == role && cell.kind == SolutionToken::Kind::label)
            return cell;
    auto const cell = record[column(role).value_or(0)];
    if (cell.empty())
        text_.fail(cell, "the line names no vertex");
    return lexer_.table_cell(cell);
}

void SolutionTable::add_arcs(Listing& listing) const
{
    listing.is_arcs = true;
    auto const chosen = column(Role::chosen);
    auto const cost = column(Role::cost);
    for (auto const& record : records_) {
        if (chosen && !is_chosen_arc(text_, record[*chosen]))
            continue;
        auto& arc = listing.rows.emplace_back(ListRow{.cells = {vertex(record, Role::from), vertex(record, Role::to)}});
        if (cost)
            arc.figures.push_back(read_figure(text_, KeyPhrase("cost"), record[*cost]));
    }
}

ListRow SolutionTable::route(std::vector<Record> records) const
{
    if (auto const position = column(Role::position)) {
        auto const position_of = [&](Record const& record) { return text_.number(record[*position]); };
        std::ranges::stable_sort(records, {}, position_of);
        if (auto const twin = std::ranges::adjacent_find(records, {}, position_of); twin != records.end())
            text_.fail(twin[1][*position], "the position " + quoted_text(twin[1][*position]) + " is taken twice");
    }
    ListRow row{.name = "the table"};
    for (auto const& record : records)
        row.cells.push_back(vertex(record, Role::vertex));
    for (auto const role : {Role::cost, Role::running_cost}) {
        std::optional<Figure> total;
        for (auto const& record : records)
            if (auto const index = column(role); index && !record[*index].empty()) {
                auto const figure = read_figure(text_, KeyPhrase("cost"), record[*index]);
                total = total && role == Role::cost ? *total + figure : figure;
            }
        if (total)
            row.figures.push_back(*total);
    }
    return row;
}

void SolutionTable::finish(Listing& listing) const
{
    if (records_.empty())
        return;
    if (auto const stray = std::ranges::find_if(listing.rows, [](auto const& row) { return !row.cells.empty(); });
        stray != listing.rows.end())
        text_.fail(stray->cells.front().text, "the line lists vertices, but is no part of the table");
    listing.rows.clear();
    if (column(Role::from) && column(Role::to))
        return add_arcs(listing);

    listing.is_routes = true;
    auto const route_column = column(Role::route);
    std::map<std::string_view, std::vector<Record>> routes;
    for (auto const& record : records_)
        routes[route_column ? record[*route_column] : ""].push_back(record);
    for (auto const& [name, records] : routes) {
        listing.rows.push_back(route(records));
        if (route_column)
            listing.rows.back().name = "route " + printable(name);
    }
}

} // namespace routecert
