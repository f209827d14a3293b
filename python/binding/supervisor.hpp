/// What ties a long run, which does not hold the GIL, to Python: the time limit, Ctrl-C and the progress callback.
#pragma once

#include "binding/values.hpp"
#include "routecert/solve.hpp"

#include <atomic>
#include <chrono>

namespace routecert::python {

/// Make and destroy it with the GIL, and call it without. A Python exception never unwinds through the solver: it
/// stops the run, and `rethrow` then raises it.
class Supervisor {
public:
    /// `progress` is None, or takes the fields of a Progress. The time counts from now.
    Supervisor(Options options, std::optional<Rational> const& seconds, py::object progress);

    /// With a `stop` and a `progress` that refer to this object.
    Options const& options() const { return options_; }

    /// Passes on each new stage, and within a stage a few reports a second.
    void report(Progress const& progress);
    void rethrow() const;

    /// Does `work` without the GIL. What Python raised comes before anything that the stop then made the work say.
    auto run(auto const& work) const
    {
        try {
            auto result = without_gil(work);
            rethrow();
            return result;
        } catch (Undecided const&) {
            rethrow();
            throw;
        }
    }

private:
    using Clock = std::chrono::steady_clock;

    bool should_stop();
    void call_python(std::function<void()> const& call);

    Options options_;
    double seconds_;
    py::object progress_;
    bool gets_signals_; ///< Python runs their handlers in its main thread only
    Clock::time_point start_ = Clock::now();
    Clock::time_point last_poll_ = start_;
    Clock::time_point last_report_ = start_;
    std::string stage_;
    std::exception_ptr error_;
    std::atomic<bool> has_failed_ = false;
};

} // namespace routecert::python
