/// A cut LP on the links of a network. Its variables are *moves*: steps along a link, and ways to serve a two-way task.
///
///     min c·z:   z and the one-way tasks together are balanced,   the ways of each two-way task add up to at least 1,
///                and the moves that a cut counts meet its need
///
/// The rows of balance have needs here. So all variables are extra ones, and the master's own graph has no arcs.
#pragma once

#include "lp/master.hpp"

#include <cstdint>

namespace routecert {

/// An amount of cost, in multiples of LinkModel::tick.
using Ticks = std::int64_t;

struct LinkMove {
    Vertex from;
    Vertex to;
    int task = none; ///< that it serves
};

/// No move costs less than its rise in the potentials plus the tolls of the cuts that count it.
struct MoveDual {
    std::vector<Ticks> potentials;
    std::vector<std::pair<CutRow const*, Ticks>> tolls; ///< positive; the rows are the master's
    std::vector<Ticks> slacks;                          ///< of each move
};

/// Row v is the balance of vertex v, and has the label v. The caller labels its cuts from `vertex_count` on.
class LinkModel : public CutModel {
public:
    /// `costs` are those of the links. Where all links are two-way, an LP may do without balance.
    LinkModel(int vertex_count, std::span<Rational const> costs, bool is_balanced = true);

    int add_move(LinkMove const& move, Rational const& cost);
    void add_one_way_task(Vertex from, Vertex to);
    /// Its ways lead across in either direction, and with `may_turn_back` also from each end to itself.
    void add_two_way_task(LinkMove const& across, Rational const& cost, bool may_turn_back);

    std::vector<LinkMove> const& moves() const { return moves_; }
    /// A power of two, about 2^-27 of a typical cost.
    Rational const& tick() const { return tick_; }
    /// Rounded down and capped, so a dual that fits these fits the true costs.
    std::vector<Ticks> const& costs_in_ticks() const { return ticks_; }

    /// The model must be complete, and outlive it.
    Master master() const { return {no_arcs_, *this}; }
    /// From any numbers in place of the guide's dual. A dual that is nearly feasible loses little.
    MoveDual repaired(Master const& master, std::span<double const> dual) const;

private:
    bool is_balanced_;
    CostGraph no_arcs_;
    std::vector<LinkMove> moves_;
    std::vector<std::vector<int>> moves_from_; // per vertex
    Rational tick_;
    std::vector<Ticks> ticks_;
};

} // namespace routecert
