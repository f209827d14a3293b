/// Tables of points in the plane or on the globe (docs/tables.md).
#include "base/wording.hpp"
#include "formats/instances/guessed/demands.hpp"
#include "formats/parts/instance_text.hpp"
#include "formats/parts/point_list.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

#include <set>

namespace routecert::readers::points {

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
        return !Rational::parse(cell).is_integer();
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

bool tells_rows_apart(Table const& table, std::size_t column)
{
    std::set<std::string_view> seen = {""};
    return std::ranges::all_of(table.rows, [&](TableRow const& row) { return seen.insert(row.cells[column]).second; });
}

/// An id, or a name, or else a first column of words or without a name, such as the index of pandas.
std::optional<std::size_t> name_column(PointTable const& points)
{
    auto const& [table, axes, is_bare] = points;
    if (is_bare)
        return axes.x > 0 ? std::optional<std::size_t>(0) : std::nullopt;
    if (auto const id =
            table.find({"ID", "OSMID", "NODEID", "NODE", "VERTEX", "STOPID", "CUSTNO", "CUSTOMERID", "CITYID"}))
        return id;
    auto const name = table.find({"NAME", "LABEL", "CITY", "LOCATION", "PLACE", "STOP", "CUSTOMER", "POINT", "FID"});
    if (name && tells_rows_apart(table, *name))
        return name;
    auto const first = column_key(table.names[0]);
    bool const is_index =
        first.empty() || first == "UNNAMED0" || first == "INDEX" || first == "NO" || first.ends_with("ID");
    bool const is_axis = axes.x == 0 || axes.y == 0;
    if (!is_axis && (is_index || is_word(table.rows[0].cells[0])) && tells_rows_apart(table, 0))
        return 0;
    return std::nullopt;
}

PointList listed_points(Text& text, PointTable const& points, TableColumns& columns)
{
    auto const& table = points.table;
    auto const read_axis = [&](std::size_t column, std::string_view what) {
        std::vector<Rational> values;
        for (auto const& value : columns.numbers(column)) {
            if (!value)
                text.fail(table.rows[values.size()].source, fmt::format("the point has no {}", what));
            values.push_back(*value);
        }
        return values;
    };
    auto const column_of_names = name_column(points);
    auto const names = column_of_names ? columns.cells(*column_of_names) : Cells();
    for (auto const cell : names)
        if (auto const word = column_key(cell); word == "TOTAL" || word == "SUM")
            text.fail(cell, "the row " + quoted_text(cell) + " looks like a sum, not a point; remove or rename it");
    bool const on_globe = points.axes.on_globe;
    auto const z_column = on_globe || points.is_bare ? std::nullopt : table.find({"Z", "ZCOORD", "CZ"});
    auto const x = read_axis(points.axes.x, on_globe ? "longitude" : "x");
    auto const y = read_axis(points.axes.y, on_globe ? "latitude" : "y");
    auto const z = z_column ? read_axis(*z_column, "z") : std::vector<Rational>(x.size());
    PointList list(text, table.place, on_globe ? Axes::globe : z_column ? Axes::space : Axes::plane);
    for (std::size_t row = 0; row < x.size(); ++row)
        list.add(table.rows[row].source, {x[row], y[row], z[row]});
    list.name(names);
    return list;
}

} // namespace

bool recognises(InstanceText& text)
{
    auto const points = find_point_table(table_sample(text.content()));
    if (!points)
        return false;
    auto const& table = points->table;
    if (points->is_bare)
        return is_surely_points(*points);
    // The vertices of a matrix may be called X, Y and Z. Then zeros are likely on its diagonal alone.
    bool const has_only_letters =
        std::ranges::all_of(table.names, [](std::string_view name) { return name.size() == 1; });
    bool const has_few_zeros = std::ranges::all_of(
        table.rows, [](TableRow const& row) { return std::count(row.cells.begin(), row.cells.end(), "0") <= 1; });
    bool const has_labels_above =
        has_only_letters && has_few_zeros && table.rows.size() == table.names.size() && table.has_constant_diagonal();
    return !table.rows_repeat_names() && !has_labels_above && !table.is_lettered();
}

Instance read(InstanceText& text, ReadOptions const& options)
{
    auto const points = find_point_table(text.content());
    if (!points)
        text.fail(R"(a table of points needs columns called "x" and "y", or "lat" and "lon", or just a name, x and y)");
    auto const& table = points->table;
    TableColumns columns(text, table);
    if (points->is_bare && options.format.empty())
        text.notice(table.place,
                    fmt::format("each row is read as a point, and ends with x and y; {} or {} reads it otherwise",
                                spelled("format", "edges"), spelled("format", "matrix")));
    Instance instance{.numbering = {.first = 1}};
    listed_points(text, *points, columns).fill(instance, options);
    if (auto const demand = demand_column(table); demand && !points->is_bare) {
        columns.cells(*demand); // has a notice of its own if it is ignored
        if (uses_demands(text, table.place, options)) {
            instance.demands = columns.amounts(*demand);
            add_fleet(text, table.place, options, instance);
        }
    }
    columns.report_unused();
    return instance;
}

} // namespace routecert::readers::points
