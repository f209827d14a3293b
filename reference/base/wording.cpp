#include "base/wording.hpp"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace routecert {

namespace {

constexpr std::size_t longest_quote = 40;

/// The letters to add, drop, replace or swap with their neighbours, whatever their case.
std::size_t edit_distance(std::string_view first, std::string_view second)
{
    auto const lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; }; // whatever the locale
    auto const same = [&](std::size_t i, std::size_t j) { return lower(first[i - 1]) == lower(second[j - 1]); };
    std::vector<std::size_t> row(second.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    auto above = row;
    for (std::size_t i = 1; i <= first.size(); ++i) {
        auto const two_above = std::exchange(above, row);
        row[0] = i;
        for (std::size_t j = 1; j < row.size(); ++j) {
            row[j] = std::min({above[j - 1] + (same(i, j) ? 0 : 1), above[j] + 1, row[j - 1] + 1});
            if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j))
                row[j] = std::min(row[j], two_above[j - 2] + 1);
        }
    }
    return row.back();
}

std::string_view without_dashes(std::string_view word)
{
    return word.substr(std::min(word.find_first_not_of('-'), word.size()));
}

} // namespace

std::string printable(std::string_view text)
{
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        auto const byte = static_cast<unsigned char>(text[i]);
        bool const ascii_control = byte < ' ' || byte == '\x7F';
        // U+0080 to U+009F, which terminals obey too, are C2 80 to C2 9F in UTF-8.
        bool const c1_control = byte == 0xC2 && i + 1 < text.size() && static_cast<unsigned char>(text[i + 1]) < 0xA0;
        result += ascii_control || c1_control ? '?' : text[i];
        i += c1_control ? 1 : 0;
    }
    return result;
}

std::string quoted_text(std::string_view text)
{
    auto length = std::min(text.size(), longest_quote);
    auto const continues_character = [](unsigned char byte) { return 0x80 <= byte && byte < 0xC0; }; // in UTF-8
    while (length > 0 && length < text.size() && continues_character(text[length]))
        --length;
    return '"' + printable(text.substr(0, length)) + (length < text.size() ? "...\"" : "\"");
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to)
{
    std::string result;
    for (auto at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

std::string counted(std::size_t count, std::string_view one, std::string_view many)
{
    auto const plural = many.empty() ? std::string(one) + 's' : std::string(many);
    return std::to_string(count) + ' ' + (count == 1 ? std::string(one) : plural);
}

std::string suggestion(std::string_view word, std::span<std::string_view const> known)
{
    word = without_dashes(word.substr(0, longest_quote));
    auto const distance = [&](std::string_view other) { return edit_distance(word, without_dashes(other)); };
    auto meant = std::ranges::min_element(known, {}, distance);
    if (meant != known.end() && 3 * distance(*meant) > std::max(word.size(), without_dashes(*meant).size()))
        meant = std::ranges::find_if(
            known, [&](auto other) { return word.size() >= 3 && without_dashes(other).starts_with(word); });
    if (meant != known.end())
        return "; did you mean " + quoted_text(*meant) + "?";
    std::string list;
    for (auto const other : known)
        list.append(list.empty() ? "; known are " : ", ").append(other);
    return list;
}

} // namespace routecert
