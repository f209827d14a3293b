#include "formats/tables/cells.hpp"

#include "base/limits.hpp"
#include "base/lists.hpp"
#include "base/wording.hpp"
#include "formats/text/words.hpp"

#include <fmt/core.h>

#include <array>

namespace routecert {

namespace {

/// Spreadsheets have this many columns, and may save them all.
constexpr std::size_t most_cells = 16'384;
static_assert(most_cells > limits::matrix_vertices);

void skip_padding(std::string_view& rest, char delimiter)
{
    while (blank_length(rest) > 0 && rest[0] != '\n' && (rest[0] != delimiter || delimiter == blanks))
        rest.remove_prefix(blank_length(rest));
}

bool ends_cell(std::string_view rest, char delimiter)
{
    return rest.empty() || rest[0] == '\n' || (delimiter == blanks ? blank_length(rest) > 0 : rest[0] == delimiter);
}

/// Nothing unless `rest` begins with a whole cell in quotes.
std::optional<std::string_view> take_quoted(std::string_view& rest, char delimiter)
{
    if (!rest.starts_with('"'))
        return std::nullopt;
    auto close = rest.find('"', 1);
    while (close != std::string_view::npos && rest.substr(close).starts_with("\"\""))
        close = rest.find('"', close + 2);
    if (close == std::string_view::npos)
        return std::nullopt;
    auto after = rest.substr(close + 1);
    if (delimiter != blanks)
        skip_padding(after, delimiter);
    if (!ends_cell(after, delimiter))
        return std::nullopt;
    auto const cell = trim(rest.substr(1, close - 1));
    rest = after;
    return cell;
}

std::string_view take_cell(std::string_view& rest, char delimiter)
{
    if (auto const quoted = take_quoted(rest, delimiter))
        return *quoted;
    auto const* const start = rest.data();
    while (!ends_cell(rest, delimiter))
        rest.remove_prefix(1);
    return trim({start, rest.data()});
}

} // namespace

std::string_view take_delimiters(std::string_view& content)
{
    constexpr std::string_view key = "SEP=";
    auto const line = content.substr(0, content.find('\n'));
    if (line.size() != key.size() + 1 || !upper_case(line).starts_with(key))
        return usual_delimiters;
    take_line(content);
    return line.substr(key.size());
}

Cells split_row(std::string_view& rest, char delimiter)
{
    Cells cells;
    for (bool more = true; more && cells.size() <= most_cells;) {
        skip_padding(rest, delimiter);
        cells.push_back(take_cell(rest, delimiter));
        skip_padding(rest, delimiter);
        more = !rest.empty() && rest[0] != '\n';
        if (!rest.empty() && (!more || delimiter != blanks))
            rest.remove_prefix(1);
    }
    return cells;
}

Cells take_row(Text const& text, std::string_view& rest, char delimiter)
{
    auto cells = split_row(rest, delimiter);
    if (cells.size() > most_cells)
        text.fail(cells.back(), fmt::format("the matrix has more than {} columns, the limit", limits::matrix_vertices));
    return cells;
}

void blank_out(std::string& copy, std::string_view content, std::string_view cell, char delimiter)
{
    std::size_t begin = cell.data() - content.data();
    std::size_t end = begin + cell.size();
    auto const is_around = [&](char c) { return c == '"' || c == ' ' || (c == '\t' && delimiter != '\t'); };
    while (begin > 0 && is_around(copy[begin - 1]))
        --begin;
    while (end < copy.size() && is_around(copy[end]))
        ++end;
    if (delimiter == blanks) { // the quotes of a neighbour stay
        bool const is_quoted = cell.data() > content.data() && *(cell.data() - 1) == '"';
        begin = cell.data() - content.data() - (is_quoted ? 1 : 0);
        end = std::min(begin + cell.size() + (is_quoted ? 2 : 0), copy.size());
    } else if (begin > 0 && copy[begin - 1] == delimiter) {
        --begin;
    } else if (end < copy.size() && copy[end] == delimiter) {
        ++end;
    }
    copy.replace(begin, end - begin, end - begin, ' ');
}

bool is_placeholder(std::string_view word)
{
    if (word.empty() || ('0' <= word[0] && word[0] <= '9'))
        return false;
    constexpr auto names = std::to_array<std::string_view>(
        {"-", "--", "X", "INF", "+INF", "INFINITY", "∞", "NAN", "NA", "<NA>", "N/A", "#N/A", "NONE", "NULL"});
    return is_among(names, upper_case(word));
}

bool is_word(std::string_view cell)
{
    auto const is_digit = [](char c) { return '0' <= c && c <= '9'; };
    auto const in_number = [&](char c) { return is_digit(c) || std::string_view("+-.,/eE").find(c) != cell.npos; };
    bool const is_number = std::ranges::all_of(cell, in_number) && !cell.starts_with('e') && !cell.starts_with('E') &&
                           std::ranges::any_of(cell, is_digit);
    return !cell.empty() && !is_number && !is_placeholder(cell);
}

std::string unescaped(std::string_view cell)
{
    return replaced(cell, "\"\"", "\"");
}

std::string with_doubled_quotes(std::string_view text)
{
    return replaced(text, "\"", "\"\"");
}

} // namespace routecert
