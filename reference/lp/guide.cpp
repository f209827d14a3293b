#include "lp/guide.hpp"

#include "base/stopping.hpp"
#include "lp/pricing.hpp"

#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>

#include <algorithm>
#include <functional>
#include <new>

namespace routecert {

namespace {

constexpr int probe_pivots = 40;
constexpr double greatest_tilt = 1; // a hundredth of a typical cost, and well above CLP's own perturbation

struct Packed {
    explicit Packed(std::vector<std::vector<Entry>> const& lines)
    {
        for (auto const& line : lines) {
            for (auto const [index, coefficient] : line) {
                indices.push_back(index);
                values.push_back(coefficient);
            }
            starts.push_back(static_cast<CoinBigIndex>(indices.size()));
        }
    }

    std::vector<CoinBigIndex> starts = {0};
    std::vector<int> indices;
    std::vector<double> values;
};

/// CLP frees an array before it allocates the next one. So a model that ran out of memory is abandoned, since its
/// destructor would free that array again.
void change_model(std::unique_ptr<ClpSimplex>& model, std::function<void()> const& change)
{
    try {
        change();
    } catch (std::bad_alloc const&) {
        std::ignore = model.release();
        throw;
    }
}

/// Has CLP return after the pivot at which a checkpoint would throw.
class StopBetweenPivots : public ClpEventHandler {
public:
    int event(Event which) override
    {
        constexpr int go_on = -1;
        return which == endOfIteration && is_stop_pending() ? 0 : go_on;
    }

    ClpEventHandler* clone() const override { return new StopBetweenPivots(*this); }
};

} // namespace

Guide::Guide() : model_(std::make_unique<ClpSimplex>())
{
    model_->setLogLevel(0);
    model_->scaling(0); // the coefficients are near 1 already
    model_->setPerturbation(50);
    StopBetweenPivots const handler;
    model_->passInEventHandler(&handler);
}

Guide::~Guide() = default;

void Guide::add_rows(std::vector<RowBound> const& bounds, std::vector<std::vector<Entry>> const& entries)
{
    if (bounds.empty())
        return;
    std::vector<double> lower;
    std::vector<double> upper;
    for (auto const& bound : bounds) {
        lower.push_back(bound.need);
        upper.push_back(bound.equation ? bound.need : COIN_DBL_MAX);
    }
    Packed const packed(entries);
    change_model(model_, [&] {
        model_->addRows(static_cast<int>(bounds.size()), lower.data(), upper.data(), packed.starts.data(),
                        packed.indices.data(), packed.values.data());
    });
}

void Guide::add_columns(std::vector<double> const& costs, std::vector<std::vector<Entry>> const& entries)
{
    if (costs.empty())
        return;
    Packed const packed(entries);
    change_model(model_, [&] {
        model_->addColumns(static_cast<int>(costs.size()), nullptr, nullptr, costs.data(), packed.starts.data(),
                           packed.indices.data(), packed.values.data());
    });
    dual_feasible_ = !solved_;
}

void Guide::remove_rows(std::vector<int> const& rows)
{
    if (!rows.empty())
        change_model(model_, [&] { model_->deleteRows(static_cast<int>(rows.size()), rows.data()); });
}

void Guide::tilt()
{
    level_costs_.assign(model_->objective(), model_->objective() + model_->numberColumns());
    for (int column = 0; column < std::ssize(level_costs_); ++column)
        model_->setObjectiveCoefficient(column, level_costs_[column] + greatest_tilt * scatter(column));
    dual_feasible_ = !solved_;
}

void Guide::level()
{
    for (int column = 0; column < std::ssize(level_costs_); ++column)
        model_->setObjectiveCoefficient(column, level_costs_[column]);
    level_costs_.clear();
    dual_feasible_ = !solved_;
}

bool Guide::solve()
{
    checkpoint();
    std::vector const last_dual(dual().begin(), dual().end());
    model_->setMaximumIterations(100 * (model_->numberRows() + 100)); // a guide that is lost should give up
    change_model(model_, [&] {
        if (dual_feasible_)
            model_->dual();
        else
            model_->primal();
        if (!model_->isProvenOptimal() && !is_stop_pending()) {
            model_->allSlackBasis(true);
            model_->primal();
        }
    });
    if (!model_->isProvenOptimal() && is_stop_pending()) {
        if (!dual_feasible_) // on its way, the primal method has duals that mean little
            std::copy(last_dual.begin(), last_dual.end(), model_->dualRowSolution());
        throw Stopped();
    }
    dual_feasible_ = solved_ = true;
    return model_->isProvenOptimal();
}

double Guide::probe(RowBound bound, std::vector<Entry> const& entries) const
{
    auto copy = std::make_unique<ClpSimplex>(*model_);
    Packed const packed({entries});
    change_model(copy, [&] {
        copy->addRow(static_cast<int>(entries.size()), packed.indices.data(), packed.values.data(), bound.need);
        copy->setMaximumIterations(probe_pivots);
        copy->dual();
    });
    return copy->objectiveValue();
}

int Guide::pivots() const
{
    return model_->numberIterations();
}

double Guide::value() const
{
    return model_->objectiveValue();
}

std::span<double const> Guide::primal() const
{
    return {model_->primalColumnSolution(), static_cast<std::size_t>(model_->numberColumns())};
}

std::span<double const> Guide::dual() const
{
    return {model_->dualRowSolution(), static_cast<std::size_t>(model_->numberRows())};
}

Basis Guide::basis() const
{
    Basis result;
    for (int column = 0; column < model_->numberColumns(); ++column)
        result.columns.push_back(model_->getColumnStatus(column) == ClpSimplex::basic);
    for (int row = 0; row < model_->numberRows(); ++row)
        result.slacks.push_back(model_->getRowStatus(row) == ClpSimplex::basic);
    return result;
}

} // namespace routecert
