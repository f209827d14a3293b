/// routecert fuzz
#include "base/wording.hpp"
#include "cli/fuzz/child.hpp"
#include "cli/fuzz/merge.hpp"
#include "cli/fuzz/plan_options.hpp"
#include "cli/fuzz/run.hpp"
#include "cli/fuzz/shell_words.hpp"
#include "cli/io/input.hpp"
#include "cli/io/output.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace routecert::cli {

namespace {

void allow_only(Arguments const& arguments, std::string const& mode, std::vector<std::string_view> const& others)
{
    for (auto const& [name, value] : arguments.values)
        if (name != mode && name != "--json" && std::ranges::count(others, name) == 0)
            throw InputError(fmt::format("{} does not go with {}", name, mode));
}

Exit report(Arguments const& arguments, Summary const& summary)
{
    print(arguments.has("--json") ? summary.json() : summary.text());
    return summary.exit();
}

Exit merge(Arguments const& arguments)
{
    allow_only(arguments, "--merge", {"DIR...", "--out"});
    if (arguments.rest.empty())
        throw InputError("--merge needs the folders of the shards");
    return report(arguments, merge_shards(arguments.rest, arguments.option("--out")));
}

Exit replay(Arguments const& arguments)
{
    allow_only(arguments, "--replay",
               {"--against", "--claim", "--input-format", "--count-from", "--timeout", "--hamiltonian", "--seed",
                "--contract", "--family", "--engine"});
    auto const settings = plan_of(arguments).settings;
    auto const instance = load_instance(arguments.operand("--replay"), {.hamiltonian = settings.hamiltonian});
    catch_interrupts();
    try {
        return report_trial(test_for(settings, settings.seed)(instance), instance.problem, arguments.has("--json"));
    } catch (Interrupted const&) {
        throw Undecided("interrupted");
    }
}

Exit campaign(Arguments const& arguments)
{
    auto const plan = plan_of(arguments);
    auto const out = arguments.option("--out");
    catch_interrupts();
    auto const path = out ? *out : fresh_folder();
    ResultsWriter writer(path, plan);
    auto const& results = writer.results();
    if (results.tally.cases > 0)
        tell(fmt::format("notice: {} already has {} of {} cases, which are not run again", printable(path),
                         results.tally.cases, plan.size()));
    try {
        run_campaign(writer, arguments.options.search.threads);
    } catch (InputError const&) {
        // Such as a misspelt command, which must not claim the folder.
        if (results.tally.cases == 0)
            writer.abandon();
        throw;
    }
    auto summary = summary_of(results);
    if (!results.is_finished()) {
        tell("interrupted; to resume, run the same command with --out " + printable(shell_quoted(path)));
    } else if (!out && plan.shards == 1 && summary.entries.empty() && summary.exit() == Exit::verified) {
        writer.abandon();
        summary.folder.clear();
    }
    return report(arguments, summary);
}

Exit run_fuzz(Arguments const& arguments)
{
    if (arguments.option("--out") == "" || arguments.option("--out") == "-")
        throw InputError("--out needs the name of a folder");
    if (arguments.has("--merge"))
        return merge(arguments);
    if (!arguments.rest.empty())
        throw InputError("one argument too many: " + quoted_text(arguments.rest.front()) +
                         "; put the command of --against in quotes, and name folders only with --merge");
    return arguments.has("--replay") ? replay(arguments) : campaign(arguments);
}

} // namespace

Command fuzz_command()
{
    return {"fuzz",
            "Test a solver on random instances, and shrink what fails",
            {{"DIR...", "", "With --merge: the folders of the shards"},
             {"--maximize", "", "Search from each case for the highest cost / optimum"},
             {"--out", "DIR", "Keep the results in DIR, and resume what is there"},
             {"--shard", "I/N", "Run every Nth case only, for I from 1 to N"},
             {"--merge", "", "Join the shards DIR..., into --out if that is given"},
             {"--replay", "FILE", "Test this one instance"},
             {"--json", "", "Print the result as one JSON object"}},
            "  routecert fuzz --problem atsp --against './my_solver {}' --claim 3/2\n"
            "  routecert fuzz --variant all\n",
            run_fuzz};
}

} // namespace routecert::cli
