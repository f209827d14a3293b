/// The way from an instance to a result, for callers that want the ledger too.
#pragma once

#include "improve/polish/base/aim.hpp"

namespace routecert {

Result run_solver(Instance const& instance, Options const& options, Ledger& ledger, Aim const& aim = {});

/// Throws Undecided if the result has no solution.
Answer answer_of(Result const& result, Instance const& instance, Options const& options, Aim const& aim);

/// As the public solve.
Answer solve(Instance const& instance, Options const& options, Ledger& ledger, Aim const& aim = {});

} // namespace routecert
