/// Pieces of messages and summaries, which may repeat a user's text.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace routecert {

/// `text` with control characters replaced, so that it cannot steer a terminal.
std::string printable(std::string_view text);

/// `text` in quotes: printable, and cut short if it is long.
std::string quoted_text(std::string_view text);

/// `text` with every `from`, which is not empty, replaced.
std::string replaced(std::string_view text, std::string_view from, std::string_view to);

/// Such as "1 route" or "3 routes".
std::string counted(std::size_t count, std::string_view one, std::string_view many = "");

/// `; did you mean "x"?` for a known word that differs from `word` in at most a third of its letters, or that begins
/// with it. Else a list of the known words. The dashes of a flag do not count.
std::string suggestion(std::string_view word, std::span<std::string_view const> known);

} // namespace routecert
