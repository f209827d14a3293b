/// The LP that guides the link dual. Its variables z are the crossings of each link beyond the one that a task needs:
///
///     min c·z:   z(δ(U)) ≥ need(U) − R(U) for the cuts so far,   and each vertex is left as often as it is entered
#pragma once

#include "improve/bounds/link/link_repair.hpp"
#include "lp/guide.hpp"

#include <deque>

namespace routecert {

/// By how much `crossings` fall short of a cut's need.
double shortfall(LinkCut const& cut, std::vector<double> const& crossings);

class LinkProgram {
public:
    /// A row goes once it has been slack for `patience` rounds.
    LinkProgram(LinkGraph const& graph, int patience);

    void add(std::vector<SharedLinkCut> const& cuts);
    /// Whether CLP thinks that it reached an optimum. Adds its work to `steps`.
    bool solve(long& steps);

    /// z, for both directions of each link together.
    std::vector<double> const& crossings() const { return crossings_; }
    LinkPrices<double> const& prices() const { return prices_; }
    /// The latest cuts that were rows once.
    std::deque<SharedLinkCut> const& retired() const { return retired_; }

private:
    struct CutInUse {
        SharedLinkCut cut;
        int slack_rounds = 0;
    };

    void add_link_columns();
    void read_solution();
    void retire_slack_rows();

    LinkGraph const& graph_;
    int patience_;
    int balance_rows_ = 0;          // they come first; if all links are two-way, they would add nothing
    std::vector<int> first_column_; // a link's columns end where those of the next begin
    Guide guide_;
    std::vector<CutInUse> rows_;
    std::deque<SharedLinkCut> retired_;
    double value_at_retirement_ = 0;
    std::vector<double> crossings_;
    LinkPrices<double> prices_;
};

} // namespace routecert
