#include "formats/parts/tsplib_file.hpp"

#include "base/lists.hpp"
#include "base/wording.hpp"
#include "formats/text/words.hpp"

#include <fmt/format.h>

#include <array>

namespace routecert {

namespace {

constexpr auto known_keywords = std::to_array<std::string_view>({"NAME",
                                                                 "TYPE",
                                                                 "COMMENT",
                                                                 "DIMENSION",
                                                                 "EDGE_WEIGHT_TYPE",
                                                                 "EDGE_WEIGHT_FORMAT",
                                                                 "EDGE_WEIGHT_SECTION",
                                                                 "EOF",
                                                                 "CAPACITY",
                                                                 "SCALE",
                                                                 "GRID_SIZE",
                                                                 "DEMAND_DIMENSION",
                                                                 "DEMAND_SECTION",
                                                                 "DEPOT_SECTION",
                                                                 "NODES",
                                                                 "REQ_EDGES",
                                                                 "NOREQ_EDGES",
                                                                 "REQ_ARCS",
                                                                 "NOREQ_ARCS",
                                                                 "DUMPING_COST",
                                                                 "DEPOT",
                                                                 "NOMBRE",
                                                                 "VERTICES",
                                                                 "ARISTAS_REQ",
                                                                 "ARISTAS_NOREQ",
                                                                 "CAPACIDAD",
                                                                 "TIPO_COSTES_ARISTAS",
                                                                 "DEPOSITO"});

/// Constraints that routecert drops. That only adds solutions, so a bound holds for the file's own problem too.
struct Relaxation {
    std::string_view keyword;
    std::string_view effect;
};
constexpr std::array relaxations = {
    Relaxation{"DISTANCE", "a route may have any length"},
    Relaxation{"MAX_TRIP", "a route may have any length"},
    Relaxation{"SERVICE_TIME", "service takes no time and adds no cost"},
    Relaxation{"SERVICE_TIME_SECTION", "service takes no time and adds no cost"},
    Relaxation{"VEHICLES_MAX_DISTANCE", "a route may have any length"},
    Relaxation{"VEHICLES_MAX_DURATION", "a route may take any time"},
    Relaxation{"RISK_THRESHOLD", "a route may carry any risk"},
    Relaxation{"CAPACITY", "the file's TYPE has no demands"},
};

/// Keywords of LKH and PyVRP that change what a solution is or costs. Any section may, too.
constexpr auto refused_keywords = std::to_array<std::string_view>(
    {"DRONES", "ENDURANCE", "EXTERNAL_SALESMEN", "GROUPS", "GVRP_SETS", "VEHICLES_FIXED_COST",
     "VEHICLES_UNIT_DISTANCE_COST", "VEHICLES_UNIT_DURATION_COST"});

/// What never changes the problem, unless a reader asks for it.
constexpr auto harmless_keywords = std::to_array<std::string_view>(
    {"COMMENT", "OPTIMAL", "OPTIMUM", "BEST_KNOWN", "DISPLAY_DATA_TYPE", "DISPLAY_DATA_SECTION", "NODE_COORD_TYPE",
     "NODE_COORD_SECTION", "COMENTARIO", "COSTE_TOTAL_REQ"});

constexpr std::size_t most_entries = 10'000;

bool is_section(std::string_view name)
{
    return name.ends_with("_SECTION") || name.starts_with("LIST_") || name.starts_with("LISTA_");
}

bool is_letter(char c)
{
    return ('A' <= c && c <= 'Z') || ('a' <= c && c <= 'z');
}

/// The entry that a trimmed line begins, if it does. A keyword that we know needs no colon.
std::optional<TsplibFile::Entry> parse_entry(std::string_view line)
{
    if (line.empty() || !is_letter(line.front()))
        return std::nullopt;
    auto const in_keyword = [](char c) { return is_letter(c) || c == '_' || ('0' <= c && c <= '9'); };
    std::string_view const keyword(line.begin(), std::ranges::find_if_not(line, in_keyword));
    auto const rest = skip_blanks(line.substr(keyword.size()));
    if (rest.starts_with(':') || rest.starts_with('='))
        return TsplibFile::Entry{keyword, skip_blanks(rest.substr(1))};
    auto const name = upper_case(keyword);
    if (is_section(name) || is_among(known_keywords, name) || is_among(harmless_keywords, name) ||
        is_among(refused_keywords, name) || find_row(relaxations, name, &Relaxation::keyword) != nullptr)
        return TsplibFile::Entry{keyword, rest};
    return std::nullopt;
}

/// Some programs write EOF straight after the last number.
std::string_view without_final_eof(std::string_view data)
{
    constexpr std::string_view mark = "EOF";
    if (data.size() < mark.size())
        return data;
    auto const start = data.size() - mark.size();
    return upper_case(data.substr(start)) == mark ? trim(data.substr(0, start)) : data;
}

} // namespace

std::string not_modelled(std::string_view name, std::string_view effect)
{
    return fmt::format(R"({} is not modelled: {}; the lower bound holds with it too, but "feasible" and "optimal" are )"
                       "judged without it",
                       name, effect);
}

bool has_keyword(std::string_view content, std::initializer_list<std::string_view> keywords)
{
    while (!content.empty())
        if (auto const entry = parse_entry(take_line(content)); entry && is_among(keywords, upper_case(entry->keyword)))
            return true;
    return false;
}

TsplibFile::TsplibFile(Text& text) : text_(text), last_line_(text.content())
{
    for (auto rest = text.content(); !rest.empty();) {
        auto const line = take_line(rest);
        if (line.empty())
            continue;
        last_line_ = line;
        // Only arc routing files have the keyword DEPOT, and a vertex may well have that label.
        bool const is_depot_row = !entries_.empty() && entries_.back().name.ends_with("_SECTION") &&
                                  upper_case(first_word(line)) == "DEPOT" && line.find(':') == std::string_view::npos;
        if (auto const entry = parse_entry(line); entry && !is_depot_row) {
            auto name = upper_case(entry->keyword);
            if (name == "EOF") {
                if (auto const after = skip_blanks(rest); !after.empty())
                    text.notice(after, "the text after EOF is ignored");
                break;
            }
            if (entries_.size() == most_entries)
                text.fail(line, fmt::format("the file has more than {} keywords, the limit", most_entries));
            entries_.push_back({std::move(name), *entry});
        } else if (!entries_.empty() && is_section(entries_.back().name)) {
            auto& data = entries_.back().entry.value;
            data = {data.data(), line.data() + line.size()};
        } else {
            text.notice(line, "the line " + quoted_text(line) + " has no keyword, and is ignored");
        }
    }
    if (!entries_.empty() && is_section(entries_.back().name))
        entries_.back().entry.value = without_final_eof(entries_.back().entry.value);
}

std::optional<TsplibFile::Entry> TsplibFile::find(std::string_view keyword)
{
    auto const found = find_all({keyword});
    if (found.size() > 1)
        text_.fail(found[1].keyword,
                   fmt::format("{} was already given on line {}", keyword, text_.line_of(found[0].keyword)));
    return found.empty() ? std::nullopt : std::optional(found[0]);
}

std::vector<TsplibFile::Entry> TsplibFile::find_all(std::initializer_list<std::string_view> keywords)
{
    std::vector<Entry> found;
    for (auto& stored : entries_)
        if (is_among(keywords, stored.name)) {
            stored.taken = true;
            found.push_back(stored.entry);
        }
    return found;
}

TsplibFile::Entry TsplibFile::require(std::string_view keyword)
{
    if (auto const found = find(keyword))
        return *found;
    for (auto const& stored : entries_)
        if (auto const hint = suggestion(stored.name, known_keywords); hint.ends_with(quoted_text(keyword) + "?"))
            if (!is_among(harmless_keywords, stored.name))
                text_.fail(stored.entry.keyword, "unknown keyword " + quoted_text(stored.entry.keyword) + hint);
    text_.fail(last_line_, fmt::format("the file ends without {}", keyword));
}

std::size_t TsplibFile::require_one_of(Entry const& entry, std::vector<std::string_view> const& supported) const
{
    auto const found = std::find(supported.begin(), supported.end(), upper_case(first_word(entry.value)));
    if (found != supported.end())
        return found - supported.begin();
    constexpr std::size_t most_to_list = 12;
    if (supported.size() > most_to_list)
        text_.fail(entry.keyword,
                   fmt::format("{} is {}, but routecert reads only the values in docs/formats.md, such as {} and {}",
                               upper_case(entry.keyword), quoted_text(entry.value), supported[0], supported[1]));
    text_.fail(entry.keyword, fmt::format("{} is {}, but routecert reads only {}", upper_case(entry.keyword),
                                          quoted_text(entry.value), fmt::join(supported, " or ")));
}

void TsplibFile::mention_vertices(std::string_view keyword, VertexIds& ids)
{
    auto rest = require(keyword).value;
    for (auto line = take_filled_line(rest); !line.empty(); line = take_filled_line(rest))
        ids.mention(first_word(line), "the vertex");
}

std::vector<std::string_view> TsplibFile::line_per_vertex(std::string_view keyword, VertexIds const& ids)
{
    auto [place, rest] = require(keyword);
    std::vector<std::string_view> lines(ids.size());
    auto const is_missing = [](std::string_view line) { return line.data() == nullptr; };
    for (auto line = take_filled_line(rest); !line.empty(); line = take_filled_line(rest)) {
        int const vertex = ids.vertex(take_word(line), "the vertex");
        if (!is_missing(lines[vertex]))
            text_.fail(line, fmt::format("{} lists vertex {} twice", keyword, ids.numbering().name(vertex)));
        lines[vertex] = line;
    }
    if (auto const missing = std::ranges::find_if(lines, is_missing); missing != lines.end())
        text_.fail(place, fmt::format("{} lacks vertex {}", keyword,
                                      ids.numbering().name(static_cast<int>(missing - lines.begin()))));
    return lines;
}

void TsplibFile::finish()
{
    for (auto const& [name, entry, taken] : entries_) {
        if (taken || is_among(harmless_keywords, name))
            continue;
        if (auto const* const relaxation = find_row(relaxations, name, &Relaxation::keyword))
            text_.notice(entry.keyword, not_modelled(name, relaxation->effect));
        else if (is_section(name))
            text_.fail(entry.keyword, "routecert does not model the section " + quoted_text(entry.keyword));
        else if (is_among(refused_keywords, name))
            text_.fail(entry.keyword, fmt::format("routecert does not model {}, which changes the problem", name));
        else
            text_.notice(entry.keyword,
                         "the keyword " + quoted_text(entry.keyword) +
                             " is ignored; if it changes costs or constraints, the results are for another problem");
    }
}

} // namespace routecert
