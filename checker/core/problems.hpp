/// One function per problem. Each checks that the solution is feasible and the bound valid, and recomputes both.
#pragma once

#include "base/json.hpp"

namespace routecert::checker {

/// Some solution costs `cost`, and none costs less than `bound`.
struct Proved {
    Rational cost;
    Rational bound;
};

Proved check_atsp(Json instance, Json solution, Json bound);

} // namespace routecert::checker
