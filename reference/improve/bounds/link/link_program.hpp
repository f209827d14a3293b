/// The LP that guides the link dual. Its variables z are the crossings of each link beyond the one that a task needs:
///
///     min c·z:   z(δ(U)) ≥ need(U) − R(U) for the cuts so far,   and each vertex is left as often as it is entered
#pragma once

#include "improve/bounds/link/link_bound.hpp"
#include "improve/bounds/link/link_graph.hpp"
#include "lp/link_model.hpp"

#include <deque>
#include <map>

namespace routecert {

struct RepairedLinkDual {
    LinkBound bound;
    std::vector<Ticks> slacks; ///< of each link; none is negative
};

class LinkProgram {
public:
    explicit LinkProgram(LinkGraph const& graph);

    Master& master() { return master_; }
    Ticks cost_in_ticks(int link) const { return model_.costs_in_ticks()[link]; }
    /// The steps of work that the last solve took.
    long work();

    /// z, for both directions of each link together.
    std::vector<double> crossings(Point<double> const& point) const;
    /// An exactly feasible dual, from any numbers in place of the guide's.
    RepairedLinkDual repaired(std::span<double const> dual) const;

    /// The caller must add these to the master.
    std::vector<CutRow> rows_for(std::vector<LinkCut> cuts);
    /// The latest cuts whose rows the master has dropped.
    std::deque<LinkCut> const& retired();

private:
    LinkModel make_model();

    LinkGraph const& graph_;
    std::vector<std::vector<int>> moves_along_; // per link, whose own number is that of its first move
    LinkModel model_;
    Master master_;
    std::map<int, LinkCut> in_use_; // by the label of the row
    int next_label_;
    std::deque<LinkCut> retired_;
};

} // namespace routecert
