/// A command of the program, as plain data. Only command_line.cpp knows the parser that this data feeds.
#pragma once

#include "options/option.hpp"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace routecert::cli {

/// The exit codes (docs/commands.md).
enum class Exit { verified = 0, rejected = 1, bad_input = 2, no_solution = 3, undecided = 4, contract_failed = 5 };

struct Parameter {
    std::string name;  ///< "--cert" for an option, "FILE" for a required operand, "FILE..." for any number
    std::string value; ///< what the help calls an option's value; empty if it takes none
    std::string help;
    Option const* row = nullptr; ///< if it comes from the table of options
};

/// The parameters that the user gave, by name.
struct Arguments {
    std::map<std::string, std::string> values;
    std::vector<std::string> rest; ///< the operands of "FILE..."
    OptionValues options;          ///< from the parameters that are rows of the table

    bool has(std::string const& name) const { return values.contains(name); }
    std::string const& operand(std::string const& name) const { return values.at(name); }
    std::optional<std::string> option(std::string const& name) const
    {
        return has(name) ? std::optional(values.at(name)) : std::nullopt;
    }
};

struct Command {
    std::string name;
    std::string summary;
    std::vector<Parameter> parameters; ///< its own, until all_commands adds those of the table
    std::string examples;              ///< lines for the help
    /// May throw the errors of routecert/errors.hpp, which main turns into exit codes.
    Exit (*run)(Arguments const& arguments);
    bool reads_instance = false;
};

Command solve_command();
Command certify_command();
Command check_command();
Command claims_command();
Command convert_command();
Command generate_command();
Command fuzz_command();
Command report_command();

} // namespace routecert::cli
