#include "base/wording.hpp"
#include "formats/text/words.hpp"
#include "packaging/manual.hpp"

#include <fmt/core.h>

namespace routecert::cli {

namespace {

/// As one line of roff that prints `text` as it is, so that it can be pasted into a shell.
std::string roff(std::string_view text)
{
    auto line = replaced(replaced(trim(text), "\n", " "), "\\", "\\e");
    return "\\&" + replaced(replaced(replaced(line, "-", "\\-"), "'", "\\(aq"), "`", "\\(ga");
}

std::string synopsis(std::string_view command, std::vector<Parameter> const& parameters)
{
    auto text = fmt::format("\\fB{}\\fR [\\fIOPTION\\fR...]", roff(command));
    for (auto const& parameter : parameters)
        if (!parameter.name.starts_with('-'))
            text += fmt::format(" \\fI{}\\fR", roff(parameter.name));
    return text + "\n.br\n";
}

std::string entries(std::vector<Parameter> const& parameters)
{
    std::string text;
    for (auto const& [name, value, help, row] : parameters)
        text += fmt::format(".TP\n\\f{}{}\\fR \\fI{}\\fR\n{}\n", name.starts_with('-') ? 'B' : 'I', roff(name),
                            roff(value), roff(help));
    return text;
}

std::string section(Command const& command)
{
    auto text = fmt::format(".SS {}\n{}.\n{}.PP\nExamples:\n.RS\n.EX\n", command.name, roff(command.summary),
                            entries(command.parameters));
    for (std::string_view rest = command.examples; !rest.empty();)
        text += roff(take_line(rest)) + '\n';
    return text + ".EE\n.RE\n";
}

} // namespace

std::string man_page(Manual const& manual)
{
    auto const title = std::string_view(manual.description).substr(0, manual.description.find_first_of(",."));
    auto text = fmt::format(".TH {} 1 \"\" \"routecert {}\"\n.nh\n.ad l\n.SH NAME\n{} \\- {}\n.SH SYNOPSIS\n",
                            upper_case(manual.program), ROUTECERT_VERSION, manual.program, roff(title));
    if (manual.commands.empty())
        text += synopsis(manual.program, manual.parameters);
    for (auto const& command : manual.commands)
        text += synopsis(manual.program + ' ' + command.name, command.parameters);
    text += fmt::format(".SH DESCRIPTION\n{}\n.SH OPTIONS\n{}", roff(manual.description), entries(manual.parameters));
    if (!manual.commands.empty())
        text += ".SH COMMANDS\n";
    for (auto const& command : manual.commands)
        text += section(command);
    text += ".SH \"EXIT STATUS\"\n";
    for (auto rest = trim(manual.exit_codes); !rest.empty();) {
        auto line = take_line(rest);
        if (line.find_first_of("0123456789") == 0) // else it goes on from the line before
            text += fmt::format(".TP\n.B {}\n", take_word(line));
        text += roff(line) + '\n';
    }
    return text + fmt::format(".SH \"SEE ALSO\"\n.BR {} (1)\n.PP\nThe manual and the examples are in "
                              "\\fIshare/doc/routecert/docs\\fR under the prefix of the installation.\n",
                              manual.see_also);
}

} // namespace routecert::cli
