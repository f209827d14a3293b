#include "formats/tables/column_blocks.hpp"

#include "formats/tables/cells.hpp"
#include "formats/text/words.hpp"

#include <fmt/format.h>

#include <span>
#include <vector>

namespace routecert {

namespace {

using PrintedWords = std::span<std::string_view const>;

struct PrintedLine {
    std::size_t number;
    std::vector<std::string_view> words;
};

/// Without the prompts of a console, and without what pandas adds: the shape, and a mark on a block that is continued.
std::vector<PrintedLine> printed_lines(std::string_view rest)
{
    std::vector<PrintedLine> lines;
    for (std::size_t number = 0; !rest.empty(); ++number) {
        auto line = take_line(rest);
        if (line.empty() || line.starts_with('>') || line.ends_with(" columns]"))
            continue;
        lines.push_back({number, {}});
        for (auto word = take_word(line); !word.empty(); word = take_word(line))
            lines.back().words.push_back(word);
        if (lines.back().words.size() > 1 && lines.back().words.back() == "\\")
            lines.back().words.pop_back();
    }
    return lines;
}

/// Each block has a heading, and then the same n rows. Returns n.
std::size_t rows_per_block(std::vector<PrintedLine> const& lines)
{
    auto const repeats_after = [&](std::size_t height) {
        for (auto i = height; i < lines.size(); ++i)
            if (i % height != 0 && lines[i].words[0] != lines[i % height].words[0])
                return false;
        return true;
    };
    std::size_t height = 3;
    while (lines.size() % height != 0 || !repeats_after(height))
        ++height;
    return height - 1;
}

std::string spaced(PrintedWords words)
{
    return fmt::format("{}", fmt::join(words, " "));
}

struct JoinedRow {
    std::string label;
    std::vector<std::string_view> costs;
    std::vector<std::size_t> widths; ///< per block
};

/// The row has n costs in all, so its other words are its label, once in each block.
std::optional<JoinedRow> joined_row(std::vector<PrintedLine> const& lines, std::size_t row, std::size_t n)
{
    auto const blocks = lines.size() / (n + 1);
    std::size_t words = 0;
    for (auto i = row + 1; i < lines.size(); i += n + 1)
        words += lines[i].words.size();
    if (words <= n || (words - n) % blocks != 0)
        return std::nullopt;
    auto const label_words = (words - n) / blocks;
    JoinedRow joined;
    for (auto i = row + 1; i < lines.size(); i += n + 1) {
        PrintedWords const line = lines[i].words;
        if (line.size() <= label_words || (!joined.label.empty() && joined.label != spaced(line.first(label_words))))
            return std::nullopt;
        joined.label = spaced(line.first(label_words));
        joined.costs.insert(joined.costs.end(), line.begin() + std::ptrdiff_t(label_words), line.end());
        joined.widths.push_back(line.size() - label_words);
    }
    return std::ranges::any_of(joined.costs, is_word) ? std::nullopt : std::optional(joined);
}

/// A heading has a word for each column, or else the labels of the rows show where its own labels part.
std::optional<std::vector<std::string>> joined_heading(std::vector<PrintedLine> const& lines,
                                                       std::vector<JoinedRow> const& rows)
{
    std::vector<std::string> columns;
    for (std::size_t line = 0; auto const width : rows[0].widths) {
        auto const& words = lines[line].words;
        std::vector<std::string_view> labels;
        for (auto const& row : std::span(rows).subspan(columns.size(), width))
            labels.emplace_back(row.label);
        if (spaced(labels) == spaced(words))
            columns.insert(columns.end(), labels.begin(), labels.end());
        else if (words.size() == width && rows[0].widths.size() > 1)
            columns.insert(columns.end(), words.begin(), words.end());
        else
            return std::nullopt;
        line += rows.size() + 1;
    }
    return columns;
}

} // namespace

std::optional<std::string> join_column_blocks(std::string_view content)
{
    auto const lines = printed_lines(content);
    if (lines.size() < 3)
        return std::nullopt;
    auto const n = rows_per_block(lines);
    std::vector<JoinedRow> rows;
    while (rows.size() < n) {
        auto row = joined_row(lines, rows.size(), n);
        if (!row || (!rows.empty() && row->widths != rows[0].widths))
            return std::nullopt;
        rows.push_back(std::move(*row));
    }
    auto const columns = joined_heading(lines, rows);
    if (!columns)
        return std::nullopt;
    auto table = std::string(lines[0].number, '\n') + fmt::format("from\t{}", fmt::join(*columns, "\t"));
    for (std::size_t i = 0; i < n; ++i) {
        table.append(lines[i + 1].number - lines[i].number, '\n');
        table += fmt::format("{}\t{}", rows[i].label, fmt::join(rows[i].costs, "\t"));
    }
    return table;
}

} // namespace routecert
