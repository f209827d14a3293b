#include "cli/io/progress.hpp"

#include "cli/io/output.hpp"
#include "exact/exact_text.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <system_error>
#include <thread>

namespace routecert::cli {

namespace {

/// LPs times arcs, from which a run is worth announcing.
constexpr double long_run = 1e7;

constexpr auto silence = std::chrono::milliseconds(500);
constexpr auto refresh = std::chrono::milliseconds(100);

std::string describe(Progress const& progress)
{
    auto text = std::string(progress.stage);
    if (progress.total > 0)
        text = fmt::format("{} of {} {} ({}%)", progress.done, progress.total, progress.stage,
                           progress.done * 100 / progress.total);
    else if (progress.done > 0)
        text += fmt::format(" ({})", progress.done);
    if (progress.lower_bound)
        text += ", bound " + rounded_down(*progress.lower_bound);
    if (progress.cost)
        text += ", cost " + rounded_up(*progress.cost);
    return text;
}

/// The widest line that does not wrap.
std::size_t terminal_width()
{
    return screen_of(STDERR_FILENO).value_or(Screen()).columns - 1;
}

} // namespace

/// It has a thread of its own, so that the time moves on during a step that reports nothing.
class ProgressDisplay::Line {
public:
    ~Line()
    {
        {
            std::lock_guard const lock(mutex_);
            finished_ = true;
        }
        wake_.notify_one();
        thread_.join();
        clear();
    }

    void set(Progress const& progress)
    {
        std::lock_guard const lock(mutex_);
        progress_ = progress;
    }

    void tell_above(std::string_view message)
    {
        std::lock_guard const lock(mutex_);
        clear();
        tell(message);
    }

private:
    void keep_drawing()
    {
        auto const start = std::chrono::steady_clock::now();
        std::unique_lock lock(mutex_);
        for (auto pause = silence; !wake_.wait_for(lock, pause, [&] { return finished_; }); pause = refresh) {
            std::chrono::duration<double> const time = std::chrono::steady_clock::now() - start;
            auto text = fmt::format("{:.1f} s: {}", time.count(), describe(progress_));
            text.resize(std::min(std::max(text.size(), width_), terminal_width()), ' ');
            width_ = text.size();
            write_all(STDERR_FILENO, '\r' + text);
        }
    }

    /// With spaces, which every terminal understands.
    void clear()
    {
        if (width_ > 0)
            write_all(STDERR_FILENO, '\r' + std::string(width_, ' ') + '\r');
        width_ = 0;
    }

    std::mutex mutex_;
    std::condition_variable wake_;
    bool finished_ = false;
    Progress progress_{.stage = "solving"};
    std::size_t width_ = 0; ///< of what is on the screen
    std::thread thread_{[this] { keep_drawing(); }};
};

ProgressDisplay::ProgressDisplay(int vertices, Options& options) : vertices_(vertices)
{
    try {
        line_ = isatty(STDERR_FILENO) != 0 ? std::make_unique<Line>() : nullptr;
    } catch (std::system_error const&) {
        line_ = nullptr; // there is no room for its thread, and the run does without
    }
    if (line_ || options.paper) // a bound for each report takes work
        options.progress = [this](Progress const& progress) { show(progress); };
}

ProgressDisplay::~ProgressDisplay() = default;

void ProgressDisplay::show(Progress const& progress)
{
    if (line_)
        line_->set(progress);
    if (static_cast<double>(progress.total) * vertices_ * vertices_ <= long_run)
        return;
    if (progress.done == 0) {
        auto const announcement =
            fmt::format("the paper's algorithm needs {} LPs here, one for each of the {}; the default mode needs fewer",
                        progress.total, progress.stage);
        line_ ? line_->tell_above(announcement) : tell(announcement);
    } else if (long const tenths = progress.done * 10 / progress.total; !line_ && tenths != tenths_) {
        tenths_ = tenths;
        tell(describe(progress));
    }
}

} // namespace routecert::cli
