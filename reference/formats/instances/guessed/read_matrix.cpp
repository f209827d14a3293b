/// A plain matrix of costs, or one that a spreadsheet saved (docs/formats.md).
#include "base/wording.hpp"
#include "formats/instances/guessed/demands.hpp"
#include "formats/instances/guessed/edge_table.hpp"
#include "formats/instances/guessed/sheet.hpp"
#include "formats/parts/instance_text.hpp"
#include "formats/parts/matrix_entries.hpp"
#include "formats/tables/column_blocks.hpp"
#include "formats/tables/decimal_mark.hpp"
#include "formats/text/words.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

namespace routecert::readers::matrix {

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

Instance read_square(Text& text)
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

/// A matrix may have a column of demands beside it.
Instance read_with_demands(Text& text, ReadOptions const& options)
{
    auto const has_demands = [](Table const& header) { return header.names.size() > 2 && demand_column(header); };
    auto const table =
        find_table(table_sample(text.content()), has_demands) ? find_table(text.content(), has_demands) : std::nullopt;
    auto const column = table ? demand_column(*table) : std::nullopt;
    auto const labels_vertex = [&](TableRow const& row) { return row.cells[0] == table->names[*column]; };
    if (!column || std::ranges::any_of(table->rows, labels_vertex) ||
        (table->rows.size() == table->names.size() && table->has_constant_diagonal()))
        return read_square(text);

    auto body = *table;
    body.ignored.clear(); // the matrix's reader reports them
    TableColumns columns(text, body);
    auto demands = columns.amounts(*column);
    std::string copy(text.content());
    blank_out(copy, text.content(), body.names[*column], body.delimiter);
    for (auto const cell : columns.cells(*column))
        blank_out(copy, text.content(), cell, body.delimiter);

    Text costs(copy, options.file_name);
    costs.set_no_arc_mark(options.no_arc);
    auto instance = read_square(costs);
    text.adopt_notices(costs);
    if (std::ssize(demands) != instance.n)
        text.fail(body.place, fmt::format("there are {} demands, but {} vertices", demands.size(), instance.n));
    if (uses_demands(text, body.place, options)) {
        instance.demands = std::move(demands);
        add_fleet(text, body.place, options, instance);
    }
    return instance;
}

} // namespace

bool recognises(InstanceText& text)
{
    auto content = text.content();
    auto const has_numbers = [](std::string_view line) {
        take_field(line, ";,|");
        for (auto field = take_field(line, ";,|\""); !field.empty(); field = take_field(line, ";,|\""))
            if (!is_word(field))
                return true;
        return false;
    };
    return take_delimiters(content).size() == 1 || count_lines(content, has_numbers) >= 2;
}

/// A matrix is the last guess, so it says where the file may be something else.
Instance read(InstanceText& text, ReadOptions const& options)
{
    auto const doubt = options.format.empty() ? doubt_about_matrix(text.content()) : MatrixDoubt::absent;
    std::string const advice = fmt::format("; if the rows are edges or points, give {} or {}",
                                           spelled("format", "edges"), spelled("format", "points"));
    if (doubt == MatrixDoubt::strong)
        text.fail(text.content(),
                  "the first column may be ids or costs; for a matrix, give " + spelled("format", "matrix") + advice);
    if (doubt == MatrixDoubt::slight)
        text.notice(text.content(), "the file is read as a matrix" + advice);
    try {
        return read_with_demands(text, options);
    } catch (InputError const& error) {
        throw InputError(error.what() + (doubt == MatrixDoubt::absent ? "" : advice));
    }
}

} // namespace routecert::readers::matrix
