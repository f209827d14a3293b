/// How a run ends early. A search that always has an answer asks `should_stop`, and returns what it has. Any other
/// long loop passes a checkpoint, which throws to the nearest caller that can do without its result.
///
/// Once the stop has been *heeded* in either way, checkpoints let everything pass, so that the answer can be finished.
#pragma once

#include <atomic>
#include <functional>
#include <thread>

namespace routecert {

/// It never leaves the solver.
struct Stopped {};

/// The stop of one run. Only the thread that made it calls `is_wanted`, and never again once that has said yes.
class StopRequest {
public:
    explicit StopRequest(std::function<bool()> is_wanted) : is_wanted_(std::move(is_wanted)) {}

    bool has_come();
    bool heed();
    bool is_heeded() const { return is_heeded_; }

private:
    std::function<bool()> is_wanted_;
    std::thread::id owner_ = std::this_thread::get_id();
    std::atomic<bool> has_come_ = false;
    std::atomic<bool> is_heeded_ = false;
};

/// While it lives, the questions of this thread go to `request`, which may be null. parallel_for passes it on.
class StopScope {
public:
    explicit StopScope(StopRequest* request);
    StopScope(StopScope const&) = delete;
    ~StopScope();

    static StopRequest* current();

private:
    StopRequest* before_;
};

/// Whether the stop has come. If so, the caller takes on to end its work.
bool should_stop();

/// Whether a checkpoint would throw.
bool is_stop_pending();

inline void checkpoint()
{
    if (is_stop_pending())
        throw Stopped();
}

/// Does `work`, unless the stop is heeded already. False if it is, or if a checkpoint ends the work, which heeds it.
bool completes(std::function<void()> const& work);

} // namespace routecert
