/// routecert solve
#include "cli/command.hpp"
#include "cli/commands/safety_net.hpp"
#include "cli/commands/solve_jobs.hpp"
#include "cli/io/input.hpp"
#include "cli/io/output.hpp"
#include "cli/options/search_options.hpp"
#include "cli/summaries/failure.hpp"
#include "cli/summaries/solution_rows.hpp"
#include "cli/summaries/verdict.hpp"
#include "exact/exact_text.hpp"
#include "formats/instances/json_instance.hpp"
#include "formats/solutions/write_solution.hpp"
#include "improve/bounds/tighten.hpp"
#include "solver/solver.hpp"
#include "tools/verdict/checked_verdict.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>

namespace routecert::cli {

namespace {

/// The summary's row that names `--bound tight`, if the ratio is poor and that flag is neither on nor useless.
std::string tight_bound_hint(Instance const& instance, Answer const& answer, Arguments const& arguments)
{
    Rational const poor_ratio(102, 100);
    bool const is_chosen = arguments.has("--bound") || arguments.has("--gap") || instance.vehicles;
    if (is_chosen || answer.solution.cost <= poor_ratio * answer.lower_bound || !has_tight_duals(instance))
        return "";
    return summary_row("hint", "--bound tight searches for a higher lower bound, and so a lower ratio");
}

struct Solved {
    Instance instance;
    Answer answer;
    checker::Verdict verdict;
};

/// Reads, solves, verifies and writes the output files.
Solved carry_out(SolveJob const& job, Arguments const& arguments, Options const& options)
{
    Solved solved{load_instance(job.path, arguments.options.reading)};
    auto const& instance = solved.instance;
    auto& answer = solved.answer;
    auto const format = solution_format(job.solution_path, instance);
    with_safety_net(instance, options, input_name(job.path), [&](Options const& watched, ProgressDisplay& display) {
        Ledger ledger;
        answer = solve(instance, watched, ledger, aim_of(arguments));
        display.show({"checking", 0, 0, answer.lower_bound, answer.solution.cost});
        solved.verdict = checked_verdict(answer);
    });
    if (auto const& certificate = job.outputs.files[0])
        certificate->write(answer.certificate);
    if (auto const& solution = job.outputs.files[1])
        solution->write(solution_text(instance, answer.solution, format));
    return solved;
}

/// As it should be written to `descriptor`.
std::string summary(Solved const& solved, Arguments const& arguments, Options const& options, int descriptor)
{
    auto const head =
        instance_rows(solved.instance) +
        summary_row("mode", options.paper ? "paper (as published, but with nine repairs and a reconstructed engine)"
                                          : "default") +
        verified_rows(solved.verdict) + tight_bound_hint(solved.instance, solved.answer, arguments);
    return head + solution_rows(solved.instance, solved.answer.solution, head, screen_of(descriptor));
}

/// Adds to an open object.
void write_answer(JsonWriter& json, Solved const& solved)
{
    auto const& [instance, answer, verdict] = solved;
    write_verdict(json, verdict);
    json.member("stopped", answer.stopped).member("unpolished_cost", answer.unpolished_cost);
    if (instance.ends)
        write_ends(json, *instance.ends);
    write_walks(json.key("walks"), instance, answer.solution.walks);
}

Exit solve_one(SolveJob const& job, Arguments const& arguments)
{
    auto const options = search_options(arguments);
    auto const solved = carry_out(job, arguments, options);
    tell_notices(solved.answer.notices);
    if (job.outputs.take_standard_output) {
        write_all(STDERR_FILENO, summary(solved, arguments, options, STDERR_FILENO));
    } else if (arguments.has("--json")) {
        JsonWriter json;
        write_answer(json.begin_object(), solved);
        print(json.end_object().finish());
    } else {
        print(summary(solved, arguments, options, STDOUT_FILENO));
    }
    return exit_of(solved.answer);
}

/// Of the table for several files. The first argument is the width of their names.
constexpr auto table_layout = "{1:{0}}  {2:16}  {3:>5}  {4:>11}  {5:>12}  {6:>7}  {7:>9}  {8}\n";

std::string table_row(std::size_t width, std::string const& path, Solved const& solved)
{
    auto const& [instance, answer, verdict] = solved;
    auto const& cost = answer.solution.cost;
    auto const ratio = verdict.optimal ? "1" : verdict.ratio ? rounded_up(cost / answer.lower_bound) : "-";
    auto const* const remark = verdict.optimal ? ", optimal" : answer.stopped ? ", stopped" : "";
    return fmt::format(table_layout, width, input_name(path), verdict.problem, instance.n, rounded_up(cost),
                       rounded_down(answer.lower_bound), ratio, verdict.guarantee.value_or("-"),
                       std::string("verified") + remark);
}

Exit solve_each(std::span<SolveJob const> jobs, Arguments const& arguments)
{
    bool const as_table = !arguments.has("--json");
    auto width = std::string_view("file").size();
    for (auto const& job : jobs)
        width = std::max(width, input_name(job.path).size());
    if (as_table)
        print(fmt::format(table_layout, width, "file", "problem", "n", "cost", "lower bound", "ratio", "guarantee",
                          "verdict"));
    JsonWriter json;
    json.begin_object().key("results").begin_array();
    auto worst = Exit::verified;
    for (auto const& job : jobs) {
        if (has_reader_left() && !arguments.has("--cert") && !arguments.has("--solution"))
            return std::max(worst, Exit::undecided); // nobody would see the other answers
        json.break_line().begin_object().member("file", job.path);
        std::string row;
        try {
            if (was_interrupted())
                throw Undecided(input_name(job.path) + ": not started, after an interrupt");
            auto const options = search_options(arguments); // each file has the whole time limit
            auto const solved = carry_out(job, arguments, options);
            for (auto const& notice : solved.answer.notices)
                tell(fmt::format("notice: {}: {}", input_name(job.path), notice));
            worst = std::max(worst, exit_of(solved.answer));
            row = table_row(width, job.path, solved);
            write_answer(json, solved);
        } catch (std::exception const& error) {
            auto const [code, message] = failure_of(error);
            tell(message);
            worst = std::max(worst, code);
            row =
                fmt::format(table_layout, width, input_name(job.path), "-", "-", "-", "-", "-", "-", verdict_of(code));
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
    auto const& options = arguments.options.search;
    if (arguments.has("--epsilon") && (options.engine ? options.engine != Engine::traub_vygen : !options.paper))
        tell("notice: --epsilon has no effect without --engine traub-vygen");
    auto const jobs = solve_jobs(arguments);
    return jobs.size() == 1 ? solve_one(jobs.front(), arguments) : solve_each(jobs, arguments);
}

} // namespace

Command solve_command()
{
    return {
        "solve",
        "Find a solution and a lower bound, and verify both",
        {{"FILE...", "", "The instance, or - for standard input; several give a table"},
         {"--cert", "OUT", "Write the certificate to OUT, or to standard output for -; {} stands for FILE's name"},
         {"--solution", "OUT", "Write the solution to OUT, as .tour, .sol or .json by its ending; {} as for --cert"},
         {"--json", "", "Print the result as one JSON object"}},
        "  routecert solve docs/examples/one-way-streets.atsp\n"
        "  routecert solve instance.json --cert proof.json\n"
        "  routecert solve docs/examples/deliveries.vrp --gap 2%\n"
        "  routecert solve *.atsp --cert 'proofs/{}.json'\n"
        "  routecert solve docs/examples/one-way-streets.atsp --terminals 1,5,9\n"
        "  routecert solve instance.json --engine traub-vygen --epsilon 1/100 --json\n",
        run_solve,
        true};
}

} // namespace routecert::cli
