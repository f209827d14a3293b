/// Lists and dictionaries as programs print them: JSON, and its relatives in Python, NumPy, C and Java.
#pragma once

#include "formats/text/text.hpp"

#include <cstdint>

namespace routecert {

/// Whether `content` begins with such a list of lists or a dictionary, perhaps after `name =` or `array(`.
bool looks_like_printed_lists(std::string_view content);

/// Whether `content` is meant as JSON, though it may be damaged.
bool looks_like_json(std::string_view content);

/// Checks the text, and returns the index that JsonDocument describes. Throws InputError.
std::vector<std::uint32_t> index_printed_lists(Text const& text);

/// Whether the value that begins `source` is a list. A brace begins one unless a key follows, or nothing.
bool begins_list(std::string_view source);

/// The number or name that begins `source`; empty if a bracket or a string does.
std::string_view leading_atom(std::string_view source);

} // namespace routecert
