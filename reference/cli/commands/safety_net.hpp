/// Searching with a safety net: a failure names its input, and a bug leaves a file that reproduces it.
#pragma once

#include "cli/command.hpp"
#include "cli/io/progress.hpp"

namespace routecert::cli {

inline Exit exit_of(Answer const& verified)
{
    return verified.stopped ? Exit::undecided : Exit::verified;
}

/// Runs `search`, which an interrupt asks to stop. It warns first if that is heavy, and shows its progress.
///
/// Passes on InputError, NoSolution or Undecided, naming `file_name`. Any other failure, such as a certificate that the
/// checker rejects, is our bug: the instance is then saved, and a std::logic_error names that file and the contract.
void with_safety_net(Instance const& instance, Options options, std::string const& file_name,
                     std::function<void(Options const&, ProgressDisplay&)> const& search);

/// Writes routecert-KIND-HASH.json to the working directory or, failing that, to the temporary one, and returns its
/// path. Throws InputError.
std::string save_under_hash(std::string_view kind, std::string const& text);

/// Saves the instance in that way. Returns a sentence that says where.
std::string save_failure(Instance const& instance);

} // namespace routecert::cli
