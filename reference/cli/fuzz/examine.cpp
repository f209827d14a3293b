#include "cli/fuzz/examine.hpp"

#include "algorithms/atsp/laminar/engines.hpp"
#include "base/wording.hpp"
#include "cli/fuzz/child.hpp"
#include "cli/fuzz/folder.hpp"
#include "cli/fuzz/shell_words.hpp"
#include "cli/io/output.hpp"
#include "routecert/certify.hpp"
#include "routecert/formats.hpp"
#include "solver/solver.hpp"
#include "tools/fuzz/climb.hpp"
#include "tools/fuzz/shrink.hpp"
#include "tools/verdict/checked_verdict.hpp"

#include <fmt/core.h>

namespace routecert::cli {

namespace {

using namespace fuzz;

Ending run_program(Settings const& settings, std::string const& file_name, std::string const& content)
{
    ScratchFolder const scratch;
    auto const path = scratch.write(file_name, content);
    auto ending = run_child(command_words(settings.against, path), settings.timeout.approximate());
    // The folder has another name each time, and results are to repeat.
    ending.output = replaced(ending.output, scratch.path() + '/', "");
    ending.errors = replaced(ending.errors, scratch.path() + '/', "");
    return ending;
}

Answer solve_until_interrupted(Instance const& instance, Options options, Ledger& ledger)
{
    options.stop = is_interrupted;
    return solve(instance, options, ledger);
}

std::string replay_script(Settings const& settings, Case const& drawn)
{
    std::string flags;
    if (settings.against.empty())
        flags = fmt::format("--seed {}", drawn.seed);
    else
        flags = fmt::format("--against {} --input-format {} --timeout {}", shell_quoted(settings.against),
                            settings.tsplib ? "tsplib" : "json", settings.timeout.str());
    if (settings.tsplib && shape_of(settings) != Shape::directed)
        flags += " --family " + settings.family;
    if (drawn.engine)
        flags += fmt::format(" --engine {}", engine_name(*drawn.engine));
    if (settings.claim)
        flags += " --claim " + settings.claim->str();
    if (settings.count_from)
        flags += fmt::format(" --count-from {}", *settings.count_from);
    if (!settings.contract.empty())
        flags += " --contract " + settings.contract;
    return "# Run this with sh, from the working directory of the campaign.\n"
           "exec \"${ROUTECERT:-routecert}\" fuzz --replay \"$(dirname -- \"$0\")/instance.json\" \\\n    " +
           flags + '\n';
}

/// A finding about our own solver may well break this too, and is then stored without it.
std::optional<std::string> best_certificate(Instance const& instance)
{
    try {
        auto const best = best_known(instance);
        if (!best)
            return std::nullopt;
        auto const answer = certify(instance, *best).answer;
        checked_verdict(answer);
        return answer.certificate;
    } catch (std::exception const& error) {
        tell(std::string("notice: a finding has no better.json: ") + error.what());
        return std::nullopt;
    }
}

} // namespace

Test test_for(Settings const& settings, std::uint64_t seed)
{
    return [&settings, seed](Instance const& instance) {
        throw_if_interrupted();
        auto trial = settings.against.empty()
                         ? own_trial(instance, settings, seed, solve_until_interrupted)
                         : program_trial(instance, settings, std::bind_front(run_program, std::cref(settings)));
        throw_if_interrupted();
        return trial;
    };
}

Specimen examine(Settings const& settings, Case const& drawn)
{
    auto const test = test_for(settings, drawn.seed);
    Specimen specimen{instance_of(settings, drawn)};
    specimen.trial = test(specimen.instance);
    if (settings.steps == 0) {
        specimen.trial.score.reset();
        return specimen;
    }
    Rules const rules(specimen.instance, settings.min_n, shape_of(settings));
    Random random(drawn.seed + 1U);
    return climb(std::move(specimen), rules, test, settings.steps, random);
}

Files finding_files(Settings const& settings, Record const& record, Specimen const& original)
{
    bool const reproduced = Record{record.drawn, original.trial}.group() == record.group();
    bool interrupted = false;
    Test const until_interrupted = [&, test = test_for(settings, record.drawn.seed)](Instance const& edited) {
        try {
            return test(edited);
        } catch (Interrupted const&) {
            interrupted = true;
            return Trial{Trial::Outcome::skipped};
        }
    };
    auto const [instance, trial] =
        reproduced ? shrink(original, until_interrupted, settings.min_n, shape_of(settings), settings.variant == "all")
                   : original;
    auto const& shown = reproduced ? trial : record.trial;
    Note const note{record.drawn.index, instance.n, shown.message, shown.failed() ? std::nullopt : shown.score,
                    reproduced,         interrupted};
    Files files = {{"finding.json", note_json(note, record.group())},
                   {"instance.json", to_json(instance)},
                   {"original.json", to_json(original.instance)},
                   {"output.txt", trial.output},
                   {"errors.txt", trial.errors},
                   {"replay.sh", replay_script(settings, record.drawn)},
                   input_file(instance, settings)};
    if (auto const certificate = best_certificate(instance))
        files["better.json"] = *certificate;
    return files;
}

} // namespace routecert::cli
