#include "cli/progress.hpp"

#include "cli/output.hpp"

#include <fmt/core.h>
#include <unistd.h>

namespace routecert::cli {

namespace {

/// LPs times arcs, from which a run is worth announcing.
constexpr double long_run = 1e7;

} // namespace

ProgressDisplay::~ProgressDisplay()
{
    if (line_is_open_)
        write_all(STDERR_FILENO, "\n");
}

void ProgressDisplay::show(Progress const& progress)
{
    if (static_cast<double>(progress.total) * vertices_ * vertices_ <= long_run)
        return;
    if (progress.done == 0) {
        tell(
            fmt::format("the paper's algorithm needs {} LPs here, one for each of the {}; the default mode needs fewer",
                        progress.total, progress.stage));
        return;
    }
    bool const on_terminal = isatty(STDERR_FILENO) != 0;
    long const step = progress.done * (on_terminal ? 1000 : 10) / progress.total;
    if (step == shown_)
        return;
    shown_ = step;
    auto const line = fmt::format("{} of {} {} ({}%)", progress.done, progress.total, progress.stage,
                                  progress.done * 100 / progress.total);
    if (on_terminal)
        write_all(STDERR_FILENO, "\rroutecert: " + line); // never shorter than the line before
    else
        tell(line);
    line_is_open_ = on_terminal;
}

} // namespace routecert::cli
