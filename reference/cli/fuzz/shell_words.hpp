/// A command line as a POSIX shell would split it, with no shell and no expansion.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace routecert::cli {

/// The words of `command`, with `path` for each {} that is unquoted or a whole word, or else as a last word.
/// Throws InputError for an open quote, or for anything that would need a shell.
std::vector<std::string> command_words(std::string_view command, std::string const& path);

/// A shell reads this as the one word `text`.
std::string shell_quoted(std::string_view text);

} // namespace routecert::cli
