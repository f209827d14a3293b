/// Plain lists of vertices: numbers or the instance's labels, with one line or one pair of brackets for each walk.
#include "exact/wording.hpp"
#include "formats/solution_readers.hpp"
#include "formats/words.hpp"

#include <fmt/core.h>

#include <map>
#include <set>

namespace routecert {

namespace {

constexpr std::string_view separators = ",;()>\"'";
constexpr auto npos = std::string_view::npos;

struct Row {
    std::string_view text;
    std::string name;
};

/// `line` without a beginning such as "Tour:" or "cycle 2:".
std::string_view without_heading(std::string_view line)
{
    auto rest = line;
    auto const word = upper_case(take_field(rest, ":#"));
    auto const colon = line.find(':');
    return colon != npos && (word == "TOUR" || word == "ROUTE" || word == "CYCLE") ? line.substr(colon + 1) : line;
}

/// The lines or the innermost brackets that hold something. A stated cost goes to `proposal`.
std::vector<Row> read_rows(Text const& text, Proposal& proposal)
{
    std::vector<Row> rows;
    int depth = 0;
    bool continues = false; // inside brackets, a row goes on in the next line
    auto rest = text.content();
    for (int number = 1; !rest.empty(); ++number) {
        auto line = take_line(rest);
        if (line.starts_with('#') || read_cost_line(proposal, text, line))
            continue;
        for (line = without_heading(line); !line.empty();) {
            auto const piece = line.substr(0, line.find_first_of("[]"));
            line.remove_prefix(piece.size());
            if (auto probe = piece; !take_field(probe, separators).empty()) {
                if (continues)
                    rows.back().text = {rows.back().text.data(), line.data()};
                else
                    rows.push_back(
                        {piece, depth > 0 ? fmt::format("list {}", rows.size() + 1) : fmt::format("line {}", number)});
                continues = depth > 0;
            }
            if (line.empty())
                break;
            if (depth += line.front() == '[' ? 1 : -1; depth < 0)
                text.fail(line, "a bracket closes that was never opened");
            continues = false;
            line.remove_prefix(1);
        }
    }
    if (depth > 0)
        text.fail(rest, "the file is cut short: a bracket is still open");
    return rows;
}

/// Nothing unless the instance has labels, and the rows hold only those, perhaps under a title.
std::optional<std::vector<ProposedWalk>> by_labels(std::vector<Row> const& rows, Instance const& instance,
                                                   Text const& text)
{
    std::map<std::string_view, int> vertex_of;
    for (int vertex = 0; auto const& label : instance.numbering.labels)
        vertex_of.emplace(label, vertex++);
    if (vertex_of.empty())
        return std::nullopt;
    std::vector<ProposedWalk> walks;
    for (auto const& row : rows) {
        auto& walk = walks.emplace_back(ProposedWalk{row.name});
        bool const has_cells = row.text.find_first_of(",;\t\"") != npos || vertex_of.contains(trim(row.text));
        for (auto rest = trim(row.text); !rest.empty(); rest = skip_blanks(rest)) {
            auto const quoted = rest.starts_with('"') ? rest.find('"', 1) : npos;
            auto const end = quoted == npos ? rest.find_first_of(has_cells ? ",;\t\n" : " \n") : quoted;
            auto const cell = trim(rest.substr(0, end).substr(quoted == npos ? 0 : 1));
            rest.remove_prefix(end == npos ? rest.size() : end + 1);
            if (auto const found = vertex_of.find(cell); found != vertex_of.end())
                walk.vertices.push_back(found->second);
            else if (cell.find_first_not_of("0123456789.->, ") != npos && (walks.size() > 1 || !walk.vertices.empty()))
                text.fail(cell, quoted_text(cell) + " is not a label of the instance");
            else if (!cell.empty() && cell != "->")
                return std::nullopt;
        }
    }
    return walks;
}

std::vector<ProposedWalk> by_numbers(std::span<Row const> rows, Text& text)
{
    if (rows.size() > 1 && rows.front().text.find_first_of("0123456789") == npos) {
        text.notice(rows.front().text, "the title " + quoted_text(rows.front().text) + " is ignored");
        rows = rows.subspan(1);
    }
    std::vector<ProposedWalk> walks;
    for (auto const& row : rows) {
        auto& walk = walks.emplace_back(ProposedWalk{row.name});
        auto rest = row.text;
        for (auto word = take_field(rest, separators); !word.empty(); word = take_field(rest, separators)) {
            if (word.ends_with('-') && rest.starts_with('>'))
                word.remove_suffix(1);
            if (!word.empty())
                walk.vertices.push_back(vertex_number(text, word));
        }
        if (!walk.vertices.empty() && walk.vertices.back() == -1)
            walk.vertices.pop_back();
    }
    std::erase_if(walks, [](auto const& walk) { return walk.vertices.empty(); });
    return walks;
}

std::vector<int> joined(std::span<ProposedWalk const> rows)
{
    std::vector<int> all;
    for (auto const& row : rows)
        all.insert(all.end(), row.vertices.begin(), row.vertices.end());
    return all;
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
    if (rows.size() < 2 || all.size() == rows.size())
        return !all.empty() && (!instance.has_fleet() || std::ranges::count(all, instance.depot) > 0);
    auto const is_closed = [](auto const& row) {
        return row.vertices.size() > 1 && row.vertices[0] == row.vertices.back();
    };
    if (instance.has_fleet() || instance.problem == Problem::cycle_cover || std::ranges::all_of(rows, is_closed))
        return false;
    if (rows.front().vertices.size() == 1 ||
        std::set(all.begin(), all.end()).size() + (all.front() == all.back() ? 1 : 0) < all.size())
        text.fail(R"(the lines do not read as one walk; put it on one line, and any cost on a line such as "Cost 12")");
    return true;
}

/// Adds each way to make closed walks of the proposal's rows.
void add_readings(std::vector<Reading>& readings, Reading reading, Instance const& instance, Text const& text)
{
    auto& rows = reading.proposal.walks;
    if (is_one_list(rows, instance, text))
        rows = {{"the list", joined(rows)}};
    auto const first = readings.size();
    for (bool const is_cyclic : {false, true})
        for (bool const is_split : {rows.size() == 1, rows.size() != 1}) {
            auto shaped = reading;
            close_walks(shaped.proposal.walks, instance, {is_cyclic, is_split});
            auto const is_same = [&](Reading const& other) {
                return std::ranges::equal(other.proposal.walks, shaped.proposal.walks, {}, &ProposedWalk::vertices,
                                          &ProposedWalk::vertices);
            };
            if (std::any_of(readings.begin() + first, readings.end(), is_same))
                continue;
            shaped.assumption += is_cyclic ? ", as a cycle that does not begin at the depot" : "";
            if (shaped.proposal.walks.size() > rows.size())
                shaped.assumption += ", with a new route at each visit to the depot";
            readings.push_back(std::move(shaped));
        }
}

} // namespace

std::vector<Reading> read_vertex_list(Text& text, Instance const& instance, std::optional<int> first)
{
    Proposal stated;
    auto const rows = read_rows(text, stated);
    if (rows.empty() && !stated.cost && text.content().find('[') == npos)
        text.fail("the file lists no vertices; write [] for a solution without any");
    std::vector<Reading> readings;
    if (auto labelled = first ? std::nullopt : by_labels(rows, instance, text)) {
        stated.walks = std::move(*labelled);
        std::erase_if(stated.walks, [](auto const& walk) { return walk.vertices.empty(); });
        add_readings(readings, {stated, "with the labels of the instance"}, instance, text);
        return readings;
    }
    stated.walks = by_numbers(rows, text);
    if (instance.problem == Problem::atsp && begins_with_count(stated.walks, instance.n))
        stated.walks.erase(stated.walks.begin());
    int const likelier = instance.numbering.first == 0 ? 0 : 1;
    for (int const base : first ? std::vector{*first} : std::vector{likelier, 1 - likelier}) {
        Reading reading{stated, fmt::format("with vertices counted from {}", base)};
        reading.proposal.vertex_name = counted_from(base);
        for (auto& walk : reading.proposal.walks)
            for (int& vertex : walk.vertices)
                vertex -= base;
        add_readings(readings, std::move(reading), instance, text);
    }
    return readings;
}

} // namespace routecert
