/// The tour search, steered by a dual of the LP.
#pragma once

#include "algorithms/result.hpp"

namespace routecert {

constexpr std::size_t candidates_per_vertex = 6;
/// Reduced costs that differ by no more than the rounding of weights count as ties, which are broken at random.
constexpr double tie_width = 64;
/// A cost that falls by this factor has shed a huge arc.
constexpr int huge_fall = 1 << 16;

long tour_steps(long n);

/// The cost of the cycle along `order`, or nothing if one of its arcs is absent.
std::optional<Rational> cycle_cost(CostGraph const& graph, std::vector<Vertex> const& order);

/// A Hamiltonian cycle of `graph` that is exactly cheaper than `order`, or else `order`, which may use absent arcs.
/// Candidates are the arcs with the lowest reduced costs under `dual`, which is feasible. The search ends
/// early at a cost of `enough`.
std::vector<Vertex> improve_tour(CostGraph const& graph, Dual const& dual, std::vector<Vertex> order,
                                 Rational const& enough, Run const& run);

} // namespace routecert
