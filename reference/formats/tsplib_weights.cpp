#include "formats/tsplib_weights.hpp"

#include "formats/words.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

/// Words that programs put on the diagonal in place of a number.
bool is_placeholder(std::string_view word)
{
    auto const name = upper_case(word);
    return name == "-" || name == "X" || name == "INF" || name == "INFINITY" || name == "NAN";
}

void require_full_matrix(Text const& text, std::string_view data, int n)
{
    auto const needed = std::size_t(n) * n;
    std::size_t count = 0;
    auto culprit = data; // the first word too many, or else the last
    for (auto rest = data; !skip_blanks(rest).empty();)
        if (auto const word = take_word(rest); count++ <= needed)
            culprit = word;
    if (count == needed)
        return;

    // A word that is no number, such as "1,2,3", is the likelier cause.
    for (auto rest = data; !skip_blanks(rest).empty();)
        if (auto const word = take_word(rest); !is_placeholder(word))
            text.number(word);
    text.fail(culprit, fmt::format("EDGE_WEIGHT_SECTION {} {} numbers, but DIMENSION {} needs {}",
                                   count < needed ? "ends after" : "has", count, n, needed));
}

CostMatrix read_full_matrix(Text const& text, std::string_view data, int n)
{
    require_full_matrix(text, data, n);
    CostMatrix costs(n);
    for (int from = 0; from < n; ++from) {
        for (int to = 0; to < n; ++to) {
            auto const word = take_word(data);
            if (from == to && is_placeholder(word))
                continue;
            auto cost = text.number(word);
            if (from != to && cost < 0)
                text.fail(word, fmt::format("the arc from {} to {} has the negative cost {}", from + 1, to + 1, word));
            costs.set(from, to, std::move(cost));
        }
    }
    return costs;
}

} // namespace

CostMatrix read_tsplib_weights(TsplibFile& file, int n)
{
    if (auto const type = file.find("EDGE_WEIGHT_TYPE"))
        file.require_one_of(*type, {"EXPLICIT"});
    if (auto const layout = file.find("EDGE_WEIGHT_FORMAT"))
        file.require_one_of(*layout, {"FULL_MATRIX"});
    return read_full_matrix(file.text(), file.require("EDGE_WEIGHT_SECTION").value, n);
}

} // namespace routecert
