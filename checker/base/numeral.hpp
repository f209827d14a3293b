/// Reads the spelling of a number exactly.
#pragma once

#include "base/json.hpp"

namespace routecert::checker {

/// An integer, a decimal with an optional exponent, or p/q. `place` is for messages.
Rational read_numeral(std::string_view spelling, Json place);

} // namespace routecert::checker
