/// Rows of two vertices: arcs, which may have a length as a third number, or positions with their vertices.
#include "base/lists.hpp"
#include "base/wording.hpp"
#include "exact/arithmetic.hpp"
#include "formats/solutions/listing.hpp"
#include "formats/solutions/solution_readers.hpp"
#include "model/fields.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <span>

namespace routecert {

namespace {

using ListRows = std::vector<ListRow>;

/// The same for all spellings of a vertex.
std::string identity_of(SolutionToken const& token)
{
    if (token.labelled)
        return "label " + std::to_string(*token.labelled);
    if (token.kind == SolutionToken::Kind::number)
        return Rational::parse(token.text).str();
    return token.kind == SolutionToken::Kind::depot ? "depot" : std::string(token.text);
}

struct ArcEnds {
    int leaving = 0;
    int entering = 0;
};

std::map<std::string, ArcEnds> arc_ends(ListRows const& arcs)
{
    std::map<std::string, ArcEnds> ends;
    for (auto const& arc : arcs) {
        ++ends[identity_of(arc.cells[0])].leaving;
        ++ends[identity_of(arc.cells[1])].entering;
    }
    return ends;
}

bool has_symmetric_costs(Instance const& instance)
{
    if (!instance.costs)
        return std::ranges::all_of(instance.links, &Link::two_way);
    auto const& costs = *instance.costs;
    for (int from = 0; from < instance.n; ++from)
        for (int to = 0; to < from; ++to)
            if (costs.has(from, to) != costs.has(to, from) || costs.at(from, to) != costs.at(to, from))
                return false;
    return true;
}

/// Where an open walk over all the arcs begins, if their degrees are those of one.
std::optional<SolutionToken> open_start(ListRows const& arcs, bool either_way)
{
    auto const ends = arc_ends(arcs);
    auto const surplus = [&](ArcEnds const& end) {
        return either_way ? (end.leaving + end.entering) % 2 : end.leaving - end.entering;
    };
    int const imbalance = sum_over(ends, [&](auto const& entry) { return std::abs(surplus(entry.second)); });
    if (imbalance != 2)
        return std::nullopt;
    for (auto const& arc : arcs)
        for (auto const& cell : std::span(arc.cells).first(2))
            if (surplus(ends.at(identity_of(cell))) == 1)
                return cell;
    return std::nullopt;
}

/// One walk for each component, by Hierholzer's method: an open one from `start` if that is given, and the others
/// closed. Arcs that are in order stay so.
ListRows walks_of_arcs(ListRows const& arcs, bool either_way, std::optional<SolutionToken> const& start)
{
    std::map<std::string, std::deque<std::pair<std::size_t, int>>> exits; // an arc, and the cell that it leads to
    for (std::size_t arc = 0; arc < arcs.size(); ++arc) {
        exits[identity_of(arcs[arc].cells[0])].emplace_back(arc, 1);
        if (either_way)
            exits[identity_of(arcs[arc].cells[1])].emplace_back(arc, 0);
    }
    std::vector<bool> is_used(arcs.size());
    ListRows walks;
    auto const walk_from = [&](SolutionToken const& first) {
        auto& walk = walks.emplace_back(ListRow{"the walk through " + quoted_text(first.text)}).cells;
        for (std::vector path = {first}; !path.empty();) {
            auto& open = exits[identity_of(path.back())];
            while (!open.empty() && is_used[open.front().first])
                open.pop_front();
            if (open.empty()) {
                walk.push_back(path.back());
                path.pop_back();
            } else {
                is_used[open.front().first] = true;
                path.push_back(arcs[open.front().first].cells[open.front().second]);
            }
        }
        std::ranges::reverse(walk);
    };
    if (start)
        walk_from(*start);
    for (std::size_t arc = 0; arc < arcs.size(); ++arc)
        if (!is_used[arc])
            walk_from(arcs[arc].cells[0]);
    return walks;
}

/// The lengths of the arcs add up to a stated cost.
void state_lengths(ListRows const& arcs, Proposal& stated, Text& text)
{
    std::optional<Figure> total;
    for (auto const& arc : arcs) {
        auto lengths = arc.figures;
        if (arc.cells.size() == 3)
            lengths.push_back(read_figure(text, KeyPhrase("length"), arc.cells[2].text));
        if (auto const length = std::ranges::find(lengths, Figure::Kind::cost, &Figure::kind); length != lengths.end())
            total = total ? *total + *length : *length;
    }
    if (!total)
        return;
    total->name = "sum of the lengths";
    stated.figures.push_back(*total);
}

/// "0: 3" is a pair too.
ListRows with_headings_as_cells(ListRows rows, SolutionLexer const& lexer)
{
    if (std::ranges::all_of(rows, [&](auto const& row) {
            return row.cells.size() == 1 && lexer.cell(row.heading).is_vertex() && !row.heading.ends_with('.');
        }))
        for (auto& row : rows)
            row.cells.insert(row.cells.begin(), lexer.cell(row.heading));
    return rows;
}

bool first_cells_count(ListRows const& rows)
{
    int position = rows.front().cells[0].text == "0" ? 0 : 1;
    return std::ranges::all_of(rows, [&](auto const& row) { return row.cells[0].text == std::to_string(position++); });
}

} // namespace

bool is_chosen_arc(Text const& text, std::string_view value)
{
    auto const number = text.number(value);
    if (std::min(abs(number), abs(number - 1)) > Rational(1, 1000))
        text.fail(value, "an arc is chosen by 0 or 1, not by " + quoted_text(value));
    return number > Rational(1, 2);
}

std::string join_pairs(Listing& listing, Proposal& stated, Text& text, Instance const& instance)
{
    if (listing.is_routes || listing.rows.size() < (listing.is_arcs ? 1 : 2))
        return "";
    auto rows = with_headings_as_cells(listing.rows, SolutionLexer(instance));
    if (auto const& head = rows.front().cells; head.size() == 2 && rows.back().cells.size() == 3 &&
                                               head[0].text == std::to_string(instance.n) &&
                                               head[1].text == std::to_string(rows.size() - 1)) {
        rows.erase(rows.begin()); // Concorde's numbers of vertices and edges
        listing.is_arcs = true;
    }
    auto const width = rows.front().cells.size();
    if (width < 2 || width > 3 || std::ranges::any_of(rows, [&](auto const& row) { return row.cells.size() != width; }))
        return "";

    for (auto const& row : rows)
        for (auto const& cell : std::span(row.cells).first(2))
            if (!cell.is_vertex())
                text.fail(cell.text, quoted_text(cell.text) + " is no vertex");
            else if (cell.kind == SolutionToken::Kind::number)
                text.number(cell.text); // to fail with its line if it is past a limit

    auto const ends = arc_ends(rows);
    auto const unbalanced =
        std::ranges::find_if(ends, [](auto const& end) { return end.second.leaving != end.second.entering; });
    bool const is_balanced = unbalanced == ends.end();
    bool const is_even =
        std::ranges::all_of(ends, [](auto const& end) { return (end.second.leaving + end.second.entering) % 2 == 0; });
    bool const has_loop = std::ranges::any_of(
        rows, [](auto const& row) { return identity_of(row.cells[0]) == identity_of(row.cells[1]); });
    bool const has_one_walk = !instance.has_fleet() && instance.problem != Problem::cycle_cover;
    // In a cover, each pair is a cycle.
    bool const may_be_arcs = listing.is_arcs || (!has_loop && instance.problem != Problem::cycle_cover);
    bool const may_be_edges = listing.is_arcs || has_one_walk || (width == 2 && rows.front().depth > 0);
    bool const has_positions = width == 2 && !listing.is_arcs && first_cells_count(rows);

    // An open path through all vertices has one arc less than it has positions.
    bool const has_open_positions = instance.ends && has_positions && rows.front().depth == 0 &&
                                    (instance.problem != Problem::atsp || std::ssize(rows) >= instance.n);
    bool const is_directed = is_balanced || (instance.ends && open_start(rows, false));
    auto const start = instance.ends ? open_start(rows, !is_directed) : std::nullopt;

    if (may_be_arcs && !has_open_positions &&
        (is_directed || (may_be_edges && (is_even || start) && has_symmetric_costs(instance)))) {
        state_lengths(rows, stated, text);
        listing.rows = walks_of_arcs(rows, !is_directed, start);
        listing.is_undirected = !is_directed;
        listing.is_arcs = listing.is_routes = true;
        return has_positions && rows.front().depth == 0
                   ? R"(as arcs (for positions, add the header "position vertex"), )"
                   : "as arcs, ";
    }
    bool const has_repeats =
        ends.size() + 1 < 2 * rows.size() || rows.front().cells[1].kind == SolutionToken::Kind::label;
    if (has_positions && has_one_walk && has_repeats && rows.front().depth == 0) {
        ListRow column{"the list"};
        for (auto const& row : rows)
            column.cells.push_back(row.cells[1]);
        listing.rows = {column};
        return "as positions and vertices, ";
    }
    if (!is_balanced && (listing.is_arcs || (has_one_walk && has_repeats && width == 2))) {
        bool const may_be_open = !instance.ends && can_be_open(instance.problem) && open_start(rows, false);
        auto const is_culprit = [&](auto const& cell) { return identity_of(cell) == unbalanced->first; };
        for (auto const& row : rows)
            if (auto const cell = std::ranges::find_if(row.cells, is_culprit); cell != row.cells.end())
                text.fail(cell->text, fmt::format("the arcs form no {}: {} enter {}, and {} leave it{}",
                                                  instance.ends ? "walk" : "closed walk", unbalanced->second.entering,
                                                  quoted_text(cell->text), unbalanced->second.leaving,
                                                  may_be_open ? "; for an open walk, give " + spelled("open") : ""));
    }
    return "";
}

} // namespace routecert
