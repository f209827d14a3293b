/// Exact numbers as decimals. All rounding is done in rationals.
#pragma once

#include "routecert/rational.hpp"

namespace routecert::report {

/// A bound goes down and a cost or ratio goes up, so that what is shown stays true.
enum class Round { down, up };

/// With exactly `places` decimals.
std::string fixed(Rational const& value, int places, Round direction);

/// Exact if `places` decimals suffice. Otherwise "≈ " comes first, and a large value gets fewer and a tiny one more.
std::string brief(Rational const& value, Round direction, int places = 3);

/// Such as "12.5%" or "≈ 33.4%". It is 0% if the whole is 0.
std::string percent(Rational const& part, Rational const& whole);

/// From 0 to 100, for drawing only.
double drawn_share(Rational const& part, Rational const& whole);

} // namespace routecert::report
