/// routecert report
#include "tools/report/report.hpp"
#include "cli/io/input.hpp"
#include "cli/io/output.hpp"
#include "cli/io/output_file.hpp"
#include "cli/summaries/verdict.hpp"
#include "formats/text/words.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace routecert::cli {

namespace {

using checker::Outcome;

enum class Form { page, latex, csv };

Form form_of(Arguments const& arguments)
{
    if (arguments.has("--latex") && arguments.has("--csv"))
        throw InputError("--latex and --csv exclude each other; run the command once for each");
    if (arguments.has("--latex") || arguments.has("--csv"))
        return arguments.has("--csv") ? Form::csv : Form::latex;
    auto const path = arguments.option("-o");
    if (!path)
        throw InputError("give -o PAGE.html for a page, or --latex or --csv for a table");
    if (upper_case(*path).ends_with(".TEX"))
        return Form::latex;
    return upper_case(*path).ends_with(".CSV") ? Form::csv : Form::page;
}

Exit run_report(Arguments const& arguments)
{
    auto const& paths = arguments.rest;
    if (paths.empty())
        throw InputError("CERT is required\nSee `routecert report --help`.");
    if (std::ranges::count(paths, "-") > 1)
        throw InputError("only one CERT can be standard input");
    auto const form = form_of(arguments);
    // `-o *.json` would make the first certificate the output.
    if (upper_case(arguments.option("-o").value_or("")).ends_with(".JSON"))
        throw InputError("-o: the name ends in .json, like a certificate; a report is .html, .tex or .csv");
    OutputFile const output(arguments.option("-o").value_or("-"), paths);

    auto code = Exit::verified;
    std::vector<report::Entry> entries;
    for (auto const& path : paths) {
        auto const text = read_input(path);
        auto const verdict = checker::check_with(text, {.unlimited = arguments.has("--unlimited")});
        report::Entry entry{input_name(path), "", std::string(verdict_name(verdict.outcome)), verdict.rule,
                            verdict.message};
        if (verdict.outcome == Outcome::verified) {
            report::describe(entry, verdict, text,
                             form == Form::page ? report::Pictures::drawn : report::Pictures::left_out);
        } else {
            tell(fmt::format("{}: {} ({}): {}", entry.file, entry.verdict, entry.rule, entry.message));
            code = std::max(code, verdict.outcome == Outcome::rejected ? Exit::rejected : Exit::bad_input);
        }
        entries.push_back(std::move(entry));
    }
    report::give_titles(entries);
    if (form == Form::page)
        output.write(report::html_page(entries));
    else
        output.write(form == Form::csv ? report::csv_table(entries) : report::latex_table(entries));
    return code;
}

} // namespace

Command report_command()
{
    return {"report",
            "Verify certificates, and show them as a web page or a table",
            {{"CERT...", "", "The certificates, or - for standard input"},
             {"-o", "OUT", "Where to write; a name that ends in .tex or .csv asks for that table"},
             {"--latex", "", "Write a LaTeX table, to standard output unless -o is given"},
             {"--csv", "", "Write a CSV table, likewise"},
             {"--unlimited", "", "Go on however much work a check takes"}},
            "  routecert report proof.json -o page.html\n"
            "  routecert report proofs/*.json --latex\n",
            run_report};
}

} // namespace routecert::cli
