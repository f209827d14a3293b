/// The distances of TSPLIB and LKH. Their owners define them in double precision, so here floating point is the
/// specification: the order of the operations decides a tie, and must stay as it is.
#pragma once

#include "routecert/instance.hpp"

#include <array>

namespace routecert {

/// In the plane, the third coordinate is 0. On the globe, the first two are latitude and longitude.
using Position = std::array<Rational, 3>;
using DoublePosition = std::array<double, 3>;

enum class Metric {
    euclidean,
    pseudo_euclidean, ///< the Euclidean norm divided by √10
    manhattan,
    maximum,
    torus,        ///< Euclidean, where each axis wraps around
    xray1,        ///< the time that the slowest of three motors needs
    xray2,        ///< the same for motors of different speeds
    great_circle, ///< metres on a sphere of the earth's mean radius, from degrees
    geo,          ///< kilometres on TSPLIB's sphere, from degrees.minutes
    geom,         ///< metres on that sphere, from degrees
    geo_meeus,    ///< kilometres on the ellipsoid, from degrees.minutes
    geom_meeus,   ///< metres on the ellipsoid, from degrees
};

bool is_on_globe(Metric metric);

struct DistanceFormula {
    Metric metric = Metric::euclidean;
    double torus_size = 1e6;

    /// The distance times `scale`, not yet rounded.
    double operator()(DoublePosition const& from, DoublePosition const& to, double scale = 1) const;
};

/// What a program gets that reads the number as a double. Rational::approximate may be off by one place.
double nearest_double(Rational const& value);

bool is_symmetric(CostMatrix const& costs);

CostMatrix symmetric_costs(int n, auto const& cost_between)
{
    CostMatrix costs(n);
    for (int from = 0; from < n; ++from) {
        for (int to = from + 1; to < n; ++to) {
            costs.set(from, to, cost_between(from, to));
            costs.set(to, from, costs.at(from, to));
        }
    }
    return costs;
}

} // namespace routecert
