/// Which rows of a growing list have been of no use for so long that they should go.
#pragma once

#include "graph/digraph.hpp"

namespace routecert {

/// New rows must join the list at its end, and leave it only through `erase`.
class RowAges {
public:
    explicit RowAges(int patience) : patience_(patience) {}

    /// Asks `is_idle` for each place in the list. Returns those that were idle at the last `patience` calls.
    std::vector<int> overdue(std::size_t rows, auto is_idle)
    {
        idle_for_.resize(rows);
        std::vector<int> places;
        for (int row = 0; row < std::ssize(idle_for_); ++row) {
            idle_for_[row] = is_idle(row) ? idle_for_[row] + 1 : 0;
            if (idle_for_[row] >= patience_)
                places.push_back(row);
        }
        return places;
    }

    /// The places must increase.
    template <class Row>
    void erase(std::vector<Row>& rows, std::vector<int> const& places)
    {
        idle_for_.resize(rows.size());
        auto const kept = difference(indices(rows.size()), places);
        idle_for_ = translate(kept, idle_for_);
        for (std::size_t row = 0; row < kept.size(); ++row)
            std::swap(rows[row], rows[kept[row]]);
        rows.resize(kept.size());
    }

private:
    int patience_;
    std::vector<int> idle_for_;
};

} // namespace routecert
