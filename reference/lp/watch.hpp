/// Lets a caller far above an LP keep its duals, so that a stop at any later time leaves a bound.
#pragma once

#include "lp/repair.hpp"

#include <chrono>

namespace routecert {

/// While it lives, it watches the first LP that is begun through `watched` on this thread, unless a newer watch does.
class LpWatch {
public:
    /// Gets the optimum, or else some repaired duals at the stop; and the number of rounds so far.
    using Take = std::function<void(CutOptimum const&, long)>;

    /// With `shows_rounds`, it also gets the repaired dual of the first round,
    /// and of as many more as are cheap to have.
    LpWatch(Take take, bool shows_rounds);
    LpWatch(LpWatch const&) = delete;
    ~LpWatch();

    /// Follows the guide, and then calls `finish`. `plan_repair` must do for this LP what planned_repair does.
    static CutOptimum watched(Master& master, Separator const& separator,
                              std::function<Repair(Master&)> const& plan_repair,
                              std::function<CutOptimum()> const& finish);

private:
    using Clock = std::chrono::steady_clock;

    void take_repaired(Repair const& repair) const;

    Take take_;
    bool shows_rounds_;
    LpWatch* outer_;
    bool has_begun_ = false;
    long rounds_ = 0;
    Clock::time_point next_showing_ = Clock::now();
};

} // namespace routecert
