/// The way from an instance to a result, for callers that want the ledger too.
#pragma once

#include "improve/polish/base/aim.hpp"

namespace routecert {

Result run_solver(Instance const& instance, Options const& options, Ledger& ledger, Aim const& aim = {});

/// Nothing unless the options have a gap, and the cost is not within it.
std::optional<std::string> notice_of_missed_gap(Rational const& cost, Rational const& bound, Options const& options);

/// As the public solve.
Answer solve(Instance const& instance, Options const& options, Ledger& ledger, Aim const& aim = {});

} // namespace routecert
