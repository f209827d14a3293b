/// routecert claims
#include "cli/command.hpp"
#include "cli/commands/safety_net.hpp"
#include "cli/io/input.hpp"
#include "cli/io/output.hpp"
#include "cli/summaries/findings_report.hpp"
#include "graph/digraph.hpp"
#include "tools/claims/readings.hpp"
#include "tools/claims/sample.hpp"

#include <fmt/core.h>

namespace routecert::cli {

namespace {

void survey_one(Survey& survey, Instance const& instance, std::string const& label)
{
    try {
        if (survey.examine(instance, label))
            tell(fmt::format("{}: a statement is refuted. This is a bug in routecert, or a false lemma. {}", label,
                             save_failure(instance)));
    } catch (InputError const& error) {
        throw InputError(label + ": " + error.what());
    } catch (NoSolution const& error) {
        throw NoSolution(label + ": " + error.what());
    } catch (Undecided const& error) {
        throw Undecided(label + ": " + error.what());
    }
}

void refuse(Arguments const& arguments, std::string const& option, std::string_view cause)
{
    if (arguments.has(option))
        throw InputError(fmt::format("{} {}", option, cause));
}

void examine_files(Survey& survey, Arguments const& arguments)
{
    for (auto const* const option : {"--count", "--seed"})
        refuse(arguments, option, "is for generated instances, so it cannot go with files");
    std::vector<Instance> instances; // all of them first, so that a bad file costs no waiting
    instances.reserve(arguments.rest.size());
    for (auto const& path : arguments.rest)
        instances.push_back(load_instance(path, arguments.options.reading));
    for (std::size_t i = 0; i < instances.size(); ++i)
        survey_one(survey, instances[i], input_name(arguments.rest[i]));
}

void examine_generated(Survey& survey, Arguments const& arguments)
{
    for (auto const* const row : options_of("read"))
        refuse(arguments, row->flag(), "says how to read files, but none is given");
    Random random(arguments.options.seed);
    for (auto const& draw : landmarks())
        survey_one(survey, draw.instance(), draw.label());
    for (int index = 0; index < arguments.options.count.value_or(300); ++index) {
        auto const draw = sample(index, random);
        try {
            survey_one(survey, draw.instance(), draw.label());
        } catch (Undecided const& error) {
            if (draw.variant != Variant::vehicles) // only the search for a packing may come back empty
                throw;
            tell(fmt::format("notice: {}", error.what()));
        }
    }
}

Exit run_claims(Arguments const& arguments)
{
    Survey survey;
    (arguments.rest.empty() ? examine_generated : examine_files)(survey, arguments);
    auto findings = survey.findings();
    append(findings, test_readings());
    print((arguments.has("--json") ? findings_json : findings_table)(findings, survey));
    auto code = Exit::verified;
    for (auto const& finding : findings)
        if (finding.is_alarm()) {
            tell(fmt::format("{} is refuted on {}: {}", finding.id, finding.origin.instance, finding.failure));
            code = Exit::contract_failed;
        }
    return code;
}

} // namespace

Command claims_command()
{
    return {"claims",
            "Test the paper's claims and every contract, and say how tight each is",
            {{"FILE...", "", "Instances to test, in place of generated ones"},
             {"--json", "", "Print the table as one JSON object"}},
            "  routecert claims\n"
            "  routecert claims docs/examples/one-way-streets.atsp --json\n",
            run_claims,
            true};
}

} // namespace routecert::cli
