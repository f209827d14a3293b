/// routecert solve
#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/output.hpp"
#include "cli/output_file.hpp"
#include "cli/verdict.hpp"
#include "cli/verified_solve.hpp"
#include "exact/wording.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <array>

namespace routecert::cli {

namespace {

Engine parse_engine(std::string_view name)
{
    constexpr std::array<std::string_view, 2> names = {"vygen", "traub-vygen"};
    if (name != names[0] && name != names[1])
        throw InputError("unknown engine " + quoted_text(name) + suggestion(name, names));
    return name == names[0] ? Engine::vygen : Engine::traub_vygen;
}

Rational parse_epsilon(std::string_view text)
{
    try {
        auto epsilon = Rational::parse(text);
        if (epsilon <= 0)
            throw InputError(quoted_text(text) + " is not positive");
        return epsilon;
    } catch (InputError const& error) {
        throw InputError(fmt::format("--epsilon: {}", error.what()));
    }
}

Options options_of(Arguments const& arguments)
{
    Options options{.paper = arguments.has("--paper")};
    if (auto const engine = arguments.option("--engine"))
        options.engine = parse_engine(*engine);
    if (auto const epsilon = arguments.option("--epsilon")) {
        options.epsilon = parse_epsilon(*epsilon);
        if (options.engine ? options.engine != Engine::traub_vygen : !options.paper)
            tell("notice: --epsilon has no effect without --engine traub-vygen");
    }
    return options;
}

std::string summary(Instance const& instance, VerifiedAnswer const& result)
{
    auto text = instance.name.empty() ? "" : summary_row("instance", printable(instance.name));
    text += summary_row("problem", fmt::format("{}, {} {}", result.verdict.problem, instance.n,
                                               instance.n == 1 ? "vertex" : "vertices"));
    text += verified_rows(result.verdict);
    for (auto const& walk : result.answer.solution.walks) {
        std::string vertices;
        for (int const vertex : walk.vertices)
            vertices += instance.numbering.name(vertex) + ' ';
        text += summary_row("tour", vertices);
    }
    return text;
}

std::string as_json(VerifiedAnswer const& result)
{
    JsonWriter json;
    write_verdict(json.begin_object(), result.verdict);
    json.member("unpolished_cost", result.answer.unpolished_cost).key("walks").begin_array();
    for (auto const& walk : result.answer.solution.walks)
        json.begin_object().member("vertices", walk.vertices).end_object();
    return json.end_array().end_object().finish();
}

Exit run(Arguments const& arguments)
{
    auto const& path = arguments.operand("FILE");
    auto const options = options_of(arguments);
    std::optional<OutputFile> certificate;
    if (auto const out = arguments.option("--cert"))
        certificate = OutputFile(*out, {path});
    bool const output_is_taken = certificate && certificate->is_standard_output();
    if (output_is_taken && arguments.has("--json"))
        throw InputError("--cert and --json cannot both write to standard output");

    auto const instance = load_instance(path);
    auto const result = verified_solve(instance, options, input_name(path));
    tell_notices(result.answer.notices);
    if (certificate)
        certificate->write(result.answer.certificate);
    if (output_is_taken)
        write_all(STDERR_FILENO, summary(instance, result));
    else
        print(arguments.has("--json") ? as_json(result) : summary(instance, result));
    return Exit::verified;
}

} // namespace

Command solve_command()
{
    return {"solve",
            "Find a tour and a lower bound, and verify both",
            {{"FILE", "", "The instance, in JSON or TSPLIB, or - for standard input"},
             {"--cert", "OUT", "Write the certificate to OUT, or to standard output for -"},
             {"--json", "", "Print the result as one JSON object"},
             {"--paper", "", "Run the algorithms as published, on traub-vygen, in place of the stronger ones"},
             {"--engine", "NAME", "vygen (factor 15, the default) or traub-vygen (factor 22 + epsilon)"},
             {"--epsilon", "Q", "The epsilon of traub-vygen, such as 0.5 or 1/100 (default 1/10)"}},
            "  routecert solve docs/examples/one-way-streets.atsp\n"
            "  routecert solve instance.json --cert proof.json\n"
            "  routecert solve instance.json --engine traub-vygen --epsilon 1/100 --json\n",
            run};
}

} // namespace routecert::cli
