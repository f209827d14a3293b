#include "base/wording.hpp"
#include "options/names.hpp"
#include "packaging/manual.hpp"
#include "routecert/generate.hpp"

#include <fmt/format.h>

#include <set>

namespace routecert::cli {

namespace {

bool is_option(Parameter const& parameter)
{
    return parameter.name.starts_with('-');
}

bool takes_path(Parameter const& option)
{
    return std::set<std::string>{"FILE", "OUT", "DIR", "COMMAND"}.contains(option.value) || option.name == "-o";
}

/// The values of an option, between spaces, if they are few.
std::string choices(Parameter const& option)
{
    if (option.value.find('|') != std::string::npos)
        return replaced(option.value, "|", " ");
    std::set<std::string_view> names;
    if (option.row != nullptr)
        names.insert(option.row->kind.choices.begin(), option.row->kind.choices.end());
    if (option.name == "--family")
        for (auto const problem : problem_names)
            for (auto const& family : families(parse_problem(problem)))
                names.insert(family.name);
    return fmt::to_string(fmt::join(names, " "));
}

/// Sets `words` to what may come next, or leaves it empty for a path. It returns if anything may.
std::string bash_cases(std::vector<Parameter> const& parameters, std::string options)
{
    std::string text = "        case $previous in\n";
    for (auto const& parameter : parameters) {
        if (!is_option(parameter))
            continue;
        options.append(options.empty() ? "" : " ").append(parameter.name);
        if (takes_path(parameter))
            text += fmt::format("        {}) ;;\n", parameter.name);
        else if (auto const values = choices(parameter); !values.empty())
            text += fmt::format("        {}) words='{}' ;;\n", parameter.name, values);
        else if (!parameter.value.empty())
            text += fmt::format("        {}) return ;;\n", parameter.name);
    }
    return text + fmt::format("        *) [[ $current == -* ]] && words='{}' ;;\n        esac\n", options);
}

constexpr auto bash_frame = R"(_{0}() {{
    local current=$2 previous=$3 words=
    COMPREPLY=()
    [[ $previous == = ]] && previous=${{COMP_WORDS[COMP_CWORD - 2]}}
    case $COMP_CWORD:${{COMP_WORDS[1]}} in
{2}    esac
    if [[ $words ]]; then
        mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
    else
        compopt -o default 2>/dev/null
    fi
}}
complete -F _{0} {1}
)";

std::string fish_quoted(std::string const& text)
{
    return '\'' + replaced(replaced(replaced(text, "\\", "\\\\"), "'", "\\'"), "\n", " ") + '\'';
}

std::string fish_options(std::string_view start, std::vector<Parameter> const& parameters)
{
    std::string text;
    for (auto const& parameter : parameters) {
        if (!is_option(parameter))
            continue;
        auto const& [name, value, help, row] = parameter;
        auto const values = takes_path(parameter) ? " -r" : value.empty() ? "" : " -x -a '" + choices(parameter) + "'";
        text += fmt::format("{} {} {}{} -d {}\n", start, name.starts_with("--") ? "-l" : "-s",
                            name.substr(name.find_first_not_of('-')), values, fish_quoted(help));
    }
    return text;
}

} // namespace

std::string bash_completion(Manual const& manual)
{
    std::string cases;
    std::string first_words;
    for (auto const& command : manual.commands) {
        first_words += command.name + ' ';
        cases += fmt::format("    *:{})\n{}        ;;\n", command.name, bash_cases(command.parameters, "--help"));
    }
    for (auto const& parameter : manual.parameters)
        first_words += parameter.name + ' ';
    cases = manual.commands.empty() ? fmt::format("    *)\n{}        ;;\n", bash_cases(manual.parameters, ""))
                                    : fmt::format("    1:*) words='{}' ;;\n{}", first_words, cases);
    return fmt::format(bash_frame, replaced(manual.program, "-", "_"), manual.program, cases);
}

std::string fish_completion(Manual const& manual)
{
    auto const start = "complete -c " + manual.program;
    auto text = fish_options(start, manual.parameters);
    for (auto const& command : manual.commands)
        text += fmt::format("{} -n __fish_use_subcommand -f -a {} -d {}\n", start, command.name,
                            fish_quoted(command.summary)) +
                fish_options(fmt::format("{} -n '__fish_seen_subcommand_from {}'", start, command.name),
                             command.parameters);
    return text;
}

} // namespace routecert::cli
