/// Proofs of optimality for ATSP, Steiner cycle and directed rural postman: branch and cut on the Hamiltonian cycles
/// of their tasks. The bound is the tree, with an exact dual at each leaf, rounded up to a multiple of the costs' unit.
/// See proofs-notes/branch-and-cut.md.
#pragma once

#include "improve/polish/base/aim.hpp"

namespace routecert {

/// Throws InputError unless the instance is of one of these problems.
void require_provable(Instance const& instance);

/// Raises the bound and lowers the cost of `result` until the aim is met, the stop comes or the tree is full.
/// Throws NoSolution if there was none and the tree proves that there is none.
void prove_optimal(Result& result, Aim const& aim, Run const& run);

} // namespace routecert
