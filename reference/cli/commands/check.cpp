/// routecert check
#include "base/wording.hpp"
#include "cli/command.hpp"
#include "cli/io/input.hpp"
#include "cli/io/output.hpp"
#include "cli/summaries/verdict.hpp"
#include "formats/instances/named/read_json.hpp"
#include "model/difference.hpp"

#include <fmt/core.h>

namespace routecert::cli {

namespace {

using checker::Outcome;

constexpr std::size_t most_certificate_bytes = std::size_t(1) << 31; ///< the rule limit-text of certificates/README.md

/// The instance that the certificate should be about, if the user names one.
std::optional<Instance> expected_instance(Arguments const& arguments)
{
    auto const path = arguments.option("--instance");
    if (path == "-" && arguments.operand("CERT") == "-")
        throw InputError("CERT and --instance cannot both be standard input");
    if (path)
        return load_instance(*path, arguments.options.reading);
    for (auto const* const row : options_of("read"))
        if (arguments.has(row->flag()))
            throw InputError(row->flag() + " needs --instance");
    return std::nullopt;
}

std::string problem_with_conditions(checker::Verdict const& verdict)
{
    auto text = verdict.problem;
    for (auto const& condition : verdict.conditions)
        text += ", " + condition;
    return text;
}

/// The flag that adds a condition of the certificate to the same problem in the file.
std::string flag_for_condition(Instance const& expected, Instance const& certified)
{
    if (expected.revisits && !certified.revisits)
        return "--hamiltonian";
    if (certified.ends && expected.ends != certified.ends)
        return "--open, --start or --end";
    if (certified.vehicles && expected.vehicles != certified.vehicles)
        return fmt::format("--vehicles {}", *certified.vehicles);
    return "";
}

/// The flag that would pose the certificate's problem on the file, where it differs.
std::string advice(Instance const& expected, Instance const& certified)
{
    std::string flag;
    if (expected.problem == certified.problem)
        flag = flag_for_condition(expected, certified);
    else if (certified.problem == Problem::cycle_cover)
        flag = fmt::format("--k {}", certified.k);
    else if (certified.problem == Problem::steiner_cycle)
        flag = "--terminals";
    else
        flag = fmt::format("--problem {}", problem_name(certified.problem));
    return flag.empty() ? "" : "; if it was solved with " + flag + ", give that here too";
}

/// Turns a verified certificate about another instance into a rejected one.
void compare_instances(checker::Verdict& verdict, Text const& certificate, Instance const& expected,
                       std::string const& file_name)
{
    auto const certified = read_certified_instance(certificate);
    if (auto const difference = first_difference(expected, certified))
        verdict = {Outcome::rejected, "same-instance",
                   fmt::format("{} is {} in {}, but {} in the certificate{}", difference->subject, difference->in_first,
                               file_name, difference->in_second, advice(expected, certified))};
    else if (!certified.name.empty() && !expected.name.empty() && certified.name != expected.name)
        tell(fmt::format("notice: the certificate calls the instance {}, and {} calls it {}",
                         quoted_text(certified.name), file_name, quoted_text(expected.name)));
}

Exit run_check(Arguments const& arguments)
{
    auto const& path = arguments.operand("CERT");
    auto const expected = expected_instance(arguments);
    auto const file_name = input_name(arguments.option("--instance").value_or(""));
    auto const text = read_file(path, most_certificate_bytes);
    auto verdict = text ? checker::check_with(*text, {.unlimited = arguments.has("--unlimited")})
                        : checker::Verdict{Outcome::malformed, "limit-text",
                                           fmt::format("the file has more than {} bytes", most_certificate_bytes)};
    if (text && expected && verdict.outcome == Outcome::verified)
        compare_instances(verdict, Text(*text, input_name(path)), *expected, file_name);
    if (arguments.has("--json")) {
        JsonWriter json;
        write_verdict(json.begin_object(), verdict);
        print(json.end_object().finish());
    } else if (verdict.outcome == Outcome::verified) {
        print((expected ? summary_row("instance", "the same as in " + file_name) : "") +
              summary_row("problem", problem_with_conditions(verdict)) + verified_rows(verdict));
    } else {
        tell(fmt::format("{}: {} ({}): {}", input_name(path), verdict_name(verdict.outcome), verdict.rule,
                         verdict.message));
    }
    if (verdict.outcome == Outcome::verified)
        return Exit::verified;
    return verdict.outcome == Outcome::rejected ? Exit::rejected : Exit::bad_input;
}

} // namespace

Command check_command()
{
    return {"check",
            "Verify a certificate, as routecert-check does",
            {{"CERT", "", "The certificate, or - for standard input"},
             {"--instance", "FILE", "Also confirm that the certificate is about this file"},
             {"--json", "", "Print the verdict as one JSON object"},
             {"--unlimited", "", "Go on however much work the check takes"}},
            "  routecert check proof.json\n"
            "  routecert check proof.json --instance instance.json\n",
            run_check,
            true};
}

} // namespace routecert::cli
