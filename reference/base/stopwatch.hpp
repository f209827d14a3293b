/// Where the time goes, for benchmarks. No result depends on it.
#pragma once

#include <array>
#include <chrono>

namespace routecert {

enum class Stage { other, lp_float, lp_exact, rounding, polishing, branching };

/// Charges the time during which it lives to a stage, less that of the stopwatches inside it.
/// Each thread has its own totals.
class Stopwatch {
public:
    explicit Stopwatch(Stage stage) : outer_(switch_to(stage)) {}
    Stopwatch(Stopwatch const&) = delete;
    ~Stopwatch() { switch_to(outer_); }

    static double seconds(Stage stage) { return totals_.at(static_cast<std::size_t>(stage)); }

private:
    using Clock = std::chrono::steady_clock;

    /// Returns the stage that was running.
    static Stage switch_to(Stage stage) noexcept
    {
        auto const now = Clock::now();
        auto const before = running_;
        totals_[static_cast<std::size_t>(before)] += std::chrono::duration<double>(now - since_).count();
        since_ = now;
        running_ = stage;
        return before;
    }

    static inline thread_local std::array<double, 6> totals_ = {};
    static inline thread_local Stage running_ = Stage::other;
    static inline thread_local Clock::time_point since_ = Clock::now();
    Stage outer_;
};

} // namespace routecert
