/// Lists of vertices: numbers or the instance's labels, with one line or one pair of brackets for each walk.
#include "base/lists.hpp"
#include "base/wording.hpp"
#include "formats/solutions/solution_readers.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <climits>
#include <set>

namespace routecert {

namespace {

/// Stands for a word such as "Source" until the numbering is chosen.
constexpr int depot_word = INT_MIN;

/// Labels come first, since they may be numbers too. A number that is no label may still count the vertices.
bool uses_labels(Listing const& listing, Instance const& instance, Text const& text)
{
    bool has_label = false;
    bool needs_labels = false;
    SolutionToken const* stranger = nullptr;
    for (auto const& row : listing.rows)
        for (auto const& cell : row.cells) {
            has_label = has_label || cell.labelled;
            if (cell.kind == SolutionToken::Kind::depot || (!cell.labelled && cell.text == "-1"))
                continue;
            needs_labels = needs_labels || cell.kind != SolutionToken::Kind::number ||
                           (cell.labelled && text.number(cell.text) > instance.n);
            stranger = stranger == nullptr && !cell.labelled ? &cell : stranger;
        }
    if (stranger != nullptr && needs_labels && !instance.numbering.labels.empty())
        text.fail(stranger->text, quoted_text(stranger->text) + " is not a label of the instance");
    return has_label && stranger == nullptr;
}

/// With the numbers as they are written, unless it takes labels.
std::vector<ProposedWalk> walks_of_rows(std::vector<ListRow> const& rows, bool takes_labels, Text const& text)
{
    std::vector<ProposedWalk> walks;
    for (auto const& row : rows) {
        ProposedWalk walk{.name = row.name, .figures = row.figures};
        for (auto const& cell : row.cells)
            if (cell.kind == SolutionToken::Kind::depot)
                walk.vertices.push_back(depot_word);
            else
                walk.vertices.push_back(takes_labels ? cell.labelled.value_or(-1) : vertex_number(text, cell.text));
        if (!walk.vertices.empty() && walk.vertices.back() == -1)
            walk.vertices.pop_back();
        if (!walk.vertices.empty() || std::ranges::any_of(walk.figures, [](auto const& one) { return one.value != 0; }))
            walks.push_back(std::move(walk));
    }
    return walks;
}

Proposal counting_from(int first, Proposal proposal, Instance const& instance)
{
    for (auto& walk : proposal.walks)
        for (int& vertex : walk.vertices)
            vertex = vertex == depot_word ? instance.depot : vertex - first;
    return proposal;
}

std::vector<int> joined(std::span<ProposedWalk const> rows)
{
    std::vector<int> all;
    for (auto const& row : rows)
        all.insert(all.end(), row.vertices.begin(), row.vertices.end());
    return all;
}

/// The pieces of one walk state its cost in pieces.
std::vector<Figure> figures_together(std::span<ProposedWalk const> rows)
{
    if (rows.size() == 1)
        return rows.front().figures;
    std::map<Figure::Kind, Figure> sums;
    for (auto const& row : rows)
        for (auto const& figure : row.figures)
            if (auto const [sum, is_new] = sums.emplace(figure.kind, figure); !is_new)
                sum->second = sum->second + figure;
    return mapped(sums, [](auto const& entry) { return entry.second; });
}

/// Concorde writes n, and then the tour counted from 0.
bool begins_with_count(std::span<ProposedWalk const> rows, int n)
{
    if (rows.size() < 2 || rows.front().vertices != std::vector{n})
        return false;
    auto const tour = joined(rows.subspan(1));
    return std::ssize(tour) == n && std::ranges::min(tour) == 0;
}

/// Whether the rows are pieces of one list: a column, or a tour that is wrapped.
bool is_one_list(std::vector<ProposedWalk> const& rows, Instance const& instance, Text const& text)
{
    auto const all = joined(rows);
    if (rows.size() < 2 || all.empty() || all.size() == rows.size())
        return !all.empty() && (!instance.has_fleet() || std::ranges::count(all, instance.depot) > 0);
    auto const is_closed = [](auto const& row) {
        return row.vertices.size() > 1 && row.vertices[0] == row.vertices.back();
    };
    if (instance.has_fleet() || instance.problem == Problem::cycle_cover || std::ranges::all_of(rows, is_closed))
        return false;
    auto const repeats_a_vertex = [&] { // other than by returning to the first at the end
        return std::set(all.begin(), all.end()).size() + (all.front() == all.back() ? 1 : 0) < all.size();
    };
    if (rows.front().vertices.size() == 1 || repeats_a_vertex())
        text.fail(R"(the lines do not read as one walk; put it on one line, and any cost on a line such as "Cost 12")");
    return true;
}

/// With revisits a route may pass through the depot. So where one list, cut at each such visit, has more routes than
/// there are vehicles, consecutive ones go on as one while their loads fit. False, and no change, if too many remain.
bool join_to_fit_the_fleet(std::vector<ProposedWalk>& pieces, Instance const& instance)
{
    if (!instance.revisits || !instance.vehicles || std::ssize(pieces) <= *instance.vehicles)
        return false;
    auto unlimited = instance;
    unlimited.vehicles.reset();
    auto const apart = judge(unlimited, {.walks = pieces}).solution.walks;
    if (apart.empty())
        return false;

    auto surplus = std::ssize(pieces) - *instance.vehicles;
    std::vector<ProposedWalk> routes;
    Rational load;
    for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
        load += apart[piece].load;
        if (piece > 0 && surplus > 0 && load <= instance.capacity) {
            auto& stops = routes.back().vertices;
            stops.insert(stops.end(), pieces[piece].vertices.begin() + 1, pieces[piece].vertices.end());
            --surplus;
        } else {
            routes.push_back(pieces[piece]);
            routes.back().name = pieces[routes.size() - 1].name;
            load = apart[piece].load;
        }
    }
    if (surplus > 0)
        return false;
    for (auto& figure : routes.front().figures) // which are about the whole list
        figure.walks = *instance.vehicles;
    pieces = std::move(routes);
    return true;
}

/// Arcs in any order do not say where a walk that returns began, nor edges which way it runs. The ends do.
void turn_to_the_ends(std::vector<int>& walk, Ends const& ends, bool is_undirected)
{
    if (walk.front() == walk.back()) {
        auto const end = std::ranges::find(walk, ends.from.value_or(ends.to.value_or(walk.front())));
        if (end == walk.end())
            return;
        std::rotate(walk.begin(), end, walk.end() - 1);
        walk.back() = walk.front();
    } else if (is_undirected && (walk.back() == ends.from || walk.front() == ends.to)) {
        std::ranges::reverse(walk);
    }
}

/// Adds each way to make walks of the proposal's rows. Several rows are one route each, unless that fails.
void add_interpretations(Interpretations& interpretations, Interpretation interpretation, Listing const& listing,
                         Instance const& instance, Text const& text)
{
    auto& rows = interpretation.proposal.walks;
    if (listing.is_arcs) {
        close_walks(rows, instance, {.is_cyclic = true, .is_split = true});
        if (instance.ends && rows.size() == 1)
            turn_to_the_ends(rows.front().vertices, *instance.ends, listing.is_undirected);
        interpretations.push_back(std::move(interpretation));
        return;
    }
    if (!listing.is_routes && is_one_list(rows, instance, text))
        rows = {{.name = "the list", .vertices = joined(rows), .figures = figures_together(rows)}};
    auto const first = interpretations.size();
    for (bool const is_cyclic : {false, true})
        for (bool const is_split : {rows.size() == 1, rows.size() != 1}) {
            auto shaped = interpretation;
            close_walks(shaped.proposal.walks, instance, {is_cyclic, is_split});
            bool const is_joined = rows.size() == 1 && join_to_fit_the_fleet(shaped.proposal.walks, instance);
            auto const is_same = [&](Interpretation const& other) {
                return std::ranges::equal(other.proposal.walks, shaped.proposal.walks, {}, &ProposedWalk::vertices,
                                          &ProposedWalk::vertices);
            };
            if (std::any_of(interpretations.begin() + first, interpretations.end(), is_same))
                continue;
            shaped.assumption += is_cyclic ? ", as a cycle that does not begin at the depot" : "";
            if (shaped.proposal.walks.size() > rows.size())
                shaped.assumption += is_joined ? ", with routes that pass through the depot, to keep to the limit"
                                               : ", with a new route at each visit to the depot";
            interpretations.push_back(std::move(shaped));
            if (instance.has_fleet() && rows.size() > 1 &&
                judge(instance, interpretations.back().proposal).outcome <= Judgement::Outcome::undecided)
                return;
        }
}

} // namespace

Interpretations read_vertex_list(Listing listing, Text& text, Instance const& instance, std::optional<int> first)
{
    auto stated = place_statements(listing, text, instance);
    bool const has_vertices = std::ranges::any_of(listing.rows, [](auto const& row) { return !row.cells.empty(); });
    if (!has_vertices && !stated.cost && text.content().find('[') == std::string_view::npos)
        text.fail("the file lists no vertices; write [] for a solution without any");
    std::erase_if(listing.rows, [](auto const& row) { return row.cells.empty() && row.figures.empty(); });
    auto const shape = join_pairs(listing, stated, text, instance);
    first = first ? first : listing.first;
    bool const takes_labels = !first && uses_labels(listing, instance, text);
    stated.walks = walks_of_rows(listing.rows, takes_labels, text);

    Interpretations interpretations;
    if (takes_labels) {
        add_interpretations(interpretations,
                            {counting_from(0, stated, instance), shape + "with the labels of the instance"}, listing,
                            instance, text);
        return interpretations;
    }
    if (instance.problem == Problem::atsp && begins_with_count(stated.walks, instance.n))
        stated.walks.erase(stated.walks.begin());
    int const likelier = instance.numbering.first == 0 ? 0 : 1;
    for (int const base : first ? std::vector{*first} : std::vector{likelier, 1 - likelier}) {
        Interpretation interpretation{counting_from(base, stated, instance),
                                      fmt::format("{}with vertices counted from {}", shape, base)};
        interpretation.proposal.vertex_name = counted_from(base);
        add_interpretations(interpretations, std::move(interpretation), listing, instance, text);
    }
    return interpretations;
}

} // namespace routecert
