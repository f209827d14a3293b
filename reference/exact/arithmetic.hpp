/// Small operations on rationals and lists of them.
#pragma once

#include "routecert/rational.hpp"

#include <span>
#include <vector>

namespace routecert {

inline Rational abs(Rational const& value)
{
    return value < 0 ? -value : value;
}

/// The least multiple of `unit` that is at least `value`.
inline Rational round_up(Rational const& value, Rational const& unit)
{
    return (value / unit).ceil() * unit;
}

Rational power(Rational base, int exponent);

/// The greatest one that is at most `amount`, which must be positive.
Rational power_of_two_below(Rational const& amount);

Rational sum(std::span<Rational const> values);

/// The least positive integer that turns every value into an integer.
Rational common_denominator(std::span<Rational const> values);

/// Values times a common factor, as machine integers.
struct ScaledIntegers {
    Rational factor;
    std::vector<std::int64_t> values;
};

/// Nothing if a scaled value would exceed `limit` in size: the caller then stays with rationals.
std::optional<ScaledIntegers> scale_to_integers(std::span<Rational const> values, std::int64_t limit);

} // namespace routecert
