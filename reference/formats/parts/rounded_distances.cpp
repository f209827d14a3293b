#include "formats/parts/rounded_distances.hpp"

#include "base/limits.hpp"
#include "base/lists.hpp"
#include "exact/arithmetic.hpp"
#include "formats/parts/exact_distances.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace routecert {

namespace {

constexpr int unrounded_decimals = 9;

/// The most decimals at which these positions stay within the limit on a coordinate.
int decimals_within_limit(std::span<Position const> positions)
{
    Rational largest;
    for (auto const& position : positions)
        for (auto const& coordinate : position)
            largest = std::max(largest, abs(coordinate));
    int decimals = limits::distance_decimals;
    while (decimals > 0 && largest * power(10, decimals) > limits::coordinate)
        --decimals;
    return decimals;
}

/// The rule that --round and --decimals put in place of the file's.
DistanceRule chosen_rule(Text& text, std::string_view place, std::span<Position const> positions, DistanceRule rule,
                         ReadOptions const& options)
{
    if (options.decimals && (*options.decimals < 0 || *options.decimals > limits::distance_decimals))
        text.fail(fmt::format("{} is {}, but must be from 0 to {}", spelled("decimals"), *options.decimals,
                              limits::distance_decimals));
    if (rule.scale != 1)
        text.notice(place, fmt::format("{} and {} replace the file's scale, so costs are in the unit of "
                                       "the distances, and not {} times that",
                                       spelled("round"), spelled("decimals"), rule.scale));
    rule.scale = 1;
    rule.adds_one = false;
    rule.round = options.round.value_or(rule.round);
    rule.decimals = options.decimals.value_or(0);
    if (rule.round != Round::unrounded)
        return rule;

    if (options.decimals)
        text.fail(fmt::format("{} takes no {}; to cut distances off there, give {}", spelled("round", "none"),
                              spelled("decimals"), spelled("round", "down")));
    // A double may lie above the true distance, and then the bound might too.
    rule.is_exact = is_norm(rule.formula.metric);
    rule.decimals = std::min(unrounded_decimals, decimals_within_limit(positions));
    text.notice(place, fmt::format("distances are rounded down at {} decimals, so the lower bound also holds for the "
                                   "true distances",
                                   rule.decimals));
    return rule;
}

DoublePosition nearest_position(Position const& at)
{
    return {nearest_double(at[0]), nearest_double(at[1]), nearest_double(at[2])};
}

/// The distance times `scale`, rounded to an integer.
double rounded_units(DistanceRule const& rule, DoublePosition const& from, DoublePosition const& to, double scale)
{
    if (rule.adds_one)
        return std::floor(scale * (rule.formula(from, to) + 1.0));
    double const length = rule.formula(from, to, scale);
    if (rule.round == Round::nearest)
        return std::floor(length + 0.5);
    return rule.round == Round::up ? std::ceil(length) : std::floor(length);
}

CostMatrix double_distances(Text const& text, std::string_view place, std::span<DoublePosition const> positions,
                            DistanceRule const& rule, std::int64_t denominator)
{
    constexpr double most_units = 9e18; // fits 64 bits
    double const scale = rule.scale * static_cast<double>(denominator);
    return symmetric_costs(static_cast<int>(positions.size()), [&](int from, int to) {
        double const units = rounded_units(rule, positions[from], positions[to], scale);
        if (!std::isfinite(units) || units < 0)
            text.fail(place,
                      "the formula gives no distance for two of the vertices, such as opposite points on the globe");
        if (units > most_units)
            text.fail(place,
                      "a distance has more than 18 digits, the limit; give a smaller SCALE or " + spelled("decimals"));
        return Rational(static_cast<std::int64_t>(units), denominator);
    });
}

/// Good tours go between neighbours. So we ask whether the steps to the nearest ones are off by a third or more.
bool rounding_erases(std::span<DoublePosition const> positions, DistanceRule const& rule, CostMatrix const& costs)
{
    constexpr int sample_size = 100;
    int const n = costs.size();
    double length = 0;
    double error = 0;
    for (int from = 0; from < n; from += 1 + n / sample_size) {
        std::optional<std::pair<double, int>> nearest;
        for (int to = 0; to < n; ++to)
            if (std::pair const step(rule.formula(positions[from], positions[to], rule.scale), to);
                positions[from] != positions[to] && (!nearest || step < *nearest))
                nearest = step;
        if (nearest) {
            length += nearest->first;
            error += std::abs(costs.at(from, nearest->second).approximate() - nearest->first);
        }
    }
    return length > 0 && 3 * error >= length;
}

void notice_latitudes(Text& text, std::string_view place, std::span<Position const> positions)
{
    auto const off = std::ranges::find_if(positions, [](Position const& position) { return abs(position[0]) > 90; });
    if (off != positions.end())
        text.notice(place, fmt::format("the latitude {} is off the globe, so the distances may mean nothing: are "
                                       "latitude and longitude swapped, or are these points in the plane?",
                                       (*off)[0].decimal()));
}

} // namespace

CostMatrix rounded_distances(Text& text, std::string_view place, std::span<Position const> positions, DistanceRule rule,
                             ReadOptions const& options)
{
    text.mark_distances();
    if (options.round || options.decimals)
        rule = chosen_rule(text, place, positions, rule, options);
    if (is_on_globe(rule.formula.metric))
        notice_latitudes(text, place, positions);
    auto const denominator = power(10, rule.decimals).to_int64().value();
    if (rule.is_exact && rule.decimals > decimals_within_limit(positions))
        text.fail(place, fmt::format("a coordinate is beyond {}, the limit at {} decimals; give fewer with {}",
                                     limits::coordinate / denominator, rule.decimals, spelled("decimals")));

    auto const doubles = mapped(positions, nearest_position);
    auto costs = rule.is_exact ? exact_distances(positions, rule.formula.metric, rule.round, denominator)
                               : double_distances(text, place, doubles, rule, denominator);
    if (rule.round != Round::unrounded && rounding_erases(doubles, rule, costs))
        text.notice(
            place,
            fmt::format("the points are so close that rounding has erased much of their distances; keep them with "
                        "{} or {}",
                        spelled("round", "none"), spelled("decimals")));
    return costs;
}

CostMatrix euc_2d_costs(std::span<Coordinates const> points)
{
    auto const doubles = mapped(points, [](Coordinates const& at) { return nearest_position({at.x, at.y}); });
    return symmetric_costs(static_cast<int>(doubles.size()), [&](int from, int to) {
        return static_cast<std::int64_t>(rounded_units({}, doubles[from], doubles[to], 1));
    });
}

} // namespace routecert
