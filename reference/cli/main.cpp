/// The program routecert: runs one command, and turns its errors into messages and exit codes.
#include "cli/command_line.hpp"
#include "cli/output.hpp"
#include "cli/verdict.hpp"
#include "routecert/errors.hpp"

#include <csignal>

namespace routecert::cli {

namespace {

Exit run(int count, char const* const* words)
{
    std::vector const commands = {solve_command(),   certify_command(),  check_command(), claims_command(),
                                  convert_command(), generate_command(), fuzz_command()};
    bool as_json = false;
    auto const fail = [&](Exit code, std::string_view verdict, std::string const& message) {
        tell(message);
        if (as_json && standard_output_is_untouched())
            print(failure_json(verdict, message));
        return code;
    };
    try {
        auto const invocation = parse_command_line(commands, count, words);
        if (!invocation)
            return Exit::verified;
        as_json = invocation->arguments.has("--json");
        return invocation->command->run(invocation->arguments);
    } catch (InputError const& error) {
        return fail(Exit::bad_input, "malformed", error.what());
    } catch (std::bad_alloc const&) {
        return fail(Exit::bad_input, "malformed", "there is not enough memory");
    } catch (NoSolution const& error) {
        return fail(Exit::no_solution, "infeasible", error.what());
    } catch (Undecided const& error) {
        return fail(Exit::undecided, "undecided", error.what());
    } catch (std::exception const& error) {
        return fail(Exit::contract_failed, "failed", error.what());
    }
}

} // namespace

} // namespace routecert::cli

int main(int count, char** words)
{
    // A closed pipe or a full quota then fails the write, which is reported and cleaned up like any other failure.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        return static_cast<int>(routecert::cli::run(count, words));
    } catch (std::exception const& error) {
        routecert::cli::tell(error.what());
        return static_cast<int>(routecert::cli::Exit::bad_input);
    }
}
