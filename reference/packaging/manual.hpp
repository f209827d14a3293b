/// The man page and the shell completions of a program, made at build time from what its --help says.
#pragma once

#include "cli/command.hpp"

namespace routecert::cli {

struct Manual {
    std::string program;
    std::string description;
    std::vector<Parameter> parameters; ///< its own, beside those of the commands
    std::vector<Command> commands;
    std::string exit_codes; ///< a line for each: the code, two spaces and the meaning
    std::string see_also;
};

std::string man_page(Manual const& manual);
std::string bash_completion(Manual const& manual);
std::string fish_completion(Manual const& manual);

} // namespace routecert::cli
