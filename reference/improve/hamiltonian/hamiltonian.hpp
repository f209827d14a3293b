/// ATSP and CVRP without revisits, on input that breaks the triangle inequality. No algorithm has a factor there, and
/// with absent arcs even finding a solution is NP-hard. The bound has degree equations. The solution starts as the
/// first visits of the guaranteed walk, and local search improves it.
/// See proofs-notes/hamiltonian.md.
#pragma once

#include "improve/polish/base/aim.hpp"

namespace routecert {

/// Whether the algorithms' factors hold: with revisits, or on a complete graph with the triangle inequality.
bool has_guarantee(Run const& run);

/// Result::has_solution is false if the search found none. Throws NoSolution only with a proof.
Result hamiltonian_result(Aim const& aim, Run const& run);

/// The error for an ATSP that `proof` shows to have no solution without revisits.
NoSolution no_hamiltonian_solution(Instance const& instance, std::string const& proof);

} // namespace routecert
