/// routecert solve
#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/output.hpp"
#include "cli/output_file.hpp"
#include "cli/read_options.hpp"
#include "cli/search_options.hpp"
#include "cli/solution_rows.hpp"
#include "cli/verdict.hpp"
#include "cli/verified_solve.hpp"
#include "cli/whole_number.hpp"
#include "exact/wording.hpp"
#include "formats/json_solution.hpp"
#include "formats/write_solution.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>

namespace routecert::cli {

namespace {

/// The enumerator at the place of `name` in `names`.
template <class Choice>
Choice parse_choice(std::string_view what, std::string_view name, std::initializer_list<std::string_view> names)
{
    auto const* const found = std::find(names.begin(), names.end(), name);
    if (found == names.end())
        throw InputError(fmt::format("unknown {} {}{}", what, quoted_text(name), suggestion(name, names)));
    return static_cast<Choice>(found - names.begin());
}

Options options_of(Arguments const& arguments)
{
    auto options = search_options(arguments);
    options.paper = arguments.has("--paper");
    if (auto const engine = arguments.option("--engine"))
        options.engine = parse_choice<Engine>("engine", *engine, {"vygen", "traub-vygen"});
    if (auto const detail = arguments.option("--derivation"))
        options.derivation = parse_choice<Detail>("derivation", *detail, {"none", "summary", "full"});
    options.polish = !arguments.has("--no-polish");
    options.seed = whole_number(arguments, "--seed", options.seed);
    if (auto const epsilon = arguments.option("--epsilon")) {
        options.epsilon = parse_positive("--epsilon", *epsilon);
        if (options.engine ? options.engine != Engine::traub_vygen : !options.paper)
            tell("notice: --epsilon has no effect without --engine traub-vygen");
    }
    return options;
}

std::string summary(Instance const& instance, Options const& options, VerifiedAnswer const& result)
{
    return instance_rows(instance) +
           summary_row("mode", options.paper ? "paper (the algorithms as published)" : "default") +
           verified_rows(result.verdict) + solution_rows(instance, result.answer.solution);
}

std::string as_json(Instance const& instance, VerifiedAnswer const& result)
{
    JsonWriter json;
    write_verdict(json.begin_object(), result.verdict);
    json.member("stopped", result.answer.stopped).member("unpolished_cost", result.answer.unpolished_cost);
    write_walks(json.key("walks"), instance, result.answer.solution.walks);
    return json.end_object().finish();
}

Exit run(Arguments const& arguments)
{
    auto const& path = arguments.operand("FILE");
    auto const options = options_of(arguments);
    auto const read_options = read_options_of(arguments);
    auto const [files, output_is_taken] = open_outputs(arguments, {"--cert", "--solution"}, {path});

    auto const instance = load_instance(path, read_options);
    auto const format = solution_format(arguments.option("--solution").value_or(".json"), instance);
    auto const result = verified_solve(instance, options, input_name(path));
    tell_notices(result.answer.notices);
    if (auto const& certificate = files[0])
        certificate->write(result.answer.certificate);
    if (auto const& solution = files[1])
        solution->write(solution_text(instance, result.answer.solution, format));
    if (output_is_taken)
        write_all(STDERR_FILENO, summary(instance, options, result));
    else
        print(arguments.has("--json") ? as_json(instance, result) : summary(instance, options, result));
    if (!result.answer.stopped)
        return Exit::verified;
    tell(fmt::format("{}: {} ended the search before it proved {}; the solution and the bound are verified",
                     input_name(path), stop_cause(options.stop), options.optimal ? "optimality" : "the guarantee"));
    return Exit::undecided;
}

} // namespace

Command solve_command()
{
    return {
        "solve", "Find a solution and a lower bound, and verify both",
        with_read_parameters(
            {{"FILE", "", "The instance, or - for standard input"},
             {"--cert", "OUT", "Write the certificate to OUT, or to standard output for -"},
             {"--solution", "OUT", "Write the solution to OUT, as .tour, .sol or .json by its ending"},
             {"--json", "", "Print the result as one JSON object"},
             {"--paper", "", "Run the algorithms as published, on traub-vygen, in place of the stronger ones"},
             {"--engine", "NAME", "vygen (factor 15, the default) or traub-vygen (factor 22 + epsilon)"},
             {"--epsilon", "Q", "The epsilon of traub-vygen, such as 0.5 or 1/100 (default 1/10)"},
             {"--derivation", "LEVEL", "What the certificate records for the audit: none, summary (default) or full"},
             {"--no-polish", "", "Do not improve the solution by local search"},
             {"--optimal", "", "Branch and cut until the solution is proved optimal; Ctrl-C keeps the best so far"},
             {"--threads", "N", "Use at most N threads (default: all cores); the result is the same"},
             {"--seed", "N", "The seed of the local search (default 1)"},
             {"--time-limit", "SECONDS", "End a search over many LPs after this time, with the best answer so far"}}),
        "  routecert solve docs/examples/one-way-streets.atsp\n"
        "  routecert solve instance.json --cert proof.json\n"
        "  routecert solve docs/examples/one-way-streets.atsp --terminals 1,5,9\n"
        "  routecert solve instance.json --engine traub-vygen --epsilon 1/100 --json\n",
        run};
}

} // namespace routecert::cli
