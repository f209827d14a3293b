#include "lp/simplex.hpp"

#include "base/lists.hpp"
#include "base/stopping.hpp"
#include "exact/arithmetic.hpp"
#include "lp/factorization.hpp"
#include "routecert/errors.hpp"

#include <algorithm>

namespace routecert {

namespace {

constexpr int refactor_after = 30;
/// After so many pivots without progress, Bland's rule chooses until there is some. That rules out cycling.
constexpr int patience = 100;

/// The variables are the columns, then one slack per row: A·x − slack = need. An equation's slack is fixed at 0.
class Simplex {
public:
    Simplex(LinearProgram const& program, Basis const& start)
        : program_(program), rows_(static_cast<int>(program.rows.size())),
          columns_(static_cast<int>(program.columns.size())), factors_(0, {})
    {
        for (int row = 0; row < rows_; ++row)
            slack_columns_.push_back({{row, -1}});
        for (int column = 0; column < std::ssize(start.columns); ++column)
            if (start.columns[column])
                basic_.push_back(column);
        for (int row = 0; row < std::ssize(start.slacks); ++row)
            if (start.slacks[row])
                basic_.push_back(columns_ + row);
        factorize();
    }

    Optimum run()
    {
        // Raising the costs of attractive columns makes any basis dual feasible, and the dual method then makes it
        // primal feasible. The primal method goes on from there with the true costs.
        price();
        if (leaving_by_infeasibility() >= 0) {
            for (auto& reduced : reduced_)
                reduced = std::max(reduced, Rational(0));
            while (dual_step()) {
            }
            price();
        }
        for (stalled_ = 0; primal_step();)
            price();
        return optimum();
    }

private:
    std::vector<Entry> const& entries(int variable) const
    {
        return variable < columns_ ? program_.columns[variable].entries : slack_columns_[variable - columns_];
    }
    Rational cost(int variable) const { return variable < columns_ ? program_.columns[variable].cost : 0; }
    bool is_fixed(int variable) const { return variable >= columns_ && program_.rows[variable - columns_].equation; }
    bool by_bland() const { return stalled_ > patience; }

    /// Drops dependent columns from the basis, and fills it up with slacks.
    void factorize()
    {
        factors_ = Factorization(rows_, mapped(basic_, [&](int variable) { return &entries(variable); }));
        auto const& kept = factors_.pivot_columns();
        if (std::ssize(basic_) != rows_ || std::count(kept.begin(), kept.end(), -1) > 0) {
            std::vector<int> repaired(rows_);
            for (int row = 0; row < rows_; ++row)
                repaired[row] = kept[row] < 0 ? columns_ + row : basic_[kept[row]];
            basic_ = std::move(repaired);
            return factorize();
        }
        auto needs = mapped(program_.rows, [](RowBound const& row) { return Rational(row.need); });
        value_ = factors_.solve(std::move(needs));
    }

    /// weights·A for all variables. The weights are scaled to integers first, which saves a gcd per entry.
    std::vector<Rational> combine_rows(std::vector<Rational> weights) const
    {
        auto const scale = common_denominator(weights);
        for (auto& weight : weights)
            weight *= scale;
        std::vector<Rational> result(columns_ + rows_);
        for (int variable = 0; variable < columns_ + rows_; ++variable) {
            for (auto const [row, coefficient] : entries(variable))
                if (weights[row] != 0)
                    result[variable] += coefficient == 1 ? weights[row] : coefficient * weights[row];
            if (scale != 1 && result[variable] != 0)
                result[variable] /= scale;
        }
        return result;
    }

    void price()
    {
        dual_ = factors_.solve_transposed(mapped(basic_, [&](int variable) -> Rational { return cost(variable); }));
        reduced_ = combine_rows(dual_);
        for (int variable = 0; variable < columns_ + rows_; ++variable)
            reduced_[variable] = cost(variable) - reduced_[variable];
    }

    std::vector<Rational> direction_of(int entering) const
    {
        std::vector<Rational> column(rows_);
        for (auto const [row, coefficient] : entries(entering))
            column[row] = coefficient;
        return factors_.solve(std::move(column));
    }

    void pivot(int entering, int place, std::vector<Rational> const& direction, bool progress)
    {
        checkpoint();
        auto const step = value_[place] / direction[place];
        for (int i = 0; i < rows_ && step != 0; ++i)
            if (direction[i] != 0)
                value_[i] -= step * direction[i];
        value_[place] = step;
        basic_[place] = entering;
        factors_.replace(place, direction);
        if (factors_.replacements() >= refactor_after)
            factorize();
        stalled_ = progress ? 0 : stalled_ + 1;
        ++pivots_;
    }

    int leaving_by_infeasibility() const
    {
        int best = -1;
        for (int i = 0; i < rows_; ++i)
            if ((value_[i] < 0 || (value_[i] > 0 && is_fixed(basic_[i]))) &&
                (best < 0 || (by_bland() ? basic_[i] < basic_[best] : abs(value_[i]) > abs(value_[best]))))
                best = i;
        return best;
    }

    bool dual_step()
    {
        int const place = leaving_by_infeasibility();
        if (place < 0)
            return false;
        std::vector<Rational> unit(rows_);
        unit[place] = value_[place].sign();
        auto const help = combine_rows(factors_.solve_transposed(std::move(unit))); // > 0: brings the value nearer to 0
        int entering = -1;
        Rational step;
        for (int variable = 0; variable < columns_ + rows_; ++variable)
            if (help[variable] > 0 && !is_fixed(variable))
                if (auto ratio = reduced_[variable] / help[variable]; entering < 0 || ratio < step) {
                    entering = variable;
                    step = std::move(ratio);
                }
        if (entering < 0)
            throw ContractFailure("program-feasible", "the linear program is infeasible");
        for (int variable = 0; variable < columns_ + rows_ && step != 0; ++variable)
            if (help[variable] != 0)
                reduced_[variable] -= step * help[variable];
        pivot(entering, place, direction_of(entering), step != 0);
        return true;
    }

    bool primal_step()
    {
        int entering = -1;
        for (int variable = 0; variable < columns_ + rows_; ++variable)
            if (reduced_[variable] < 0 && !is_fixed(variable) &&
                (entering < 0 || (!by_bland() && reduced_[variable] < reduced_[entering])))
                entering = variable;
        if (entering < 0)
            return false;
        auto const direction = direction_of(entering);
        int place = -1;
        Rational step;
        for (int i = 0; i < rows_; ++i)
            if (direction[i] > 0 || (direction[i] < 0 && is_fixed(basic_[i])))
                if (auto ratio = value_[i] / direction[i];
                    place < 0 || ratio < step || (ratio == step && basic_[i] < basic_[place])) {
                    place = i;
                    step = std::move(ratio);
                }
        if (place < 0)
            throw ContractFailure("program-bounded", "the linear program is unbounded");
        pivot(entering, place, direction, step != 0);
        return true;
    }

    Optimum optimum() const
    {
        Optimum result{
            std::vector<Rational>(columns_), dual_, {std::vector<bool>(columns_), std::vector<bool>(rows_)}, pivots_};
        for (int i = 0; i < rows_; ++i)
            if (basic_[i] < columns_) {
                result.primal[basic_[i]] = value_[i];
                result.basis.columns[basic_[i]] = true;
            } else {
                result.basis.slacks[basic_[i] - columns_] = true;
            }
        return result;
    }

    LinearProgram const& program_;
    int rows_;
    int columns_;
    std::vector<std::vector<Entry>> slack_columns_;
    std::vector<int> basic_; // the variable at each place of the basis
    Factorization factors_;
    std::vector<Rational> value_, dual_, reduced_; // per place, per row, per variable
    int stalled_ = 0;
    long pivots_ = 0;
};

} // namespace

Optimum simplex(LinearProgram const& program, Basis const& start)
{
    return Simplex(program, start).run();
}

} // namespace routecert
