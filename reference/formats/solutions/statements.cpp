/// The costs and loads that a file states, and what each is about.
#include "formats/solutions/listing.hpp"
#include "formats/solutions/solution_readers.hpp"
#include "graph/digraph.hpp"

#include <algorithm>

namespace routecert {

namespace {

using Statements = std::vector<Statement const*>;

/// The digits in "Cost of route 12", after their count, so that these pairs sort as the numbers do.
std::pair<std::size_t, std::string> route_number(KeyPhrase const& key)
{
    std::string digits;
    std::ranges::copy_if(key.text(), std::back_inserter(digits), [](char c) { return '0' <= c && c <= '9'; });
    return {digits.size(), digits};
}

/// The row of each of the statements that have the same words. Nothing if they are about the whole solution.
std::vector<std::size_t> rows_meant(Statements const& alike, Listing const& listing, Instance const& instance)
{
    auto const& key = alike.front()->key;
    auto const rows = listing.rows.size();
    bool const has_many_walks = instance.has_fleet() || instance.problem == Problem::cycle_cover;
    bool const walk_is_all = !has_many_walks && instance.problem != Problem::prize_collecting;
    if (rows == 0 || (alike.size() == 1 && walk_is_all))
        return {};

    std::vector<std::size_t> meant;
    bool const all_share_lines = std::ranges::all_of(alike, [](auto const* one) { return one->row.has_value(); });
    bool const alternate = alike.size() > 1 && alike.size() == rows &&
                           std::ranges::adjacent_find(alike, {}, &Statement::rows_before) == alike.end();
    if (all_share_lines && rows > 1 && (alike.size() > 1 || (has_many_walks && !key.is_total()))) {
        for (auto const* const statement : alike)
            meant.push_back(statement->row.value_or(0));
    } else if (alternate || (key.names_route() && !key.is_total() && alike.size() == rows)) {
        meant.resize(rows);
        auto order = indices(static_cast<int>(rows));
        if (!alternate) // they stand together, perhaps in another order than the routes
            std::ranges::stable_sort(order, {}, [&](int index) { return route_number(alike[index]->key); });
        for (std::size_t row = 0; row < rows; ++row)
            meant[order[row]] = row;
    } else if (key.names_route() && !key.is_total() && has_many_walks && !key.has("TOUR") &&
               !(key.has("TOTAL") && alike.size() == 1)) {
        for (auto const* const statement : alike)
            meant.push_back(std::max<std::size_t>(statement->rows_before, 1) - 1);
    }
    return meant;
}

void state_total(Proposal& proposal, Statements const& alike, Text const& text)
{
    auto const& figure = alike.front()->figure;
    for (auto const* const other : alike)
        if (other->figure.value != figure.value)
            fail_on_two_figures(text, other->place, figure, other->figure);
    if (figure.kind == Figure::Kind::cost && !proposal.cost) {
        proposal.cost = figure.value;
        proposal.rounding = figure.rounding;
    } else {
        proposal.figures.push_back(figure);
    }
}

} // namespace

Figure read_figure(Text& text, KeyPhrase const& key, std::string_view word)
{
    if (auto const bar = word.find('_'); bar != word.npos) {
        if (word.substr(0, bar) != "0")
            text.notice(word, "the tour has a penalty, so its solver took it to break a constraint");
        word.remove_prefix(bar + 1);
    }
    auto numeral = leading_numeral(word);
    if (numeral.empty() || word.find_first_of("0123456789", numeral.size()) != word.npos)
        numeral = word;                      // no unit has a digit, so this fails below
    if (key.measure() == Figure::Kind::load) // "5/9" is 5 of the capacity 9
        numeral = numeral.substr(0, numeral.find('/'));
    if (numeral.ends_with('.'))
        numeral.remove_suffix(1);
    return {key.measure().value_or(Figure::Kind::cost), text.number(numeral), rounding_of(numeral),
            key.has("OBJECTIVE") ? "objective" : ""};
}

Proposal place_statements(Listing& listing, Text& text, Instance const& instance)
{
    // The statements on the lines of routes are apart from the others: LKH calls both kinds "Cost".
    std::map<std::pair<std::string_view, bool>, Statements> groups;
    for (auto const& statement : listing.statements)
        if (statement.figure.kind == Figure::Kind::load && !instance.has_fleet())
            text.notice(statement.place, "the problem has no demands, so the load is not checked");
        else
            groups[{statement.key.words(), statement.row.has_value()}].push_back(&statement);

    Proposal proposal;
    for (auto const& [words, alike] : groups) {
        auto const rows = rows_meant(alike, listing, instance);
        if (rows.empty())
            state_total(proposal, alike, text);
        for (std::size_t index = 0; index < rows.size(); ++index)
            // A row that a statement follows may since have turned out to be a cost itself.
            listing.rows[std::min(rows[index], listing.rows.size() - 1)].figures.push_back(alike[index]->figure);
    }
    return proposal;
}

} // namespace routecert
