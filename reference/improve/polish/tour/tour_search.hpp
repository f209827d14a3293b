/// Local search for a Hamiltonian cycle that never reverses a segment, since that would change an asymmetric cost.
///
/// The move is the segment exchange A B C -> A C B, of which Or-opt is the case of a short B. Chains of exchanges go
/// on while their gain stays positive, as in Lin and Kernighan's method. The perturbation is A B C D -> A D C B.
#pragma once

#include "improve/polish/base/effort.hpp"
#include "improve/polish/base/task_weights.hpp"

namespace routecert {

/// For each tail, the few heads that a move may lead it to.
using Candidates = std::vector<std::vector<Vertex>>;

/// The lightest order met, which begins where `order` does. One step is a perturbation and the descent after it.
std::vector<Vertex> search_tour(WeightMatrix const& weights, Candidates const& candidates,
                                std::vector<Vertex> const& order, Effort const& effort, Random& random);
std::vector<Vertex> search_tour(TaskWeights const& weights, Candidates const& candidates,
                                std::vector<Vertex> const& order, Effort const& effort, Random& random);

} // namespace routecert
