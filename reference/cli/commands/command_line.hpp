/// Parses the command line, and answers --help and --version.
#pragma once

#include "cli/command.hpp"

#include <span>

namespace routecert::cli {

struct Invocation {
    Command const* command;
    Arguments arguments;

    /// Reads the values of the options, and runs the command.
    Exit run();
};

/// Nothing if the help or the version was asked for, and printed. Throws InputError on bad usage.
std::optional<Invocation> parse_command_line(std::span<Command const> commands, int count, char const* const* words);

} // namespace routecert::cli
