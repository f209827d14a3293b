/// The program routecert: runs one command, and turns its errors into messages and exit codes.
#include "cli/commands/command_line.hpp"
#include "cli/commands/program.hpp"
#include "cli/io/output.hpp"
#include "cli/summaries/failure.hpp"
#include "cli/summaries/verdict.hpp"

#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <exception>

namespace routecert::cli {

namespace {

std::terminate_handler abort_with_cause = nullptr;

/// Whether the exception at hand, if any, is for want of memory.
bool memory_ran_out()
{
    try {
        if (auto const error = std::current_exception())
            std::rethrow_exception(error);
    } catch (std::bad_alloc const&) {
        return true;
    } catch (std::exception const& error) {
        return is_failure_to_start_thread(error);
    }
    return false;
}

/// Memory also runs out where nothing can catch that: in a destructor, in TBB's threads, or while it is being reported.
[[noreturn]] void end_uncaught()
{
    if (memory_ran_out()) {
        write_all(STDERR_FILENO, "routecert: there is not enough memory\n");
        std::_Exit(static_cast<int>(Exit::bad_input));
    }
    abort_with_cause();
    std::abort();
}

Exit run(int count, char const* const* words)
{
    auto const commands = all_commands();
    bool as_json = false;
    try {
        auto invocation = parse_command_line(commands, count, words);
        if (!invocation)
            return Exit::verified;
        as_json = invocation->arguments.has("--json");
        return invocation->run();
    } catch (std::exception const& error) {
        auto const [code, message] = failure_of(error);
        tell(message);
        if (as_json && standard_output_is_untouched())
            print(failure_json(verdict_of(code), message));
        return code;
    }
}

} // namespace

} // namespace routecert::cli

int main(int count, char** words)
{
    // A closed pipe or a full quota then fails the write, and does not end the program before it cleans up.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    routecert::cli::abort_with_cause = std::set_terminate(routecert::cli::end_uncaught);
    try {
        return static_cast<int>(routecert::cli::run(count, words));
    } catch (std::exception const& error) {
        routecert::cli::tell(routecert::cli::failure_of(error).message);
        return static_cast<int>(routecert::cli::Exit::bad_input);
    }
}
