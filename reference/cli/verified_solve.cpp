#include "cli/verified_solve.hpp"

#include "cli/output_file.hpp"
#include "cli/progress.hpp"
#include "exact/wording.hpp"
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

checker::Verdict verify(Answer const& answer)
{
    auto verdict = checker::check(answer.certificate);
    if (verdict.rule.starts_with("limit-") || verdict.rule == "out-of-memory")
        throw InputError(fmt::format("the certificate cannot be checked ({}): {}", verdict.rule, verdict.message));
    if (verdict.outcome != checker::Outcome::verified)
        throw ContractFailure("certificate-verified", fmt::format("rule {}: {}", verdict.rule, verdict.message));
    if (verdict.cost != answer.solution.cost.str() || verdict.lower_bound != answer.lower_bound.str())
        throw ContractFailure("certificate-matches", "the certificate has another cost or bound than the answer");
    return verdict;
}

/// Saves to the working directory or, failing that, to the temporary one. Returns a sentence that says where.
std::string save(Instance const& instance)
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

} // namespace

VerifiedAnswer verified_solve(Instance const& instance, Options const& options, std::string const& file_name)
{
    try {
        auto answer = solve_with_progress(instance, options);
        auto verdict = verify(answer);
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
                                           error.what(), save(instance)));
    }
}

} // namespace routecert::cli
