#include "formats/instances/named/tsplib_weights.hpp"

#include "base/limits.hpp"
#include "base/lists.hpp"
#include "base/wording.hpp"
#include "exact/arithmetic.hpp"
#include "formats/parts/matrix_entries.hpp"
#include "formats/parts/rounded_distances.hpp"
#include "formats/tables/cells.hpp"
#include "formats/text/words.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

#include <climits>
#include <cmath>
#include <limits>

namespace routecert {

namespace {

/// The parts of each row that a file lists. A triangle by columns is the opposite triangle by rows.
struct Layout {
    std::string_view name;
    bool lower;
    bool diagonal;
    bool upper;

    bool lists(int from, int to) const { return to < from ? lower : to == from ? diagonal : upper; }
    std::size_t entries(std::size_t n) const { return n * (n - 1) / 2 * (lower && upper ? 2 : 1) + (diagonal ? n : 0); }
};

constexpr std::array layouts = {
    Layout{"FULL_MATRIX", true, true, true},     Layout{"UPPER_ROW", false, false, true},
    Layout{"LOWER_ROW", true, false, false},     Layout{"UPPER_DIAG_ROW", false, true, true},
    Layout{"LOWER_DIAG_ROW", true, true, false}, Layout{"UPPER_COL", true, false, false},
    Layout{"LOWER_COL", false, false, true},     Layout{"UPPER_DIAG_COL", true, true, false},
    Layout{"LOWER_DIAG_COL", false, true, true}};

struct WeightType {
    std::string_view name;
    int axes = 0; ///< 0 if the file lists the costs
    DistanceRule rule;
};

constexpr int exact_scale = 1000;

constexpr std::array weight_types = {
    WeightType{"EXPLICIT"},
    WeightType{"EUC_2D", 2},
    WeightType{"EUC_3D", 3},
    WeightType{"EXACT_2D", 2, {.scale = exact_scale}},
    WeightType{"EXACT_3D", 3, {.scale = exact_scale}},
    WeightType{"CEIL_2D", 2, {.round = Round::up}},
    WeightType{"CEIL_3D", 3, {.round = Round::up}},
    WeightType{"FLOOR_2D", 2, {.round = Round::down}},
    WeightType{"FLOOR_3D", 3, {.round = Round::down}},
    WeightType{"MAX_2D", 2, {.formula = {Metric::maximum}}},
    WeightType{"MAX_3D", 3, {.formula = {Metric::maximum}}},
    WeightType{"MAN_2D", 2, {.formula = {Metric::manhattan}}},
    WeightType{"MAN_3D", 3, {.formula = {Metric::manhattan}}},
    WeightType{"ATT", 2, {.formula = {Metric::pseudo_euclidean}, .round = Round::up}},
    WeightType{"GEO", 2, {.formula = {Metric::geo}, .round = Round::up, .adds_one = true}},
    WeightType{"GEOM", 2, {.formula = {Metric::geom}, .round = Round::up, .adds_one = true}},
    WeightType{"GEO_MEEUS", 2, {.formula = {Metric::geo_meeus}}},
    WeightType{"GEOM_MEEUS", 2, {.formula = {Metric::geom_meeus}}},
    WeightType{"TOR_2D", 2, {.formula = {Metric::torus}}},
    WeightType{"TOR_3D", 3, {.formula = {Metric::torus}}},
    WeightType{"XRAY1", 3, {.formula = {Metric::xray1}}},
    WeightType{"XRAY2", 3, {.formula = {Metric::xray2}}},
};

/// The row of `table` that the file names under `keyword`; by default the first.
template <class Row, std::size_t size>
Row const& chosen(TsplibFile& file, std::string_view keyword, std::array<Row, size> const& table)
{
    auto const entry = file.find(keyword);
    return entry ? table[file.require_one_of(*entry, mapped(table, &Row::name))] : table[0];
}

void require_all_entries(Text const& text, std::string_view data, Layout layout, int n)
{
    auto const needed = layout.entries(n);
    std::size_t count = 0;
    auto culprit = data; // the first word too many, or else the last
    for (auto rest = data; !skip_blanks(rest).empty();)
        if (auto const word = take_word(rest); count++ <= needed)
            culprit = word;
    if (count == needed)
        return;

    // A word that is no number, such as "1,2,3", is the likelier cause.
    for (auto rest = data; !skip_blanks(rest).empty();)
        if (auto const word = take_word(rest); !is_placeholder(word))
            text.number(word);
    text.fail(culprit, fmt::format("EDGE_WEIGHT_SECTION {} {} numbers, but DIMENSION {} needs {} as {}",
                                   count < needed ? "ends after" : "has", count, n, needed, layout.name));
}

void read_matrix(TsplibFile& file, Instance& instance)
{
    auto const layout = chosen(file, "EDGE_WEIGHT_FORMAT", layouts);
    auto data = file.require("EDGE_WEIGHT_SECTION").value;
    require_all_entries(file.text(), data, layout, instance.n);
    auto& costs = instance.costs.emplace(instance.n);
    for (int from = 0; from < instance.n; ++from) {
        for (int to = 0; to < instance.n; ++to) {
            if (!layout.lists(from, to))
                continue;
            read_entry(file.text(), take_word(data), from, to, instance);
            if (!layout.lists(to, from))
                costs.set(to, from, costs.at(from, to));
        }
    }
}

Rational read_coordinate(Text const& text, std::string_view word)
{
    if (word.empty())
        text.fail(word, "a coordinate is missing");
    auto value = text.number(word);
    if (abs(value) > limits::coordinate)
        text.fail(word,
                  fmt::format("the coordinate {} is beyond {}, the limit", quoted_text(word), limits::coordinate));
    return value;
}

std::vector<Position> read_positions(TsplibFile& file, std::string_view section, int axes, VertexIds const& ids)
{
    std::vector<Position> positions;
    for (auto line : file.line_per_vertex(section, ids)) {
        auto& position = positions.emplace_back();
        for (int axis = 0; axis < axes; ++axis)
            position[axis] = read_coordinate(file.text(), take_word(line));
        if (!line.empty())
            file.text().fail(line, fmt::format("the {} coordinates are followed by {}", axes, quoted_text(trim(line))));
    }
    return positions;
}

/// Nothing if the section is absent or faulty: a drawing is no reason to refuse an instance.
std::vector<Position> positions_to_draw(TsplibFile& file, std::string_view section, VertexIds const& ids)
{
    auto const entry = file.find(section);
    if (!entry)
        return {};
    auto data = entry->value;
    auto const coordinates = count_words(take_filled_line(data)) - 1; // after the number of the vertex
    int const axes = coordinates == 3 ? 3 : 2;
    try {
        return read_positions(file, section, axes, ids);
    } catch (InputError const&) {
        file.text().notice(entry->keyword, fmt::format("{} does not place each vertex once, and is ignored", section));
        return {};
    }
}

int read_scale(Text const& text, TsplibFile::Entry const& scale)
{
    return text.integer(scale.value, "SCALE", 1, INT_MAX);
}

/// With a SCALE, LKH multiplies each entry as it reads it, and rounds the product.
void scale_matrix(TsplibFile& file, ReadOptions const& options, CostMatrix& costs)
{
    auto const entry = file.find("SCALE");
    if (!entry)
        return;
    auto& text = file.text();
    int const scale = read_scale(text, *entry);
    if (scale != 1 && entry->keyword.data() > file.require("EDGE_WEIGHT_SECTION").keyword.data())
        text.fail(entry->keyword,
                  "SCALE comes after the matrix, where LKH would not apply it; move it up or remove it");
    constexpr double most = 0x1p53; // beyond it, a double would lose digits that LKH's integers never hold
    for (int from = 0; from < costs.size(); ++from) {
        for (int to = 0; to < costs.size(); ++to) {
            if (!costs.has(from, to) || costs.at(from, to) == options.no_arc)
                continue;
            double const product = std::round(scale * nearest_double(costs.at(from, to)));
            costs.set(from, to,
                      product < most ? static_cast<std::int64_t>(product)
                                     : (costs.at(from, to) * scale + Rational(1, 2)).floor());
            if (costs.at(from, to) == options.no_arc)
                text.fail(entry->keyword,
                          fmt::format("SCALE turns a cost into the value of {}; mark absent arcs by another",
                                      spelled("no-arc")));
        }
    }
    text.notice(entry->keyword,
                fmt::format("as in LKH, each cost is the entry times {}, rounded to an integer", scale));
}

DistanceRule read_rule(TsplibFile& file, WeightType const& type, ReadOptions const& options)
{
    auto& text = file.text();
    auto rule = type.rule;
    auto const scale = file.find("SCALE");
    if (scale)
        rule.scale = read_scale(text, *scale);
    if (rule.scale != 1 && !options.round && !options.decimals)
        text.notice(scale ? scale->keyword : file.require("EDGE_WEIGHT_TYPE").keyword,
                    fmt::format("as in LKH, each cost is the distance times {}, rounded to an integer", rule.scale));
    if (auto const size = file.find("GRID_SIZE"))
        rule.formula.torus_size = nearest_double(text.amount(size->value, "GRID_SIZE"));
    return rule;
}

/// LKH knows one TSPLIB file by its name, and reads its coordinates in single precision.
std::vector<Position> as_lkh_reads(TsplibFile& file, std::vector<Position> positions, ReadOptions const& options)
{
    auto const name = file.find("NAME");
    if (!name || name->value != "d657" || options.round || options.decimals)
        return positions;
    constexpr int float_digits = std::numeric_limits<float>::digits;
    for (auto& position : positions) {
        for (auto& coordinate : position) {
            int exponent = 0;
            float const fraction = std::frexp(static_cast<float>(nearest_double(coordinate)), &exponent);
            coordinate = Rational(std::lround(std::ldexp(fraction, float_digits)), 1 << float_digits) *
                         power(exponent < 0 ? Rational(1, 2) : 2, std::abs(exponent));
        }
    }
    file.text().notice(name->value, "as in LKH, the coordinates of d657 are read in single precision");
    return positions;
}

} // namespace

bool has_tsplib_distances(TsplibFile& file)
{
    if (!file.find("EDGE_WEIGHT_SECTION") && file.find("NODE_COORD_SECTION"))
        file.require("EDGE_WEIGHT_TYPE");
    return chosen(file, "EDGE_WEIGHT_TYPE", weight_types).axes > 0;
}

void read_tsplib_weights(TsplibFile& file, VertexIds const& ids, ReadOptions const& options, Instance& instance)
{
    auto const type = chosen(file, "EDGE_WEIGHT_TYPE", weight_types);
    auto drawn = positions_to_draw(file, "DISPLAY_DATA_SECTION", ids);
    std::vector<Position> positions;
    if (type.axes == 0) {
        read_matrix(file, instance);
        scale_matrix(file, options, *instance.costs);
        positions = positions_to_draw(file, "NODE_COORD_SECTION", ids);
    } else {
        if (auto const matrix = file.find("EDGE_WEIGHT_SECTION"))
            file.text().fail(matrix->keyword,
                             fmt::format("the costs are given twice, as {} and as EDGE_WEIGHT_SECTION", type.name));
        file.find("EDGE_WEIGHT_FORMAT"); // there is no matrix for it to describe
        auto const rule = read_rule(file, type, options);
        positions = read_positions(file, "NODE_COORD_SECTION", type.axes, ids);
        instance.costs = rounded_distances(file.text(), file.require("NODE_COORD_SECTION").keyword,
                                           as_lkh_reads(file, positions, options), rule, options);
    }
    for (auto const& position : drawn.empty() ? positions : drawn)
        instance.coordinates.push_back({position[0], position[1]});
}

} // namespace routecert
