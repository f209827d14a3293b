#include "cli/options/search_options.hpp"

#include <atomic>
#include <chrono>
#include <csignal>
#include <utility>

namespace routecert::cli {

namespace {

std::atomic<bool> interrupt_seen = false;

std::function<bool()> stop_signal(std::optional<Rational> const& limit)
{
    using Clock = std::chrono::steady_clock;
    return [seconds = limit ? limit->approximate() : HUGE_VAL, start = Clock::now()] {
        return interrupt_seen || std::chrono::duration<double>(Clock::now() - start).count() >= seconds;
    };
}

} // namespace

Options search_options(Arguments const& arguments)
{
    auto options = arguments.options.search;
    options.stop = stop_signal(arguments.options.time_limit);
    if (options.optimal)
        stop_on_interrupt();
    return options;
}

Aim aim_of(Arguments const& arguments)
{
    return {.plain = arguments.option("--bound") == "plain",
            .name_of_stop = [] { return interrupt_seen ? "an interrupt" : "the time limit"; }};
}

void stop_on_interrupt()
{
    static bool is_set_up = false; // a second call must not undo the reset that the first signal made
    if (std::exchange(is_set_up, true))
        return;
    struct sigaction action = {};
    action.sa_handler = [](int) { interrupt_seen = true; };
    action.sa_flags = SA_RESETHAND | SA_RESTART;
    for (int const signal : {SIGINT, SIGTERM})
        if (struct sigaction before = {}; sigaction(signal, nullptr, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(signal, &action, nullptr);
}

bool was_interrupted()
{
    return interrupt_seen;
}

} // namespace routecert::cli
