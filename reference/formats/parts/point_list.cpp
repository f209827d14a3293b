#include "formats/parts/point_list.hpp"

#include "base/limits.hpp"
#include "base/lists.hpp"
#include "base/wording.hpp"
#include "exact/arithmetic.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace routecert {

namespace {

/// What to add to a notice about the unit. `--round none` has a notice of its own.
std::string rounding_remark(ReadOptions const& options)
{
    if (options.round == Round::unrounded)
        return "";
    auto const way = options.round == Round::up ? "up" : options.round == Round::down ? "down" : "to the nearest";
    return fmt::format(", rounded {} at {} decimals", way, options.decimals.value_or(0));
}

} // namespace

void PointList::add(std::string_view place, Position position)
{
    if (positions_.size() == limits::matrix_vertices)
        text_.fail(place, fmt::format("there are more than {} points, the limit", limits::matrix_vertices));
    auto const require_within = [&](Rational const& value, std::string_view what, std::int64_t most) {
        if (abs(value) > most)
            text_.fail(place, fmt::format("the {} {} is beyond ±{}", what,
                                          quoted_text(value.decimal(limits::distance_decimals)), most));
    };
    if (axes_ == Axes::globe) {
        require_within(position[0], "longitude", 360);
        require_within(position[1], "latitude", 90);
    }
    for (auto const& value : position)
        require_within(value, "coordinate", limits::coordinate);
    positions_.push_back(std::move(position));
}

void PointList::name(std::vector<std::string_view> const& cells)
{
    labels_ = mapped(cells, [&](std::string_view cell) { return Label{vertex_id(text_, cell), cell}; });
}

void PointList::fill(Instance& instance, ReadOptions const& options, std::optional<DistanceRule> const& rule) const
{
    instance.n = static_cast<int>(positions_.size());
    if (!labels_.empty())
        instance.numbering = numbering_of(text_, labels_);
    for (auto const& [x, y, z] : positions_)
        instance.coordinates.push_back({x, y});
    if (rule)
        instance.costs = rounded_distances(text_, place_, positions_, *rule, options);
    else
        instance.costs = axes_ == Axes::globe ? costs_on_globe(options) : straight_costs(options);
}

CostMatrix PointList::costs_on_globe(ReadOptions const& options) const
{
    text_.notice(place_, fmt::format("the costs are metres along great circles{}; {} and {} choose the rounding",
                                     rounding_remark(options), spelled("round"), spelled("decimals")));
    auto latitude_first = positions_;
    for (auto& position : latitude_first)
        std::swap(position[0], position[1]);
    return rounded_distances(text_, place_, latitude_first, {.formula = {Metric::great_circle}}, options);
}

/// There is no convention for rounding and the unit may be of any size, so by default nothing is rounded away.
CostMatrix PointList::straight_costs(ReadOptions options) const
{
    auto rounding = rounding_remark(options);
    if (!options.round && !options.decimals) {
        options.round = Round::unrounded;
        rounding = fmt::format("; {} rounds them as TSPLIB does", spelled("round", "nearest"));
    }
    bool const may_be_degrees =
        std::ranges::all_of(positions_, [](Position const& at) { return abs(at[0]) <= 180 && abs(at[1]) <= 90; }) &&
        std::ranges::any_of(positions_, [](Position const& at) { return !at[0].is_integer(); });
    text_.notice(place_,
                 fmt::format("the costs are Euclidean distances in the unit of {}{}{}",
                             axes_ == Axes::space ? "x, y and z" : "x and y", rounding,
                             may_be_degrees ? R"(; if these are degrees, call the columns "lon" and "lat")" : ""));
    return rounded_distances(text_, place_, positions_, {}, options);
}

} // namespace routecert
