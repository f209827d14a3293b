/// COIN-OR CLP, as a guide: it proposes rows, columns and a basis, and nothing that it says is believed.
#pragma once

#include "lp/program.hpp"

#include <memory>
#include <span>

class ClpSimplex;

namespace routecert {

/// A floating-point copy of a LinearProgram that grows and shrinks, and solves again from its last basis.
class Guide {
public:
    Guide();
    ~Guide();

    void add_rows(std::vector<RowBound> const& bounds, std::vector<std::vector<Entry>> const& entries);
    void add_columns(std::vector<double> const& costs, std::vector<std::vector<Entry>> const& entries);
    void remove_rows(std::vector<int> const& rows);
    /// Adds to each cost a little that differs from column to column, so that few solutions tie.
    void tilt();
    /// Takes that off again.
    void level();
    bool is_tilted() const { return !level_costs_.empty(); }

    /// Whether CLP thinks that it reached an optimum. If it throws Stopped, dual() is the best guess so far.
    bool solve();

    /// Roughly the value with one more row, after a few dual pivots on a copy.
    double probe(RowBound bound, std::vector<Entry> const& entries) const;

    /// Of the last solve.
    int pivots() const;
    double value() const;
    std::span<double const> primal() const;
    std::span<double const> dual() const;
    Basis basis() const;

private:
    std::unique_ptr<ClpSimplex> model_;
    std::vector<double> level_costs_; // the true ones, while it is tilted
    bool solved_ = false;
    bool dual_feasible_ = true; // costs are >= 0, so the first basis is; new columns or costs end that
};

} // namespace routecert
