/// The name of an option in a message, as the caller would write it. No message spells one itself, so none has to be
/// edited after a user's text has gone into it.
#pragma once

#include <string>
#include <string_view>

namespace routecert {

enum class Spelling {
    flags,    ///< `--two-way`, `--format edges`: for the command line, and for callers in C++
    keywords, ///< `two_way=True`, `format="edges"`: for Python
};

/// It holds in all threads. The Python module has a copy of the library to itself, and sets it once, as it is loaded.
void set_spelling(Spelling wanted);
Spelling spelling();

/// The option with this name in the table, and `value` if there is one.
std::string spelled(std::string_view name, std::string_view value = {});

} // namespace routecert
