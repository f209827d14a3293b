/// Help with misspelt keys.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace routecert::checker {

/// The end of a message that names the known word nearest to this one, or nothing if none is near.
std::string suggestion(std::string_view word, std::span<std::string_view const> known);

} // namespace routecert::checker
