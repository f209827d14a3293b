#include "cli/verified_solve.hpp"

#include "cli/output_file.hpp"
#include "cli/progress.hpp"
#include "exact/wording.hpp"
#include "lab/checked_verdict.hpp"
#include "routecert/formats.hpp"

#include <fmt/core.h>

#include <cstdlib>

namespace routecert::cli {

namespace {

Answer solve_with_progress(Instance const& instance, Options options)
{
    ProgressDisplay display(instance.n);
    if (options.paper)
        options.progress = [&](Progress const& progress) { display.show(progress); };
    return solve(instance, options);
}

} // namespace

std::string save_failure(Instance const& instance)
{
    auto const text = to_json(instance);
    auto const name = fmt::format("routecert-failure-{:016x}.json", std::hash<std::string>()(text));
    auto const* const temporary = std::getenv("TMPDIR");
    std::string cause;
    for (auto const& path : {name, fmt::format("{}/{}", temporary != nullptr ? temporary : "/tmp", name)}) {
        try {
            OutputFile(path).write(text);
            return "The instance is saved as " + printable(path) + "; please report it, with the options you used.";
        } catch (InputError const& error) {
            cause = error.what();
        }
    }
    return "The instance could not be saved: " + cause;
}

VerifiedAnswer verified_solve(Instance const& instance, Options const& options, std::string const& file_name)
{
    try {
        auto answer = solve_with_progress(instance, options);
        auto verdict = checked_verdict(answer);
        return {std::move(answer), std::move(verdict)};
    } catch (InputError const& error) {
        throw InputError(file_name + ": " + error.what());
    } catch (NoSolution const& error) {
        throw NoSolution(file_name + ": " + error.what());
    } catch (Undecided const& error) {
        throw Undecided(file_name + ": " + error.what());
    } catch (std::bad_alloc const&) {
        throw;
    } catch (std::exception const& error) {
        throw std::logic_error(fmt::format("{}: {}\nThis is a bug in routecert, or a false lemma. {}", file_name,
                                           error.what(), save_failure(instance)));
    }
}

} // namespace routecert::cli
