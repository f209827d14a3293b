#include "formats/tables/table.hpp"

#include "base/limits.hpp"
#include "base/lists.hpp"
#include "base/wording.hpp"
#include "formats/tables/decimal_mark.hpp"
#include "formats/text/words.hpp"

#include <fmt/format.h>

#include <set>
#include <utility>

namespace routecert {

namespace {

constexpr std::size_t most_title_rows = 20;

std::size_t filled_cells(Cells const& cells)
{
    return cells.size() - std::count(cells.begin(), cells.end(), std::string_view());
}

/// Removes the next row that is not empty. It has no cells if there is none.
TableRow take_filled_row(std::string_view& rest, char delimiter)
{
    while (!rest.empty()) {
        auto const* const start = rest.data();
        auto cells = split_row(rest, delimiter);
        if (filled_cells(cells) > 0)
            return {trim({start, rest.data()}), std::move(cells)};
    }
    return {};
}

/// A remark, or the rule under a header in Markdown. A label such as "#4" begins neither.
bool is_remark(std::string_view row)
{
    return row.starts_with("# ") || row.starts_with("% ") || row.find_first_not_of("#-=+|: ") == row.npos;
}

void take_body(Table& table, std::string_view rest)
{
    while (table.rows.size() <= limits::links) {
        auto row = take_filled_row(rest, table.delimiter);
        if (row.cells.empty())
            break;
        if (!is_remark(row.source))
            table.rows.push_back(std::move(row));
    }
    auto const is_footnote = [&](TableRow const& row) {
        bool const is_one_cell = filled_cells(row.cells) == 1 && is_word(row.cells[0]);
        return is_one_cell || (table.delimiter == blanks && row.cells.size() != table.rows[0].cells.size() &&
                               std::ranges::all_of(row.cells, is_word));
    };
    for (; !table.rows.empty() && is_footnote(table.rows.back()); table.rows.pop_back())
        table.ignored.push_back(table.rows.back().source);
}

/// R, and pandas when it prints, put no name above the names of the rows. Any other extra cell is an error.
void name_row_names(Table& table)
{
    std::set<std::string_view> seen;
    bool are_quoted = true;
    bool count_up = true;
    for (auto const& [source, cells] : table.rows) {
        if (cells.size() != table.names.size() + 1 || cells.back().empty() || !seen.insert(cells[0]).second)
            return;
        are_quoted = are_quoted && source.starts_with('"');
        count_up = count_up && cells[0] == std::to_string(seen.size() - 1);
    }
    if (are_quoted || (count_up && table.delimiter == blanks) || table.rows_repeat_names())
        table.names.insert(table.names.begin(), table.place.substr(0, 0));
}

/// Where nothing has a name, pandas counts the rows and the columns from 0.
void drop_default_labels(Table& table)
{
    auto const& header = table.rows[0].cells;
    bool counts = table.rows.size() > 1 && header.size() > 1 && header[0].empty();
    for (std::size_t i = 1; counts && i < header.size(); ++i)
        counts = header[i] == std::to_string(i - 1);
    for (std::size_t i = 1; counts && i < table.rows.size(); ++i)
        counts = table.rows[i].cells.size() > 1 && table.rows[i].cells[0] == std::to_string(i - 1);
    if (!counts)
        return;
    table.rows.erase(table.rows.begin());
    for (auto& row : table.rows)
        row.cells.erase(row.cells.begin());
}

} // namespace

std::string column_key(std::string_view name)
{
    auto key = upper_case(name);
    std::erase_if(key, [](unsigned char c) { return c < '0' || ('9' < c && c < 'A') || ('Z' < c && c <= '~'); });
    return key;
}

std::optional<std::size_t> Table::find(std::initializer_list<std::string_view> keys) const
{
    for (auto const key : keys)
        for (std::size_t column = 0; column < names.size(); ++column)
            if (column_key(names[column]) == key)
                return column;
    return std::nullopt;
}

bool Table::rows_repeat_names() const
{
    std::set<std::string> unseen;
    for (auto const name : names)
        unseen.insert(upper_case(name));
    auto const is_named_after_column = [&](TableRow const& row) {
        auto const lead = std::ranges::find_if(row.cells, [](auto cell) { return !cell.empty(); });
        return lead != row.cells.end() && unseen.erase(upper_case(*lead)) > 0;
    };
    return rows.size() > 1 && std::ranges::all_of(rows, is_named_after_column);
}

bool Table::is_lettered() const
{
    constexpr int fewest = 6;
    return std::ranges::count_if(names, [](std::string_view name) { return name.size() == 1; }) >= fewest;
}

bool Table::has_constant_diagonal() const
{
    auto const size = std::min(rows.size(), names.size());
    std::set<std::string_view> diagonal;
    for (std::size_t back = 1; back <= size; ++back) {
        auto const& cells = rows[rows.size() - back].cells;
        auto const cell = names.size() - back < cells.size() ? cells[names.size() - back] : "";
        diagonal.insert(is_placeholder(cell) || cell.find_first_not_of("0.,") == cell.npos ? "" : cell);
    }
    return size > 1 && diagonal.size() == 1;
}

std::string_view table_sample(std::string_view content)
{
    constexpr std::size_t sampled_bytes = 1 << 16;
    return content.size() <= sampled_bytes ? content : content.substr(0, content.rfind('\n', sampled_bytes) + 1);
}

std::optional<Table> find_table(std::string_view content, bool (*is_header)(Table const& header))
{
    for (char const delimiter : take_delimiters(content)) {
        Table table{.delimiter = delimiter};
        for (auto rest = content; !rest.empty() && table.ignored.size() < most_title_rows;) {
            auto [source, cells] = take_filled_row(rest, delimiter);
            if (delimiter == blanks && !cells.empty() && cells[0] == "#") // as NumPy writes a header
                cells.erase(cells.begin());
            table.place = source;
            table.names = std::move(cells);
            auto below = rest;
            auto const next_width = take_filled_row(below, delimiter).cells.size();
            bool const is_sentence = delimiter == blanks && next_width < table.names.size();
            if (table.names.size() > 1 && !is_sentence && is_header(table)) {
                take_body(table, rest);
                name_row_names(table);
                return table;
            }
            table.ignored.push_back(source);
        }
    }
    return std::nullopt;
}

std::optional<Table> find_bare_table(std::string_view content)
{
    constexpr std::size_t most_columns = 4;
    auto const is_name = [](std::string_view cell) { return is_word(cell) || upper_case(cell) == "X"; };
    for (char const delimiter : take_delimiters(content)) {
        Table table{.delimiter = delimiter};
        take_body(table, content);
        if (table.rows.empty())
            continue;
        drop_default_labels(table);
        auto const first = table.rows[0];
        bool const splits_well = !first.cells[0].ends_with(',') && 2 * filled_cells(first.cells) > first.cells.size();
        if (first.cells.size() < 2 || first.cells.size() > most_columns || !splits_well)
            continue;
        table.place = first.source;
        table.names.resize(first.cells.size());
        if (std::ranges::all_of(first.cells, is_name) && table.rows.size() > 1 &&
            !is_word(table.rows[1].cells.back())) {
            table.names = first.cells;
            table.rows.erase(table.rows.begin());
        }
        return table;
    }
    return std::nullopt;
}

TableColumns::TableColumns(Text& text, Table const& table) : text_(text), table_(table), used_(table.names.size())
{
    if (table.rows.empty())
        text.fail(table.place, "the table has no rows");
    if (table.rows.size() > limits::links)
        text.fail(table.rows.back().source, fmt::format("the table has more than {} rows, the limit", limits::links));
    auto named = table.names.size();
    while (named > 0 && table.names[named - 1].empty() && filled_cells(table.names) > 0)
        --named;
    for (auto const& [source, cells] : table.rows) {
        auto const is_filled = [](std::string_view cell) { return !cell.empty(); };
        if (cells.size() < named || std::any_of(cells.begin() + std::ptrdiff_t(named), cells.end(), is_filled))
            text.fail(source, fmt::format("the row has {} cells, but the table has {} columns", cells.size(), named));
    }
    if (table.place == "0,1,2" || table.place == "0,1")
        text.notice(table.rows[0].source, "the first row is read as values; remove it if it numbers the columns");
    for (auto const row : table.ignored)
        text.notice(row, "the row " + quoted_text(row) + " is outside the table, and is ignored");
}

std::string TableColumns::name(std::size_t column) const
{
    return table_.names[column].empty() ? std::to_string(column + 1) : quoted_text(table_.names[column]);
}

Cells TableColumns::cells(std::size_t column)
{
    auto const own = table_.names[column];
    for (std::size_t other = 0; other < table_.names.size() && !own.empty(); ++other)
        if (other != column && upper_case(table_.names[other]) == upper_case(own))
            text_.fail(table_.place, "two columns have the name " + name(column));
    used_[column] = true;
    Cells found;
    for (auto const& row : table_.rows)
        found.push_back(column < row.cells.size() ? row.cells[column] : row.source.substr(0, 0));
    return found;
}

std::vector<std::optional<Rational>> TableColumns::numbers(std::size_t column)
{
    DecimalMark mark(text_, table_.delimiter);
    std::vector<std::optional<Rational>> values;
    for (auto const cell : cells(column))
        values.push_back(cell.empty() || is_placeholder(cell) ? std::nullopt : std::optional(mark.number(cell)));
    mark.require_clear();
    return values;
}

std::vector<Rational> TableColumns::amounts(std::size_t column)
{
    std::vector<Rational> values;
    bool is_first_gap = true;
    for (auto const& value : numbers(column)) {
        auto const cell = table_.rows[values.size()].cells[column];
        if (value ? *value < 0 : upper_case(cell).starts_with("INF") || upper_case(cell) == "X")
            text_.fail(cell, fmt::format("the column {} has {}, but needs a number that is not negative", name(column),
                                         quoted_text(cell)));
        if (!value && std::exchange(is_first_gap, false))
            text_.notice(cell, fmt::format("a cell without a number in the column {} is read as 0", name(column)));
        values.push_back(value.value_or(0));
    }
    return values;
}

bool TableColumns::says_yes(std::size_t column, std::string_view cell) const
{
    auto const word = upper_case(cell);
    if (is_among({"1", "1.0", "1,0", "TRUE", "T", "YES", "Y", "X"}, word))
        return true;
    if (!is_among({"", "0", "0.0", "0,0", "FALSE", "F", "NO", "N", "NA", "NAN", "NONE", "NULL"}, word))
        text_.fail(cell, fmt::format("the column {} has {}, but needs yes or no, true or false, or 1 or 0",
                                     name(column), quoted_text(cell)));
    return false;
}

void TableColumns::report_unused() const
{
    constexpr std::size_t most_named = 20;
    std::vector<std::string> unused;
    for (std::size_t column = 0; column < used_.size() && unused.size() <= most_named; ++column)
        if (!used_[column] && !table_.names[column].empty())
            unused.push_back(unused.size() == most_named ? "..." : name(column));
    if (!unused.empty())
        text_.notice(table_.place, fmt::format("these columns are ignored: {}", fmt::join(unused, ", ")));
}

} // namespace routecert
