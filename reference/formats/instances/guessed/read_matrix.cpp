/// A plain matrix of costs, or one that a spreadsheet saved (docs/formats.md).
#include "base/wording.hpp"
#include "formats/instances/guessed/sheet.hpp"
#include "formats/parts/matrix_entries.hpp"
#include "formats/parts/readers.hpp"
#include "formats/tables/column_blocks.hpp"
#include "formats/tables/decimal_mark.hpp"
#include "formats/text/words.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

constexpr int sampled_lines = 120;

/// How many of the first lines pass `test`.
int count_lines(std::string_view rest, auto const& test)
{
    int count = 0;
    for (int line = 0; line < sampled_lines && !rest.empty(); ++line) {
        rest.remove_prefix(std::min(rest.find_first_not_of('\n'), rest.size()));
        count += test(rest.substr(0, rest.find('\n'))) ? 1 : 0;
        take_line(rest);
    }
    return count;
}

/// R and pandas leave out the middle or the end of a large table.
void refuse_if_abridged(Text const& text)
{
    for (auto rest = text.content(); !rest.empty();)
        if (auto const word = take_word(rest); is_ellipsis(word) || word.find("max.print") != std::string_view::npos)
            text.fail(word, "the matrix is abridged; save all of it, with to_csv in pandas or write.csv in R");
}

/// Tries the delimiters that the file uses, then blanks, and then blocks of columns.
/// The first error is the one to report.
Sheet find_sheet(Text& text)
{
    auto content = text.content();
    auto const delimiters = take_delimiters(content);
    if (delimiters.size() == 1)
        return find_square(text, content, delimiters[0]);
    std::string first_error;
    for (char const delimiter : delimiters) {
        auto const has_it = [&](std::string_view line) { return line.find(delimiter) != line.npos; };
        if (delimiter != blanks && count_lines(content, has_it) < 2)
            continue;
        try {
            return find_square(text, content, delimiter);
        } catch (InputError const& error) {
            first_error = first_error.empty() ? error.what() : first_error;
        }
    }
    refuse_if_abridged(text);
    auto joined = join_column_blocks(content);
    if (!joined)
        throw InputError(first_error);
    text.replace_content(std::move(*joined));
    return find_square(text, text.content(), '\t');
}

/// Cells that hold no cost.
struct Gaps {
    std::string_view first;
    std::size_t count = 0;
    std::size_t empty_above = 0;
    std::size_t empty_below = 0;

    void see(std::string_view cell, int from, int to)
    {
        if (count++ == 0)
            first = cell;
        (from < to ? empty_above : empty_below) += cell.empty() ? 1 : 0;
    }

    void report(Text& text, std::size_t n) const
    {
        if (std::max(empty_above, empty_below) == n * (n - 1) / 2)
            text.fail(first, "one half of the matrix is empty; if the costs are symmetric, fill in both halves");
        if (count > 0)
            text.notice(first, fmt::format("a cell without a number is read as no arc ({} in all)", count));
    }
};

void read_costs(Text& text, Sheet const& sheet, Instance& instance)
{
    DecimalMark mark(text, sheet.delimiter);
    Gaps gaps;
    instance.costs.emplace(instance.n);
    for (int from = 0; auto row : sheet.rows) {
        auto const cells = take_row(text, row, sheet.delimiter);
        for (int to = 0; to < instance.n; ++to) {
            auto const cell = cells[sheet.first_cost + to];
            if (cell.empty() || is_placeholder(cell)) {
                if (from != to)
                    gaps.see(cell, from, to);
                continue;
            }
            if (is_ellipsis(cell))
                refuse_if_abridged(text);
            set_entry(text, cell, mark.number(cell), from, to, instance);
        }
        ++from;
    }
    mark.require_clear();
    gaps.report(text, instance.n);
}

} // namespace

bool looks_like_matrix(std::string_view content)
{
    auto const has_numbers = [](std::string_view line) {
        take_field(line, ";,|");
        for (auto field = take_field(line, ";,|\""); !field.empty(); field = take_field(line, ";,|\""))
            if (!is_word(field))
                return true;
        return false;
    };
    return take_delimiters(content).size() == 1 || count_lines(content, has_numbers) >= 2;
}

Instance read_matrix(Text& text, ReadOptions const& /*options*/)
{
    auto const sheet = find_sheet(text);
    for (auto const row : sheet.ignored)
        text.notice(row, "the row " + quoted_text(trim(row)) + " is outside the matrix, and is ignored");
    if (!sheet.assumption.empty())
        text.notice(sheet.rows[0], sheet.assumption);
    Instance instance{.n = static_cast<int>(sheet.rows.size()), .numbering = sheet.numbering};
    read_costs(text, sheet, instance);
    return instance;
}

} // namespace routecert
