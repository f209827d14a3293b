/// routecert certify
#include "routecert/certify.hpp"

#include "cli/command.hpp"
#include "cli/commands/safety_net.hpp"
#include "cli/io/input.hpp"
#include "cli/io/output.hpp"
#include "cli/io/output_file.hpp"
#include "cli/options/search_options.hpp"
#include "cli/summaries/claim_report.hpp"
#include "cli/summaries/failure.hpp"
#include "cli/summaries/solution_rows.hpp"
#include "cli/summaries/verdict.hpp"
#include "formats/instances/json_instance.hpp"
#include "tools/certify/aimed_certify.hpp"
#include "tools/verdict/checked_verdict.hpp"

#include <fmt/core.h>
#include <unistd.h>

namespace routecert::cli {

namespace {

/// The flags under which the stated costs would be right, as the end of a message. It never changes the verdict.
std::string other_convention(std::string_view bytes, ReadOptions const& given, Proposal const& proposal)
{
    struct Convention {
        std::string_view words;
        Round round;
        std::optional<int> decimals;
    };
    for (auto const& [words, round, decimals] : std::initializer_list<Convention>{
             {"distances rounded to the nearest integer: --round nearest", Round::nearest},
             {"truncated distances: --round down", Round::down},
             {"distances rounded up: --round up", Round::up},
             {"unrounded distances: --round none", Round::unrounded},
             {"distances truncated at one decimal: --round down --decimals 1", Round::down, 1},
             {"distances rounded at one decimal: --round nearest --decimals 1", Round::nearest, 1},
             {"distances rounded at two decimals: --round nearest --decimals 2", Round::nearest, 2}}) {
        auto options = given;
        options.round = round;
        options.decimals = decimals;
        try {
            if (judge(read_instance(bytes, options).instance, proposal).outcome == Judgement::Outcome::feasible)
                return fmt::format("; the stated cost fits {}", words);
        } catch (InputError const&) { // the file has no coordinates to round
            break;
        }
    }
    return "";
}

/// For a solution that gets no certificate.
Exit refuse(Arguments const& arguments, Proposal const& proposal, Judgement const& judgement)
{
    using enum Judgement::Outcome;
    std::string_view finding = judgement.outcome == misreported ? "misreported" : "infeasible";
    if (judgement.outcome == undecided)
        finding = "undecided";
    auto const message =
        fmt::format("{}: {}: {}", input_name(arguments.operand("SOLUTION")), finding, judgement.message);
    tell(message);
    if (arguments.has("--json")) {
        JsonWriter json;
        write_failure(json.begin_object(), judgement.outcome == undecided ? "undecided" : "rejected", message);
        json.member("solution", finding).member("stated_cost", proposal.cost);
        if (judgement.outcome == misreported)
            json.member("actual_cost", judgement.solution.cost);
        print(json.end_object().finish());
    }
    return judgement.outcome == undecided ? Exit::undecided : Exit::rejected;
}

/// The file that now holds the witness.
std::string write_witness(Arguments const& arguments, std::optional<OutputFile> const& file, Answer const& witness)
{
    if (!file)
        return save_under_hash("witness", witness.certificate);
    file->write(witness.certificate);
    return *arguments.option("--witness");
}

Exit run_certify(Arguments const& arguments)
{
    auto const& path = arguments.operand("FILE");
    auto const& solution_path = arguments.operand("SOLUTION");
    if (path == "-" && solution_path == "-")
        throw InputError("FILE and SOLUTION cannot both be standard input");
    auto const& ratio = arguments.options.claim;
    if (!ratio && arguments.has("--witness"))
        throw InputError("--witness needs --claim");
    auto options = arguments.options.solution;
    options.file_name = input_name(solution_path);
    auto const search = search_options(arguments);
    auto aim = aim_of(arguments);
    aim.claim = ratio;
    auto read_options = arguments.options.reading;
    read_options.file_name = input_name(path);
    auto const [files, output_is_taken] = open_outputs(arguments, {"--cert", "--witness"}, {path, solution_path});

    auto const instance_bytes = read_input(path); // kept, since standard input can be read only once
    auto const instance_file = read_instance(instance_bytes, read_options);
    auto const& instance = instance_file.instance;
    tell_notices(instance_file.notices);
    auto const proposal = read_solution(read_input(solution_path), instance, options);
    tell_notices(proposal.notices);
    auto judgement = judge(instance, proposal);
    if (judgement.outcome == Judgement::Outcome::misreported)
        judgement.message += other_convention(instance_bytes, read_options, proposal);
    if (judgement.outcome != Judgement::Outcome::feasible)
        return refuse(arguments, proposal, judgement);
    if (!judgement.message.empty())
        tell(fmt::format("notice: {}: {}", options.file_name, judgement.message));

    Certification result;
    checker::Verdict verdict;
    with_safety_net(instance, search, input_name(path), [&](Options const& watched, ProgressDisplay&) {
        result = aimed_certify(instance, judgement.solution, aim, watched);
        verdict = checked_verdict(result.answer);
        if (result.claim && result.claim->witness)
            checked_verdict(*result.claim->witness);
    });
    tell_notices(result.answer.notices);
    if (auto const& certificate = files[0])
        certificate->write(result.answer.certificate);
    std::optional<ClaimReport> claim;
    if (result.claim && ratio)
        claim = {*ratio, *result.claim, result.answer.solution.cost, result.answer.lower_bound,
                 result.claim->witness ? write_witness(arguments, files[1], *result.claim->witness) : ""};

    if (arguments.has("--json")) {
        JsonWriter json;
        write_verdict(json.begin_object(), verdict, claim ? verdict_of(claim->exit()) : "verified");
        json.member("solution", "feasible")
            .member("stated_cost", proposal.cost)
            .member("stopped", result.answer.stopped);
        if (instance.ends)
            write_ends(json, *instance.ends);
        if (claim)
            claim->write(json);
        print(json.end_object().finish());
    } else {
        auto const summary =
            instance_rows(instance) +
            summary_row("solution", proposal.cost ? "feasible, at the cost that it states" : "feasible") +
            verified_rows(verdict) + (claim ? claim->rows() : "");
        output_is_taken ? void(write_all(STDERR_FILENO, summary)) : print(summary);
    }
    return claim ? claim->exit() : exit_of(result.answer);
}

} // namespace

Command certify_command()
{
    return {"certify",
            "Check another program's solution, and bound how far from optimal it is",

            {{"FILE", "", "The instance, or - for standard input"},
             {"SOLUTION", "", "A .tour, .sol or JSON file, a list, a solver's output, or - for standard input"},
             {"--witness", "OUT", "Write the solution that refutes the claim to OUT, as a certificate"},
             {"--cert", "OUT", "Write the certificate to OUT, or to standard output for -"},
             {"--json", "", "Print the result as one JSON object"}},
            "  routecert certify docs/examples/deliveries.vrp docs/examples/deliveries.sol\n"
            "  routecert certify instance.atsp lkh.tour --hamiltonian --claim 1.05\n",
            run_certify,
            true};
}

} // namespace routecert::cli
