#include "cli/commands/program.hpp"

#include "formats/instances/format_table.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace routecert::cli {

namespace {

std::vector<Parameter> parameters_of(std::string_view command)
{
    std::vector<Parameter> parameters;
    for (auto const* const row : options_of(command)) {
        auto const& kind = row->kind;
        auto const value =
            kind.placeholder.empty() ? fmt::to_string(fmt::join(kind.choices, "|")) : std::string(kind.placeholder);
        auto const help = std::string(row->help) + (row->name == "format" ? ":\n" + format_help() : "");
        parameters.push_back({row->flag(), value, help, row});
    }
    return parameters;
}

} // namespace

std::vector<Command> all_commands()
{
    std::vector commands = {solve_command(),   certify_command(),  check_command(), claims_command(),
                            convert_command(), generate_command(), fuzz_command(),  report_command()};
    for (auto& command : commands) {
        auto& all = command.parameters;
        auto const after_operands = std::ranges::find_if(all, [](auto const& own) { return own.name[0] == '-'; });
        std::ranges::copy(parameters_of(command.name), std::inserter(all, after_operands));
        if (command.reads_instance)
            std::ranges::copy(parameters_of("read"), std::back_inserter(all));
    }
    return commands;
}

} // namespace routecert::cli
