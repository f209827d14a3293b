/// Places where our machine-extracted copy of the paper fails if it is read literally, each with its repair.
/// Both outcomes are computed on a small instance, which docs/examples/readings/ also has as a file.
#pragma once

#include "tools/claims/finding.hpp"

#include <span>

namespace routecert {

struct LiteralReading {
    /// The two sides of each statement.
    struct Outcome {
        Sides literal;
        Sides repaired;
    };

    int point;             ///< its number in docs/verify-a-claim.md
    std::string_view file; ///< the name of the example
    std::string_view example;
    std::string_view literal;
    std::string_view repaired;
    void (Finding::*test)(Rational const& left, Rational const& right, Origin const& from);
    Outcome (*compute)(Instance const& instance);
};

std::span<LiteralReading const> readings();

/// For each reading, the finding of its literal statement and then that of its repaired one.
std::vector<Finding> test_readings();

} // namespace routecert
