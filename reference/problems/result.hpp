/// What solving a problem yields: all that goes into a certificate.
#pragma once

#include "atsp/atsp.hpp"

namespace routecert {

struct Bound {
    Rational value;
    CutDual dual;
};

struct Guarantee {
    Connector connector;
    Rational factor;
};

struct Result {
    Solution solution;
    Bound bound;
    std::optional<Guarantee> guarantee;
    std::vector<std::string> notices;
};

} // namespace routecert
