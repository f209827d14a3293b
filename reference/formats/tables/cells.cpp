#include "formats/tables/cells.hpp"

#include "base/limits.hpp"
#include "formats/tables/matrix_entries.hpp"
#include "formats/text/words.hpp"

#include <fmt/core.h>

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

bool is_word(std::string_view cell)
{
    auto const is_digit = [](char c) { return '0' <= c && c <= '9'; };
    auto const in_number = [&](char c) { return is_digit(c) || std::string_view("+-.,/eE").find(c) != cell.npos; };
    bool const is_number = std::all_of(cell.begin(), cell.end(), in_number) && !cell.starts_with('e') &&
                           !cell.starts_with('E') && std::any_of(cell.begin(), cell.end(), is_digit);
    return !cell.empty() && !is_number && !is_placeholder(cell);
}

std::string unescaped(std::string_view cell)
{
    std::string text;
    for (; !cell.empty(); cell.remove_prefix(cell.starts_with("\"\"") ? 2 : 1))
        text += cell[0];
    return text;
}

} // namespace routecert
