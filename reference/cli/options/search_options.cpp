#include "cli/options/search_options.hpp"

#include "base/lookup.hpp"
#include "cli/options/numbers.hpp"

#include <fmt/core.h>

#include <array>
#include <atomic>
#include <chrono>
#include <csignal>
#include <utility>

namespace routecert::cli {

namespace {

std::atomic<bool> interrupt_seen = false;

std::function<bool()> stop_signal(std::optional<double> seconds)
{
    using Clock = std::chrono::steady_clock;
    return [seconds, start = Clock::now()] {
        return interrupt_seen || (seconds && std::chrono::duration<double>(Clock::now() - start).count() >= *seconds);
    };
}

/// "0.05", "1/20" or "5%".
Rational parse_gap(std::string_view text)
{
    try {
        bool const in_percent = text.ends_with('%');
        auto gap = in_percent ? Rational::parse(text.substr(0, text.size() - 1)) / 100 : Rational::parse(text);
        if (gap < 0)
            throw InputError(quoted_text(text) + " is negative");
        return gap;
    } catch (InputError const& error) {
        throw InputError(fmt::format("--gap: {}; write it as 0.05 or 5%", error.what()));
    }
}

} // namespace

Options search_options(Arguments const& arguments)
{
    Options options{.optimal = arguments.has("--optimal"), .threads = whole_number(arguments, "--threads", 0)};
    if (auto const name = arguments.option("--bound"))
        options.tight = place_of(*name, std::array<std::string_view, 2>{"plain", "tight"}, "unknown bound") == 1;
    if (auto const text = arguments.option("--gap"))
        options.gap = parse_gap(*text);
    options.effort = given_positive(arguments, "--effort").value_or(options.effort);
    std::optional<double> seconds;
    if (auto const limit = given_positive(arguments, "--time-limit"))
        seconds = limit->approximate();
    options.stop = stop_signal(seconds);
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
