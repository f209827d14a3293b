#include "base/spelling.hpp"
#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace routecert::checker {
namespace {

/// The fewest insertions, deletions and replacements that turn one word into the other.
std::size_t edit_distance(std::string_view word, std::string_view other)
{
    std::vector<std::size_t> row(other.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (char const letter : word) {
        auto diagonal = row[0]++;
        for (std::size_t i = 1; i < row.size(); ++i) {
            auto const replaced = diagonal + (letter == other[i - 1] ? 0 : 1);
            diagonal = std::exchange(row[i], std::min({replaced, row[i] + 1, row[i - 1] + 1}));
        }
    }
    return row.back();
}

} // namespace

std::string suggestion(std::string_view word, std::span<std::string_view const> known)
{
    std::string result;
    std::size_t too_far = 3;
    for (auto const candidate : known) {
        if (word == candidate || word.size() >= candidate.size() + too_far)
            continue;
        if (auto const distance = edit_distance(word, candidate); distance < too_far) {
            too_far = distance;
            result = std::string("; did you mean \"").append(candidate).append("\"?");
        }
    }
    return result;
}

} // namespace routecert::checker
