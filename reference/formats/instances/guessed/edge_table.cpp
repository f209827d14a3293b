#include "formats/instances/guessed/edge_table.hpp"

#include "base/lists.hpp"
#include "formats/parts/labels.hpp"
#include "formats/text/words.hpp"

#include <array>
#include <map>

namespace routecert {

namespace {

using ColumnKeys = std::initializer_list<std::string_view>;

/// FROM and TO come before U and V: in OSMnx's undirected graphs, only they tell the direction of a one-way street.
constexpr auto end_stems = std::to_array<std::pair<std::string_view, std::string_view>>({{"FROM", "TO"},
                                                                                         {"U", "V"},
                                                                                         {"SOURCE", "TARGET"},
                                                                                         {"ORIGIN", "DESTINATION"},
                                                                                         {"ORIGIN", "DEST"},
                                                                                         {"ORIG", "DEST"},
                                                                                         {"SOURCE", "DESTINATION"},
                                                                                         {"SOURCE", "DEST"},
                                                                                         {"SRC", "DST"},
                                                                                         {"SRC", "DEST"},
                                                                                         {"INPUT", "TARGET"},
                                                                                         {"TAIL", "HEAD"},
                                                                                         {"START", "END"},
                                                                                         {"INIT", "TERM"},
                                                                                         {"I", "J"},
                                                                                         {"O", "D"}});
constexpr auto end_nouns =
    std::to_array<std::string_view>({"", "ID", "NODE", "NODEID", "VERTEX", "INDEX", "IDX", "NAME", "CITY", "STOP",
                                     "STOPID", "POINT", "LOCATION", "PLACE", "ZONE", "STATION", "ADDRESS"});

/// Such as "from" and "to", "origin_id" and "destination_id", or "node1" and "node2".
std::optional<std::pair<std::size_t, std::size_t>> end_columns(Table const& table)
{
    std::map<std::string, std::size_t> columns;
    for (std::size_t column = 0; column < table.names.size(); ++column)
        if (is_word(table.names[column]))
            columns.emplace(column_key(table.names[column]), column);
    std::optional<std::pair<std::size_t, std::size_t>> ends;
    auto const look_for = [&](std::string const& from, std::string const& to) {
        if (!ends && columns.contains(from) && columns.contains(to))
            ends = {columns[from], columns[to]};
    };
    for (std::size_t i = 0; i < end_nouns.size() && columns.size() > 1; ++i) {
        std::string const noun(end_nouns[i]);
        for (auto const& [from, to] : end_stems) {
            look_for(std::string(from) + noun, std::string(to) + noun);
            look_for(noun + std::string(from), noun + std::string(to));
        }
        bool const is_series = columns.contains(noun + "3") || columns.contains(noun + "C"); // as in a matrix
        if (!noun.empty() && !is_series) {
            look_for(noun + "1", noun + "2");
            look_for(noun + "A", noun + "B");
        }
    }
    return ends;
}

/// Whether `key` is one of the `stems`, perhaps with a word before it and a unit after it.
bool names_quantity(std::string_view key, ColumnKeys stems)
{
    for (std::string_view const prefix : {"TOTAL", "TRAVEL", "DRIVE", "DRIVING", "EDGE", "ARC", "SHAPE"})
        if (key.starts_with(prefix))
            key.remove_prefix(prefix.size());
    ColumnKeys const units = {"",      "S", "SEC", "SECS",   "SECONDS", "MIN", "MINS",  "MINUTES", "H",
                              "HOURS", "M", "KM",  "METERS", "METRES",  "MI",  "MILES", "FT"};
    return std::ranges::any_of(stems, [&](std::string_view stem) {
        return key.starts_with(stem) && is_among(units, key.substr(stem.size()));
    });
}

/// Removes one entry of a Python dictionary, or its key, with the `end` that follows it.
std::string_view take_python_item(std::string_view& rest, char end)
{
    std::size_t length = 0;
    char quote = 0;
    for (int depth = 0; length < rest.size() && (quote != 0 || depth > 0 || rest[length] != end); ++length) {
        char const c = rest[length];
        if (c == '\\')
            ++length;
        else if (quote != 0 ? c == quote : c == '\'' || c == '"')
            quote = quote != 0 ? '\0' : c;
        else if (quote == 0 && std::string_view("([{<").find(c) != rest.npos)
            ++depth;
        else if (quote == 0 && std::string_view(")]}>").find(c) != rest.npos)
            --depth;
    }
    auto item = trim(rest.substr(0, length));
    rest.remove_prefix(std::min(length + 1, rest.size()));
    if (item.starts_with("np.") && item.ends_with(')')) // as in np.float64(2.5)
        item = item.substr(item.find('(') + 1, item.size() - item.find('(') - 2);
    bool const is_quoted = item.size() > 1 && (item[0] == '\'' || item[0] == '"');
    return is_quoted ? item.substr(1, item.size() - 2) : item;
}

/// Lines such as "1 2 {'weight': 7}". Each key becomes a column, and a line of another form a row that is too short.
std::optional<Table> dictionary_table(std::string_view rest)
{
    constexpr std::size_t most_keys = 100;
    Table table{.delimiter = blanks, .names = Cells(2)};
    for (auto line = take_filled_line(rest); !line.empty(); line = take_filled_line(rest)) {
        if (line.starts_with('#'))
            continue;
        auto const open = line.find('{');
        auto ends = line.substr(0, open);
        TableRow row{line, {take_field(ends, ",;"), take_field(ends, ",;")}};
        if (open == line.npos || !line.ends_with('}') || row.cells[1].empty() || !take_field(ends, ",;").empty()) {
            if (table.rows.empty())
                return std::nullopt;
            table.rows.push_back({line, {line}});
            break;
        }
        for (auto entries = trim(line.substr(open + 1, line.size() - open - 2)); !entries.empty();) {
            auto const key = take_python_item(entries, ':');
            std::size_t const column = std::find(table.names.begin() + 2, table.names.end(), key) - table.names.begin();
            if (column == most_keys)
                return std::nullopt;
            if (column == table.names.size())
                table.names.push_back(key);
            row.cells.resize(table.names.size(), line.substr(0, 0));
            row.cells[column] = take_python_item(entries, ',');
        }
        table.rows.push_back(std::move(row));
    }
    if (table.rows.empty())
        return std::nullopt;
    for (auto& [source, cells] : table.rows)
        if (cells.size() > 1)
            cells.resize(table.names.size(), source.substr(0, 0));
    table.place = table.rows[0].source;
    return table;
}

} // namespace

std::vector<std::size_t> cost_columns(Table const& table)
{
    std::vector<std::size_t> columns;
    for (ColumnKeys const stems : {ColumnKeys{"COST"}, ColumnKeys{"WEIGHT"},
                                   ColumnKeys{"DURATION", "TIME", "MINUTES", "SECONDS", "HOURS", "MIN", "SEC"},
                                   ColumnKeys{"DISTANCE", "DIST", "LENGTH", "LENG", "LEN", "KM", "KILOMETERS",
                                              "KILOMETRES", "METERS", "METRES", "MILES"}})
        for (std::size_t column = 0; column < table.names.size(); ++column)
            if (names_quantity(column_key(table.names[column]), stems))
                columns.push_back(column);
    return columns;
}

std::optional<EdgeTable> find_edge_table(std::string_view content)
{
    if (auto table = dictionary_table(content))
        return EdgeTable{std::move(*table)};
    if (auto table = find_table(content, [](Table const& header) { return end_columns(header).has_value(); })) {
        auto const [from, to] = end_columns(*table).value();
        return EdgeTable{std::move(*table), from, to};
    }
    if (auto table = find_bare_table(content); table && table->names.size() <= 3)
        return EdgeTable{.table = std::move(*table), .is_bare = true};
    return std::nullopt;
}

MatrixDoubt doubt_about_matrix(std::string_view content)
{
    auto const table = find_bare_table(table_sample(content));
    if (!table || table->rows_repeat_names())
        return MatrixDoubt::absent;
    auto const width = table->names.size();
    if (table->rows.size() > width)
        return MatrixDoubt::if_refused;
    if (end_columns(*table) || (table->find({"X"}) && table->find({"Y"})))
        return MatrixDoubt::slight;
    if (table->rows.size() < width || width < 3 || table->has_constant_diagonal())
        return MatrixDoubt::absent;
    if (auto const& top = table->rows[0].cells; top[0].empty() || top.size() > width) // the rows have labels
        return MatrixDoubt::absent;
    auto first_column = mapped(table->rows, [](auto const& row) {
        return Label{std::string(row.cells[0]), row.source};
    });
    return counting_start(first_column) ? MatrixDoubt::strong : MatrixDoubt::slight;
}

} // namespace routecert
