/// Exact numbers as people write them, and short decimals that are still true bounds.
#pragma once

#include "routecert/rational.hpp"

namespace routecert {

/// "12", "15.4" or "2/3": a decimal if one of at most 24 places is exact, and else a fraction.
std::string exact_text(Rational const& value);

/// The whole number `scaled` ≥ 0, with a decimal point before its last `places` digits.
std::string with_point(Rational const& scaled, std::size_t places);

/// At most so many decimals are shown of a ratio, and in a table or a line of progress.
constexpr int short_places = 4;

/// For a cost or a ratio, such as "1.0261" or "1.5". Both checkers print a ratio in the same way.
std::string rounded_up(Rational const& value);
/// For a lower bound.
std::string rounded_down(Rational const& value);

} // namespace routecert
