#include "formats/instances/guessed/sheet.hpp"

#include "base/limits.hpp"
#include "base/lists.hpp"
#include "base/wording.hpp"
#include "formats/parts/labels.hpp"
#include "formats/text/words.hpp"
#include "routecert/errors.hpp"

#include <fmt/core.h>

#include <set>
#include <span>

namespace routecert {

namespace {

constexpr std::size_t most_other_rows = 100;
constexpr std::string_view read_as_costs =
    "the first row and column are read as costs; a word in the first cell makes them labels";

/// What the search needs to know of a row that is not empty.
struct Row {
    std::string_view source;
    std::string_view lead; ///< the first filled cell
    std::size_t begin = 0; ///< where that is
    std::size_t end = 0;   ///< after the last filled cell
    std::size_t cells = 0;
    std::size_t filled = 0;
    std::size_t words = 0;

    /// All words, or half words. A word in the lead does not count towards the half, since it may be a label.
    bool is_prose() const
    {
        auto const later_words = words - (is_word(lead) ? 1 : 0);
        return words == filled || 2 * later_words >= filled;
    }
};

bool has_value(std::string_view cell)
{
    return !cell.empty() && !is_placeholder(cell);
}

/// The first number, if the labels just count as R's and pandas' own do: 0, 1, ... or V1, X1, [,1] or [1,].
std::optional<int> automatic_start(std::vector<Label> labels)
{
    for (auto& label : labels) {
        std::string_view name = label.name;
        name.remove_prefix(name.starts_with('V') || name.starts_with('X') ? 1 : 0);
        label.name = std::string(name.starts_with('[') ? take_field(name, "[,]") : name);
    }
    return counting_start(labels);
}

/// Spells labels such as 0.0, 1.0, ... as integers, if they count from 0 or 1.
std::vector<Label> with_plain_counting(std::vector<Label> const& labels)
{
    auto plain = labels;
    try {
        for (auto& label : plain)
            if (label.name.find_first_of(".eE") != std::string::npos)
                label.name = Rational::parse(label.name).str();
    } catch (InputError const&) {
        return labels;
    }
    return counting_start(plain) ? plain : labels;
}

/// Whether R's make.names turns the row's label into the column's, as "Old Town" into Old.Town and 7 into X7.
bool is_name_made_by_r(Label row, Label const& column)
{
    auto const is_punctuation = [](unsigned char c) {
        bool const is_letter = ('a' <= c && c <= 'z') || ('A' <= c && c <= 'Z') || c >= 0x80;
        return !is_letter && c != '_' && (c < '0' || c > '9');
    };
    std::ranges::replace_if(row.name, is_punctuation, '.');
    return column.name == row.name || column.name == 'X' + row.name;
}

std::vector<Row> filled_rows(Text const& text, std::string_view rest, char delimiter)
{
    std::vector<Row> rows;
    while (!rest.empty()) {
        auto const* const start = rest.data();
        auto const cells = take_row(text, rest, delimiter);
        Row row{.source = {start, rest.data()}, .cells = cells.size()};
        for (std::size_t i = 0; i < cells.size(); ++i) {
            if (cells[i].empty())
                continue;
            if (row.filled == 0) {
                row.begin = i;
                row.lead = cells[i];
            }
            ++row.filled;
            row.end = i + 1;
            row.words += is_word(cells[i]) ? 1 : 0;
        }
        if (row.filled > 0)
            rows.push_back(row);
        if (rows.size() > limits::matrix_vertices + most_other_rows)
            text.fail(row.source, fmt::format("the matrix has more than {} rows, the limit", limits::matrix_vertices));
    }
    return rows;
}

class Search {
public:
    Search(Text const& text, std::string_view content, char delimiter)
        : text_(text), rows_(filled_rows(text, content, delimiter)), body_(rows_), sheet_{.delimiter = delimiter}
    {
    }

    Sheet run()
    {
        trim_prose();
        for (auto const& row : body_) {
            margin_ = std::min(margin_, row.begin);
            end_ = std::max(end_, row.end);
        }
        if (heading_names_empty_last_column())
            ++end_;
        if (begins_with_vertex_count())
            body_ = body_.subspan(1);
        auto const columns = take_column_labels();
        require_square();
        sheet_.first_cost = end_ - body_.size();
        sheet_.numbering = numbering_of(text_, width() > body_.size() ? checked_row_labels(columns) : columns);
        for (auto const& row : above_)
            sheet_.ignored.push_back(row.source);
        sheet_.rows = mapped(body_, &Row::source);
        return std::move(sheet_);
    }

private:
    std::size_t width() const { return end_ - margin_; }
    Cells cells_of(Row row) const { return take_row(text_, row.source, sheet_.delimiter); }

    bool begins_with_vertex_count() const
    {
        bool const has_extra_row = width() > 1 && body_.size() == width() + 1;
        return has_extra_row && body_[0].filled == 1 && body_[0].lead == std::to_string(width());
    }

    /// Without that column, the numbers of the rows would complete the square.
    bool heading_names_empty_last_column() const
    {
        return !above_.empty() && width() == body_.size() && above_.back().begin == margin_ + 1 &&
               above_.back().filled == width() && above_.back().end == end_ + 1 && counting_start(labels_down(body_));
    }

    void trim_prose()
    {
        for (; !body_.empty() && body_.back().is_prose(); body_ = body_.first(body_.size() - 1))
            sheet_.ignored.push_back(body_.back().source);
        auto const is_title = [&](Row const& row) {
            auto const fits = [&](Row const& other) { return other.end <= row.cells && row.end <= other.cells; };
            auto const last_rows = body_.last(std::min<std::size_t>(2, body_.size())); // the last may be cut short
            return row.is_prose() || (is_word(row.lead) && std::ranges::none_of(last_rows, fits));
        };
        above_ = body_.first(std::ranges::find_if_not(body_, is_title) - body_.begin());
        body_ = body_.subspan(above_.size());
        if (body_.size() < 2)
            text_.fail(rows_.empty() ? text_.content() : rows_.back().source,
                       "a matrix needs two or more rows of numbers");
    }

    /// The last `count` cells of a row, up to its last filled one.
    std::vector<Label> labels_along(Row const& row, std::size_t count) const
    {
        auto const cells = cells_of(row);
        std::vector<Label> labels;
        for (auto i = row.end - std::min(count, row.end); i < row.end; ++i)
            labels.push_back({unescaped(cells[i]), cells[i]});
        return with_plain_counting(labels);
    }

    std::vector<Label> labels_down(std::span<Row const> rows) const
    {
        auto const label = [&](Row const& row) {
            return Label{row.begin == margin_ ? unescaped(row.lead) : "", row.lead};
        };
        return with_plain_counting(mapped(rows, label));
    }

    /// Whether the first row and column of a square are labels. That they agree does not prove it, since they also do
    /// in a symmetric matrix of costs. So the corner decides, and failing that the next cell of the diagonal.
    bool square_has_labels()
    {
        auto const& top = body_[0];
        auto const corner = top.begin == margin_ ? top.lead : "";
        auto const along = labels_along(top, width() - 1);
        auto const down = labels_down(body_.subspan(1));
        bool const agree = std::equal(along.begin(), along.end(), down.begin(), down.end(), same_name);
        if (is_word(corner))
            return agree || above_.empty();

        bool const omits_corner = top.cells == end_ - 1; // a row of costs would be as long as the others
        bool const has_names = top.words > 0;
        if (agree && (omits_corner || has_names))
            return true;

        bool const may_be_labels = agree && width() > 2; // one pair of equal cells is no sign
        bool const look_like_labels = may_be_labels && counting_start(along);
        if (has_value(corner)) {
            if (look_like_labels)
                sheet_.assumption = read_as_costs;
            return false;
        }
        if (has_value(second_diagonal_cell())) // then the diagonal is written out, and the blank corner is not on it
            return true;
        if (look_like_labels && along[0].name == "0") // as pandas counts; costs would hardly begin with a 0
            return true;
        if (look_like_labels && corner.empty() && !second_diagonal_cell().empty()) // as R writes NA
            return true;
        if (look_like_labels)
            text_.fail(top.source, "the first row and column may be labels or costs; "
                                   "write a word in the first cell for labels, or 0 for costs");
        if (may_be_labels || (width() > 3 && (counting_start(along) || counting_start(down))))
            sheet_.assumption = read_as_costs;
        return false;
    }

    std::string_view second_diagonal_cell() const
    {
        auto const cells = cells_of(body_[1]);
        return cells.size() > margin_ + 1 ? cells[margin_ + 1] : "";
    }

    /// Whether the last row above the body has a cell for each of its columns, with or without the corner.
    bool has_heading_above() const
    {
        auto const n = body_.size();
        bool const body_is_complete = width() == n || width() == n + 1; // without or with row labels
        return body_is_complete && !above_.empty() && n <= above_.back().filled && above_.back().filled <= width();
    }

    /// Labels stand in the row above the numbers, or are numbers themselves.
    std::vector<Label> take_column_labels()
    {
        if (has_heading_above()) {
            auto const& heading = above_.back();
            above_ = above_.first(above_.size() - 1);
            return labels_along(heading, body_.size());
        }
        auto const& top = body_[0];
        auto labels = labels_along(top, body_.size() - 1);
        bool const top_is_extra = body_.size() == width() + 1 && top.filled == width();
        bool const labels_columns_only = top_is_extra && (top.words > 0 || counting_start(labels));
        bool const labels_both = body_.size() == width() && square_has_labels();
        if (!labels_columns_only && !labels_both)
            return {};
        if (top.words == 0)
            sheet_.assumption = "the numbers in the first row are read as labels";
        body_ = body_.subspan(1);
        return labels;
    }

    std::size_t named_rows() const
    {
        return std::ranges::count_if(body_, [](Row const& row) { return is_word(row.lead); });
    }

    bool most_rows_are_named() const { return 2 * named_rows() > body_.size(); }

    /// Whether the first column counts the rows, under a heading that names all columns but that one.
    bool heading_spares_row_numbers() const
    {
        return !above_.empty() && above_.back().begin == margin_ + 1 && above_.back().filled + 1 == width() &&
               counting_start(labels_down(body_));
    }

    [[noreturn]] void fail_as_not_square() const
    {
        text_.fail(body_.back().source,
                   fmt::format("the matrix has {} rows and {} columns of costs, but must be square", body_.size(),
                               width() - (most_rows_are_named() || heading_spares_row_numbers() ? 1 : 0)));
    }

    void require_square() const
    {
        for (auto const& row : body_)
            if (row.cells < end_)
                text_.fail(row.source, fmt::format("the row has {} cells, but another has {}", row.cells, end_));
        bool const square_with_row_labels = width() == body_.size() + 1;
        bool const square_without = width() == body_.size() && !most_rows_are_named() && !heading_spares_row_numbers();
        if (body_.size() < 2 || !(square_with_row_labels || square_without))
            fail_as_not_square();
        if (body_.size() > limits::matrix_vertices)
            text_.fail(body_.back().source,
                       fmt::format("the matrix has more than {} rows, the limit", limits::matrix_vertices));
    }

    /// A matrix of costs has the same entry all along its diagonal, and a table of points or edges has not.
    bool has_even_diagonal() const
    {
        std::set<std::string_view> entries;
        for (auto column = sheet_.first_cost; auto const& row : body_)
            entries.insert(cells_of(row)[column++]);
        auto const is_zero = [](std::string_view cell) { return cell.find_first_not_of("0.,") == cell.npos; };
        return entries.size() == 1 || std::ranges::all_of(entries, is_zero);
    }

    /// The labels of one side, if a program has merely numbered the other, so that the two cannot be compared.
    std::optional<std::vector<Label>> labels_of_named_side(std::vector<Label> const& rows,
                                                           std::vector<Label> const& columns) const
    {
        bool const shares_a_label =
            std::find_first_of(rows.begin(), rows.end(), columns.begin(), columns.end(), same_name) != rows.end();
        if (columns.empty() || shares_a_label || !has_even_diagonal())
            return std::nullopt;
        if (automatic_start(columns))
            return rows;
        return counting_start(rows) ? std::optional(columns) : std::nullopt;
    }

    std::vector<Label> checked_row_labels(std::vector<Label> const& columns)
    {
        auto rows = labels_down(body_);
        if (columns.empty() && named_rows() == 0) {
            if (!counting_start(rows))
                fail_as_not_square();
            sheet_.assumption = "the numbers in the first column are read as labels";
        }
        if (rows[0].name == "[1,]" && automatic_start(rows))
            for (int number = 1; auto& row : rows)
                row.name = std::to_string(number++);
        if (auto const named = labels_of_named_side(rows, columns))
            return *named;
        for (std::size_t i = 0; i < columns.size(); ++i)
            if (!same_name(rows[i], columns[i]) && !is_name_made_by_r(rows[i], columns[i]))
                text_.fail(rows[i].place, fmt::format("row {0} has the label {1}, but column {0} has {2}", i + 1,
                                                      quoted_text(rows[i].name), quoted_text(columns[i].name)));
        return rows;
    }

    Text const& text_;
    std::vector<Row> rows_;
    std::span<Row const> above_;
    std::span<Row const> body_;
    std::size_t margin_ = SIZE_MAX; ///< the first column in which the body has a filled cell
    std::size_t end_ = 0;           ///< after the last such column
    Sheet sheet_;
};

} // namespace

Sheet find_square(Text const& text, std::string_view content, char delimiter)
{
    return Search(text, content, delimiter).run();
}

} // namespace routecert
