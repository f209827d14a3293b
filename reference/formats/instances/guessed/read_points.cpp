/// Tables of points in the plane or on the globe (docs/tables.md).
#include "base/limits.hpp"
#include "base/wording.hpp"
#include "formats/instances/guessed/demands.hpp"
#include "formats/parts/labels.hpp"
#include "formats/parts/readers.hpp"
#include "formats/parts/rounded_distances.hpp"
#include "formats/text/words.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

#include <set>

namespace routecert {

namespace {

/// On the globe, x is the longitude.
struct AxisColumns {
    std::size_t x = 0;
    std::size_t y = 0;
    bool on_globe = false;
};

struct PointTable {
    Table table;
    AxisColumns axes;
    bool is_bare = false; ///< only their order says what the columns are
};

std::optional<AxisColumns> axis_columns(Table const& table)
{
    if (auto const latitude = table.find({"LATITUDE", "LAT", "STOPLAT", "LATDEG", "LATITUDEDEG"}))
        if (auto const longitude = table.find({"LONGITUDE", "LON", "LNG", "LONG", "STOPLON", "LONDEG", "LONGITUDEDEG"}))
            return AxisColumns{*longitude, *latitude, true};
    if (auto const x = table.find(
            {"X", "XCOORD", "XCOORDINATE", "COORDX", "XPOS", "POSX", "POINTX", "CX", "EASTING", "XM", "XKM"}))
        if (auto const y = table.find(
                {"Y", "YCOORD", "YCOORDINATE", "COORDY", "YPOS", "POSY", "POINTY", "CY", "NORTHING", "YM", "YKM"}))
            return AxisColumns{*x, *y};
    return std::nullopt;
}

std::optional<PointTable> find_point_table(std::string_view content)
{
    if (auto table = find_table(content, [](Table const& header) { return axis_columns(header).has_value(); })) {
        auto const axes = axis_columns(*table).value();
        return PointTable{std::move(*table), axes};
    }
    auto table = find_bare_table(content);
    if (!table || table->names.size() > 3)
        return std::nullopt;
    auto const width = table->names.size();
    return PointTable{std::move(*table), {width - 2, width - 1}, true};
}

/// Not so "12.0" or "1.2e+01", which may be ids.
bool is_fraction(std::string_view cell)
{
    try {
        return !parse_number(cell).is_integer();
    } catch (InputError const&) {
        return false;
    }
}

/// Whether bare columns are points. Two columns of whole numbers may be edges, and so may three.
bool is_surely_points(PointTable const& points)
{
    auto const& [table, axes, is_bare] = points;
    bool has_fraction = false;
    bool all_named = axes.x > 0;
    for (auto const& [source, cells] : table.rows) {
        if (cells.size() != table.names.size() || cells[axes.x].empty() || is_word(cells[axes.x]) ||
            is_word(cells[axes.y]))
            return false;
        has_fraction = has_fraction || is_fraction(cells[axes.x]);
        all_named = all_named && is_word(cells[0]);
    }
    bool const may_be_matrix = table.rows.size() <= table.names.size() + 1 && table.has_constant_diagonal();
    bool const is_tall = table.rows.size() > table.names.size();
    return !may_be_matrix && table.rows.size() > 2 && (all_named || (has_fraction && is_tall));
}

class PointReader {
public:
    PointReader(Text& text, PointTable const& points, ReadOptions const& options)
        : text_(text), points_(points), table_(points.table), options_(options), columns_(text, points.table)
    {
    }

    Instance read()
    {
        if (table_.rows.size() > limits::matrix_vertices)
            text_.fail(table_.rows[limits::matrix_vertices].source,
                       fmt::format("there are more than {} points, the limit", limits::matrix_vertices));
        if (points_.is_bare && options_.format.empty())
            notice(fmt::format("each row is read as a point, and ends with x and y; {} or {} reads it otherwise",
                               spelled("format", "edges"), spelled("format", "matrix")));
        instance_.n = static_cast<int>(table_.rows.size());
        read_names();
        read_positions();
        if (auto const demand = demand_column(table_); demand && !points_.is_bare) {
            columns_.cells(*demand); // has a notice of its own if it is ignored
            if (uses_demands(text_, table_.place, options_)) {
                instance_.demands = columns_.amounts(*demand);
                add_fleet(text_, table_.place, options_, instance_);
            }
        }
        columns_.report_unused();
        return std::move(instance_);
    }

private:
    void notice(std::string const& message) { text_.notice(table_.place, message); }

    bool tells_rows_apart(std::size_t column) const
    {
        std::set<std::string_view> seen = {""};
        return std::all_of(table_.rows.begin(), table_.rows.end(),
                           [&](TableRow const& row) { return seen.insert(row.cells[column]).second; });
    }

    /// An id, or a name, or else a first column of words or without a name, such as the index of pandas.
    std::optional<std::size_t> name_column()
    {
        if (points_.is_bare)
            return points_.axes.x > 0 ? std::optional<std::size_t>(0) : std::nullopt;
        if (auto const id =
                table_.find({"ID", "OSMID", "NODEID", "NODE", "VERTEX", "STOPID", "CUSTNO", "CUSTOMERID", "CITYID"}))
            return id;
        auto const name =
            table_.find({"NAME", "LABEL", "CITY", "LOCATION", "PLACE", "STOP", "CUSTOMER", "POINT", "FID"});
        if (name && tells_rows_apart(*name))
            return name;
        auto const first = column_key(table_.names[0]);
        bool const is_index =
            first.empty() || first == "UNNAMED0" || first == "INDEX" || first == "NO" || first.ends_with("ID");
        bool const is_axis = points_.axes.x == 0 || points_.axes.y == 0;
        if (!is_axis && (is_index || is_word(table_.rows[0].cells[0])) && tells_rows_apart(0))
            return 0;
        return std::nullopt;
    }

    void read_names()
    {
        instance_.numbering = {.first = 1};
        auto const column = name_column();
        if (!column)
            return;
        std::vector<Label> labels;
        for (auto const cell : columns_.cells(*column)) {
            if (auto const word = column_key(cell); word == "TOTAL" || word == "SUM")
                text_.fail(cell,
                           "the row " + quoted_text(cell) + " looks like a sum, not a point; remove or rename it");
            labels.push_back({vertex_id(text_, cell), cell});
        }
        instance_.numbering = numbering_of(text_, labels);
    }

    std::vector<Rational> read_axis(std::size_t column, std::string_view what, Rational const& most)
    {
        std::vector<Rational> values;
        for (auto const& value : columns_.numbers(column)) {
            auto const& [source, cells] = table_.rows[values.size()];
            if (!value)
                text_.fail(source, fmt::format("the point has no {}", what));
            if (*value > most || *value < -most)
                text_.fail(source,
                           fmt::format("the {} {} is beyond ±{}", what, quoted_text(cells[column]), most.str()));
            values.push_back(*value);
        }
        return values;
    }

    void read_positions()
    {
        auto const [x_column, y_column, on_globe] = points_.axes;
        auto const z_column = on_globe || points_.is_bare ? std::nullopt : table_.find({"Z", "ZCOORD", "CZ"});
        auto const x = on_globe ? read_axis(x_column, "longitude", 360) : read_axis(x_column, "x", limits::coordinate);
        auto const y = on_globe ? read_axis(y_column, "latitude", 90) : read_axis(y_column, "y", limits::coordinate);
        auto const z = z_column ? read_axis(*z_column, "z", limits::coordinate) : std::vector<Rational>(x.size());
        std::vector<Position> positions;
        for (std::size_t i = 0; i < x.size(); ++i) {
            positions.push_back(on_globe ? Position{y[i], x[i], 0} : Position{x[i], y[i], z[i]});
            instance_.coordinates.push_back({x[i], y[i]});
        }
        if (on_globe)
            measure_on_globe(positions);
        else
            measure_straight(positions, z_column.has_value());
    }

    /// What to add to a notice about the unit. `--round none` has a notice of its own.
    std::string rounding() const
    {
        if (options_.round == Round::unrounded)
            return "";
        auto const way = options_.round == Round::up ? "up" : options_.round == Round::down ? "down" : "to the nearest";
        return fmt::format(", rounded {} at {} decimals", way, options_.decimals.value_or(0));
    }

    void measure_on_globe(std::vector<Position> const& positions)
    {
        notice(fmt::format("the costs are metres along great circles{}; {} and {} choose the rounding", rounding(),
                           spelled("round"), spelled("decimals")));
        instance_.costs =
            rounded_distances(text_, table_.place, positions, {.formula = {Metric::great_circle}}, options_);
    }

    /// A table has no convention for rounding and its unit may be of any size, so by default nothing is rounded away.
    void measure_straight(std::vector<Position> const& positions, bool has_z)
    {
        auto options = options_;
        if (!options.round && !options.decimals)
            options.round = Round::unrounded;
        bool const may_be_degrees =
            std::all_of(
                positions.begin(), positions.end(),
                [](Position const& at) { return -180 <= at[0] && at[0] <= 180 && -90 <= at[1] && at[1] <= 90; }) &&
            std::any_of(positions.begin(), positions.end(), [](Position const& at) { return !at[0].is_integer(); });
        notice(fmt::format("the costs are Euclidean distances in the unit of {}{}{}", has_z ? "x, y and z" : "x and y",
                           options_.round || options_.decimals
                               ? rounding()
                               : fmt::format("; {} rounds them as TSPLIB does", spelled("round", "nearest")),
                           may_be_degrees ? R"(; if these are degrees, call the columns "lon" and "lat")" : ""));
        instance_.costs = rounded_distances(text_, table_.place, positions, {}, options);
    }

    Text& text_;
    PointTable const& points_;
    Table const& table_;
    ReadOptions const& options_;
    TableColumns columns_;
    Instance instance_;
};

} // namespace

bool looks_like_points(std::string_view content)
{
    auto const points = find_point_table(table_sample(content));
    if (!points)
        return false;
    auto const& table = points->table;
    if (points->is_bare)
        return is_surely_points(*points);
    // The vertices of a matrix may be called X, Y and Z. Then zeros are likely on its diagonal alone.
    bool const has_only_letters =
        std::all_of(table.names.begin(), table.names.end(), [](std::string_view name) { return name.size() == 1; });
    bool const has_few_zeros = std::all_of(table.rows.begin(), table.rows.end(), [](TableRow const& row) {
        return std::count(row.cells.begin(), row.cells.end(), "0") <= 1;
    });
    bool const has_labels_above =
        has_only_letters && has_few_zeros && table.rows.size() == table.names.size() && table.has_constant_diagonal();
    return !table.rows_repeat_names() && !has_labels_above && !table.is_lettered();
}

Instance read_points(Text& text, ReadOptions const& options)
{
    auto const points = find_point_table(text.content());
    if (!points)
        text.fail(R"(a table of points needs columns called "x" and "y", or "lat" and "lon", or just a name, x and y)");
    return PointReader(text, *points, options).read();
}

} // namespace routecert
