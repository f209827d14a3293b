/// Integers in decimal digits, whatever the locale.
#pragma once

#include <charconv>
#include <optional>
#include <string_view>

namespace routecert {

/// Nothing unless all of `text` is an integer that fits. It may begin with a minus, but not with a plus.
template <class Integer>
std::optional<Integer> parse_integer(std::string_view text)
{
    Integer value = 0;
    auto const [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

} // namespace routecert
