/// Lets a caller far above an LP keep its duals, so that a stop at any later time leaves a bound.
#pragma once

#include "lp/master.hpp"

#include <chrono>

namespace routecert {

/// While it lives, it watches the first LP that solve_cut_lp begins on this thread, unless a newer watch does.
class LpWatch {
public:
    /// Gets the optimum, or else the repaired dual at the stop; and the number of rounds so far.
    using Take = std::function<void(CutOptimum const&, long)>;

    /// With `shows_rounds`, it also gets the repaired dual of the first round,
    /// and of as many more as are cheap to have.
    LpWatch(Take take, bool shows_rounds);
    LpWatch(LpWatch const&) = delete;
    ~LpWatch();

    /// Calls `solve` with the function to call after each round.
    static CutOptimum watched(Master& master, std::function<CutOptimum(std::function<void()> const&)> const& solve);
    /// For an optimum that was found without solve_cut_lp.
    static void show_optimum(CutOptimum const& optimum);

private:
    using Clock = std::chrono::steady_clock;

    void after_round(Master& master);
    void take_repaired(Master& master) const;

    Take take_;
    bool shows_rounds_;
    LpWatch* outer_;
    bool has_begun_ = false;
    long rounds_ = 0;
    Clock::time_point next_showing_ = Clock::now();
};

} // namespace routecert
