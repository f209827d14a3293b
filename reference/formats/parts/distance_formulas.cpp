#include "formats/parts/distance_formulas.hpp"

#include "exact/arithmetic.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace routecert {

namespace {

/// In radians.
struct GlobePoint {
    double latitude;
    double longitude;
};

GlobePoint from_degrees(DoublePosition const& position)
{
    return {std::numbers::pi * (position[0] / 180.0), std::numbers::pi * (position[1] / 180.0)};
}

GlobePoint from_degrees_and_minutes(DoublePosition const& position, double pi)
{
    auto const radians = [&](double value) {
        double const degrees = std::trunc(value);
        // The fraction is minutes over 100, so 5/3 of it is degrees.
        return pi * (degrees + 5.0 * (value - degrees) / 3.0) / 180.0;
    };
    return {radians(position[0]), radians(position[1])};
}

/// The angle at the centre of the globe, by the law of cosines.
double angle_by_cosines(GlobePoint from, GlobePoint to)
{
    double const across = std::cos(from.longitude - to.longitude);
    double const twice_cosine =
        (1.0 + across) * std::cos(from.latitude - to.latitude) - (1.0 - across) * std::cos(from.latitude + to.latitude);
    return std::acos(std::clamp(0.5 * twice_cosine, -1.0, 1.0));
}

/// The same angle by its tangent, which stays accurate for points that are close.
double angle_by_tangent(GlobePoint from, GlobePoint to)
{
    double const across = from.longitude - to.longitude;
    double const half_sine = std::sin(across / 2.0);
    double const half_cosine = std::cos(across / 2.0);
    double const total = from.latitude + to.latitude;
    double const gap = from.latitude - to.latitude;
    double const east = std::cos(to.latitude) * std::sin(across);
    double const north = std::sin(total) * half_sine * half_sine - std::sin(gap) * half_cosine * half_cosine;
    double const cosine = std::cos(gap) * half_cosine * half_cosine - std::cos(total) * half_sine * half_sine;
    return std::atan2(std::sqrt(east * east + north * north), cosine);
}

/// Andoyer's method, from Meeus, "Astronomical Algorithms": the distance on a sphere, corrected for the flattening.
double ellipsoid_kilometres(GlobePoint from, GlobePoint to, double scale)
{
    constexpr double equator_radius = 6378.137;
    constexpr double flattening = 1 / 298.257;
    auto const haversine = [](double angle) { return std::sin(angle / 2) * std::sin(angle / 2); };
    double const total = haversine(from.latitude + to.latitude);
    double const gap = haversine(from.latitude - to.latitude);
    double const across = haversine(from.longitude - to.longitude);
    double const sine_squared = gap * (1 - across) + (1 - total) * across; // of half the angle at the centre
    double const cosine_squared = (1 - gap) * (1 - across) + total * across;
    if (sine_squared == 0)
        return 0;
    double const half_angle = std::atan(std::sqrt(sine_squared / cosine_squared));
    double const ratio = std::sqrt(sine_squared * cosine_squared) / half_angle;
    double const correction = (3 * ratio - 1) / 2 / cosine_squared * total * (1 - gap) -
                              (3 * ratio + 1) / 2 / sine_squared * (1 - total) * gap;
    return scale * (2 * half_angle * equator_radius) * (1 + flattening * correction);
}

} // namespace

bool is_on_globe(Metric metric)
{
    return metric == Metric::great_circle || metric == Metric::geo || metric == Metric::geom ||
           metric == Metric::geo_meeus || metric == Metric::geom_meeus;
}

double DistanceFormula::operator()(DoublePosition const& from, DoublePosition const& to, double scale) const
{
    constexpr double tsplib_pi = 3.141592;
    double const x = std::abs(from[0] - to[0]);
    double const y = std::abs(from[1] - to[1]);
    double const z = std::abs(from[2] - to[2]);
    auto const wrapped = [](double gap, double period) { return std::min(gap, std::abs(period - gap)); };
    auto const square = [](double value) { return value * value; };
    switch (metric) {
    case Metric::euclidean:
        return scale * std::sqrt(x * x + y * y + z * z);
    case Metric::pseudo_euclidean:
        return scale * std::sqrt((x * x + y * y) / 10.0);
    case Metric::manhattan:
        return scale * (x + y + z);
    case Metric::maximum:
        return scale * std::max({x, y, z});
    case Metric::torus:
        return scale * std::sqrt(square(wrapped(x, torus_size)) + square(wrapped(y, torus_size)) +
                                 square(wrapped(z, torus_size)));
    case Metric::xray1:
        return scale * 100 * std::max({wrapped(x, 360), y, z});
    case Metric::xray2:
        return scale * 100 * std::max({wrapped(x, 360) / 1.25, y / 1.5, z / 1.15});
    case Metric::great_circle:
        return scale * (6371009.0 * angle_by_tangent(from_degrees(from), from_degrees(to)));
    case Metric::geo:
        return scale * (6378.388 * angle_by_cosines(from_degrees_and_minutes(from, tsplib_pi),
                                                    from_degrees_and_minutes(to, tsplib_pi)));
    case Metric::geom:
        return scale * (6378388.0 * angle_by_tangent(from_degrees(from), from_degrees(to)));
    case Metric::geo_meeus:
        return ellipsoid_kilometres(from_degrees_and_minutes(from, std::numbers::pi),
                                    from_degrees_and_minutes(to, std::numbers::pi), scale);
    case Metric::geom_meeus:
        break;
    }
    return 1000 * ellipsoid_kilometres(from_degrees(from), from_degrees(to), scale);
}

bool is_symmetric(CostMatrix const& costs)
{
    for (int from = 0; from < costs.size(); ++from)
        for (int to = 0; to < from; ++to)
            if (costs.at(from, to) != costs.at(to, from))
                return false;
    return true;
}

double nearest_double(Rational const& value)
{
    double const guess = value.approximate();
    if (value.to_int64() || !std::isnormal(guess))
        return guess;
    // Converting an integer rounds correctly. It gets about 60 bits, and is made odd if any bit was cut off.
    int const shift = 60 - std::ilogb(guess);
    auto const shifted = shift >= 0 ? abs(value) * power(2, shift) : abs(value) / power(2, -shift);
    auto const bits = shifted.floor().to_int64().value() | (shifted.is_integer() ? 0 : 1);
    return std::copysign(std::ldexp(static_cast<double>(bits), -shift), guess);
}

} // namespace routecert
