#include "lp/watch.hpp"

#include "base/stopping.hpp"
#include "lp/loop.hpp"

#include <utility>

namespace routecert {

namespace {

constexpr int pause_per_showing = 15; ///< in multiples of the time that its repair took

thread_local LpWatch* newest_lp_watch = nullptr;

} // namespace

LpWatch::LpWatch(Take take, bool shows_rounds)
    : take_(std::move(take)), shows_rounds_(shows_rounds), outer_(std::exchange(newest_lp_watch, this))
{
}

LpWatch::~LpWatch()
{
    newest_lp_watch = outer_;
}

CutOptimum LpWatch::watched(Master& master, Separator const& separator,
                            std::function<Repair(Master&)> const& plan_repair,
                            std::function<CutOptimum()> const& finish)
{
    auto* const watch = newest_lp_watch;
    if (watch == nullptr || std::exchange(watch->has_begun_, true)) {
        follow_guide(master, separator.guess);
        return finish();
    }
    auto const after_round = [&] {
        ++watch->rounds_;
        if (auto const start = Clock::now(); watch->shows_rounds_ && start >= watch->next_showing_) {
            watch->take_repaired(plan_repair(master));
            watch->next_showing_ = start + (1 + pause_per_showing) * (Clock::now() - start);
        }
        return true;
    };
    // After new cuts the dual may overprice so many arcs that its repair loses far more than the cuts have gained.
    Repair last_priced = [] { return std::nullopt; };
    try {
        follow_guide(master, separator.guess, after_round, [&] { last_priced = plan_repair(master); });
        auto optimum = finish();
        watch->take_(optimum, watch->rounds_);
        return optimum;
    } catch (Stopped const&) {
        StopScope const unhurried(nullptr);
        watch->take_repaired(last_priced);
        watch->take_repaired(plan_repair(master));
        throw;
    }
}

void LpWatch::take_repaired(Repair const& repair) const
{
    if (auto const dual = repair())
        take_(*dual, rounds_);
}

} // namespace routecert
