/// routecert check
#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/output.hpp"
#include "cli/verdict.hpp"

#include <fmt/core.h>

namespace routecert::cli {

namespace {

using checker::Outcome;

constexpr std::size_t most_bytes = std::size_t(1) << 31; ///< the rule limit-text of certificates/README.md

Exit run(Arguments const& arguments)
{
    auto const& path = arguments.operand("CERT");
    auto const text = read_file(path, most_bytes);
    auto const verdict = text ? checker::check(*text)
                              : checker::Verdict{Outcome::malformed, "limit-text",
                                                 fmt::format("the file has more than {} bytes", most_bytes)};
    if (arguments.has("--json")) {
        JsonWriter json;
        write_verdict(json.begin_object(), verdict);
        print(json.end_object().finish());
    } else if (verdict.outcome == Outcome::verified) {
        print(summary_row("problem", verdict.problem) + verified_rows(verdict));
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
             {"--json", "", "Print the verdict as one JSON object"}},
            "  routecert check proof.json\n",
            run};
}

} // namespace routecert::cli
