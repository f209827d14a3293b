/// What the solver can take on, which for some problems is less than the readers accept (docs/solving.md).
/// Both functions take a valid instance, and are quick.
#pragma once

#include "routecert/solve.hpp"

namespace routecert {

/// Throws InputError if the run would need a table of distances between too many tasks.
void require_solvable_size(Instance const& instance, Options const& options);

/// For the user to read before a run that is within the limits, but takes gigabytes or very many large LPs.
std::optional<std::string> notice_of_size(Instance const& instance, Options const& options);

} // namespace routecert
