/// routecert solve
#include "algorithms/atsp/laminar/engines.hpp"
#include "base/lookup.hpp"
#include "cli/command.hpp"
#include "cli/commands/solve_jobs.hpp"
#include "cli/commands/solve_table.hpp"
#include "cli/commands/verified_solve.hpp"
#include "cli/io/input.hpp"
#include "cli/io/output.hpp"
#include "cli/options/numbers.hpp"
#include "cli/options/read_options.hpp"
#include "cli/options/search_options.hpp"
#include "cli/summaries/failure.hpp"
#include "cli/summaries/solution_rows.hpp"
#include "cli/summaries/tight_hint.hpp"
#include "cli/summaries/verdict.hpp"
#include "formats/instances/json_instance.hpp"
#include "formats/solutions/json_solution.hpp"
#include "formats/solutions/write_solution.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>

namespace routecert::cli {

namespace {

/// The enumerator at the place of `name` in `names`.
template <class Choice>
Choice parse_choice(std::string_view what, std::string_view name, std::initializer_list<std::string_view> names)
{
    return static_cast<Choice>(place_of(name, names, fmt::format("unknown {}", what)));
}

Options options_of(Arguments const& arguments)
{
    auto options = search_options(arguments);
    options.paper = arguments.has("--paper");
    if (auto const engine = arguments.option("--engine"))
        options.engine = static_cast<Engine>(place_of(*engine, engine_names, "unknown engine"));
    if (auto const detail = arguments.option("--derivation"))
        options.derivation = parse_choice<Detail>("derivation", *detail, {"none", "summary", "full"});
    options.polish = !arguments.has("--no-polish");
    options.seed = whole_number(arguments, "--seed", options.seed);
    if (auto const epsilon = given_positive(arguments, "--epsilon")) {
        options.epsilon = *epsilon;
        if (options.engine ? options.engine != Engine::traub_vygen : !options.paper)
            tell("notice: --epsilon has no effect without --engine traub-vygen");
    }
    return options;
}

struct Solved {
    Instance instance;
    VerifiedAnswer result;
};

/// Reads, solves, verifies and writes the output files.
Solved carry_out(SolveJob const& job, Options const& options, Aim const& aim, ReadOptions const& read_options)
{
    auto instance = load_instance(job.path, read_options);
    auto const format = solution_format(job.solution_path, instance);
    stop_on_interrupt();
    auto result = verified_solve(instance, options, aim, input_name(job.path));
    if (auto const& certificate = job.outputs.files[0])
        certificate->write(result.answer.certificate);
    if (auto const& solution = job.outputs.files[1])
        solution->write(solution_text(instance, result.answer.solution, format));
    return {std::move(instance), std::move(result)};
}

/// As it should be written to `descriptor`.
std::string summary(Solved const& solved, Arguments const& arguments, Options const& options, int descriptor)
{
    auto const head =
        instance_rows(solved.instance) +
        summary_row("mode", options.paper ? "paper (as published, but with nine repairs and a reconstructed engine)"
                                          : "default") +
        verified_rows(solved.result.verdict) + tight_bound_hint(solved.instance, solved.result.answer, arguments);
    return head + solution_rows(solved.instance, solved.result.answer.solution, head, screen_of(descriptor));
}

/// Adds to an open object.
void write_answer(JsonWriter& json, Solved const& solved)
{
    auto const& [answer, verdict] = solved.result;
    write_verdict(json, verdict);
    json.member("stopped", answer.stopped).member("unpolished_cost", answer.unpolished_cost);
    if (auto const& ends = solved.instance.ends)
        write_ends(json, *ends);
    write_walks(json.key("walks"), solved.instance, answer.solution.walks);
}

Exit solve_one(SolveJob const& job, Arguments const& arguments, Options const& options, ReadOptions const& read_options)
{
    auto const solved = carry_out(job, options, aim_of(arguments), read_options);
    tell_notices(solved.result.answer.notices);
    if (job.outputs.take_standard_output) {
        write_all(STDERR_FILENO, summary(solved, arguments, options, STDERR_FILENO));
    } else if (arguments.has("--json")) {
        JsonWriter json;
        write_answer(json.begin_object(), solved);
        print(json.end_object().finish());
    } else {
        print(summary(solved, arguments, options, STDOUT_FILENO));
    }
    return exit_of(solved.result.answer);
}

Exit solve_each(std::span<SolveJob const> jobs, Arguments const& arguments, Options options,
                ReadOptions const& read_options)
{
    bool const as_table = !arguments.has("--json");
    SolveTable const table(arguments.rest);
    if (as_table)
        print(table.heading());
    JsonWriter json;
    json.begin_object().key("results").begin_array();
    auto worst = Exit::verified;
    for (auto const& job : jobs) {
        json.break_line().begin_object().member("file", job.path);
        std::string row;
        try {
            if (was_interrupted())
                throw Undecided(input_name(job.path) + ": not started, after an interrupt");
            options.stop = search_options(arguments).stop; // each file has the whole time limit
            auto const solved = carry_out(job, options, aim_of(arguments), read_options);
            for (auto const& notice : solved.result.answer.notices)
                tell(fmt::format("notice: {}: {}", input_name(job.path), notice));
            worst = std::max(worst, exit_of(solved.result.answer));
            row = table.row(job.path, solved.instance, solved.result);
            write_answer(json, solved);
        } catch (std::exception const& error) {
            auto const [code, message] = failure_of(error);
            tell(message);
            worst = std::max(worst, code);
            row = table.row(job.path, verdict_of(code));
            write_failure(json, verdict_of(code), message);
        }
        json.end_object();
        if (as_table)
            print(row);
    }
    if (!as_table)
        print(json.end_array().break_line().member("verdict", verdict_of(worst)).end_object().finish());
    return worst;
}

Exit run_solve(Arguments const& arguments)
{
    auto const options = options_of(arguments);
    auto const read_options = read_options_of(arguments);
    auto const jobs = solve_jobs(arguments);
    return jobs.size() == 1 ? solve_one(jobs.front(), arguments, options, read_options)
                            : solve_each(jobs, arguments, options, read_options);
}

} // namespace

Command solve_command()
{
    return {
        "solve", "Find a solution and a lower bound, and verify both",
        with_read_parameters(
            {{"FILE...", "", "The instance, or - for standard input; several give a table"},
             {"--cert", "OUT", "Write the certificate to OUT, or to standard output for -; {} stands for FILE's name"},
             {"--solution", "OUT",
              "Write the solution to OUT, as .tour, .sol or .json by its ending; {} as for --cert"},
             {"--json", "", "Print the result as one JSON object"},
             {"--paper", "",
              "Run the algorithms as published, but with nine repairs; their engine, traub-vygen, was reconstructed "
              "without Traub and Vygen's text"},
             {"--engine", "vygen|traub-vygen|hajiaghayi-yun",
              "vygen (factor 15, the default), traub-vygen (factor 22 + epsilon) or hajiaghayi-yun (factor 62/5)"},
             {"--epsilon", "Q", "The epsilon of traub-vygen, such as 0.5 or 1/100 (default 1/10)"},
             {"--derivation", "none|summary|full", "What the certificate records for the audit (default summary)"},
             {"--no-polish", "", "Do not improve the solution by local search"},
             {"--bound", "plain|tight",
              "tight adds stronger bounds for vehicle and arc routing, and writes routecert/2; --gap and --vehicles "
              "turn it on"},
             {"--gap", "Q", "Stop once the certified ratio is at most 1 + Q, such as 0.05 or 5%"},
             {"--effort", "X", "Scale the work of polishing and of the tight bound by X (default 1)"},
             {"--optimal", "", "Branch and cut until the solution is proved optimal"},
             {"--threads", "N", "Use at most N threads (default: all cores); the result is the same"},
             {"--seed", "N", "The seed of the local search (default 1)"},
             {"--time-limit", "SECONDS", "End the run after this time with the best answer so far, as Ctrl-C does"}}),
        "  routecert solve docs/examples/one-way-streets.atsp\n"
        "  routecert solve instance.json --cert proof.json\n"
        "  routecert solve docs/examples/deliveries.vrp --gap 2%\n"
        "  routecert solve *.atsp --cert 'proofs/{}.json'\n"
        "  routecert solve docs/examples/one-way-streets.atsp --terminals 1,5,9\n"
        "  routecert solve instance.json --engine traub-vygen --epsilon 1/100 --json\n",
        run_solve};
}

} // namespace routecert::cli
