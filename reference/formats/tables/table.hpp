/// Tables whose rows are records, such as edges or points, and whose columns have names (docs/tables.md).
#pragma once

#include "formats/tables/cells.hpp"

#include <optional>

namespace routecert {

/// A column's name without case, blanks and punctuation: "Travel time (s)" gives "TRAVELTIMES".
std::string column_key(std::string_view name);

struct TableRow {
    std::string_view source;
    Cells cells;
};

struct Table {
    char delimiter = ',';
    std::string_view place; ///< the header, or else the first row
    Cells names;
    std::vector<TableRow> rows;
    std::vector<std::string_view> ignored; ///< titles and footnotes

    /// The column with the first of these keys that any has.
    std::optional<std::size_t> find(std::initializer_list<std::string_view> keys) const;
    /// Whether the rows are named after the columns, as those of a matrix are.
    bool rows_repeat_names() const;
    /// Whether many columns are called by one letter each, so that a letter such as X means nothing.
    bool is_lettered() const;
    /// Whether the last rows and columns form a square with the same cell, such as 0, all along its diagonal.
    bool has_constant_diagonal() const;
};

/// The first lines of a file, which are enough to recognise a table.
std::string_view table_sample(std::string_view content);

/// The table under the first row near the top that passes `is_header`, whatever the delimiter.
std::optional<Table> find_table(std::string_view content, bool (*is_header)(Table const& header));

/// A table with two to four columns and no known header. Its `names` are empty unless the first row is all words.
std::optional<Table> find_bare_table(std::string_view content);

/// The values in a table. It remembers which columns were asked for, so that none is left out in silence.
class TableColumns {
public:
    /// Throws InputError unless there are rows, and each has a cell for every column.
    TableColumns(Text& text, Table const& table);

    Cells cells(std::size_t column);
    /// Nothing for a cell that is empty or a placeholder. Decimals have a point or a comma, the same throughout.
    std::vector<std::optional<Rational>> numbers(std::size_t column);
    /// The same for numbers that cannot be negative, and are 0 if absent.
    std::vector<Rational> amounts(std::size_t column);
    /// Whether a cell says yes. An empty one does not.
    bool says_yes(std::size_t column, std::string_view cell) const;

    std::string name(std::size_t column) const;
    void report_unused() const;

private:
    Text& text_;
    Table const& table_;
    std::vector<bool> used_;
};

} // namespace routecert
