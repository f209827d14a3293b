/// What ends a search on the command line: its aim, the time limit, or an interrupt.
#pragma once

#include "cli/command.hpp"
#include "improve/polish/base/aim.hpp"

namespace routecert::cli {

/// The time limit counts from now. With --optimal, so does stop_on_interrupt.
Options search_options(Arguments const& arguments);

/// With `--bound plain`, it keeps the bound plain.
Aim aim_of(Arguments const& arguments);

/// From now on the first Ctrl-C or SIGTERM only asks the search to stop, and a second one ends the program.
/// While a command still waits for its input, there is nothing to keep.
void stop_on_interrupt();

/// Whether a Ctrl-C or SIGTERM has asked a search to stop.
bool was_interrupted();

} // namespace routecert::cli
