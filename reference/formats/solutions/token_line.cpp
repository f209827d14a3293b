#include "formats/solutions/token_line.hpp"

#include "formats/solutions/key_phrase.hpp"

#include <algorithm>

namespace routecert {

bool TokenLine::matches(std::size_t index, TokenPattern pattern) const
{
    return std::ranges::all_of(pattern, [&](TokenKinds kinds) { return kinds.has(at(index++).kind); });
}

bool TokenLine::is_final_amount(std::size_t index) const
{
    bool const is_set_off = is(index - 1, colon) || (is(index, quantity) && at(index).text.ends_with('m'));
    return at(index).is_amount() && is_set_off && is(index + (is(index + 1, word) ? 2 : 1), end);
}

bool TokenLine::begins_list(std::size_t index) const
{
    return is(index, open) || matches(index, patterns::call_of_list) || matches(index, patterns::two_vertices) ||
           matches(index, patterns::two_parted_vertices);
}

bool TokenLine::has_amount_after(std::size_t index) const
{
    return std::ranges::any_of(std::span(tokens_).subspan(index + 1), &SolutionToken::is_amount);
}

std::size_t TokenLine::end_of_key(std::size_t first) const
{
    constexpr std::size_t most_tokens = 24;
    auto last = first + 1;
    while (last < first + most_tokens) {
        bool const numbers_route = is(last - 1, hash) || KeyPhrase(at(last - 1).text).names_route();
        bool const is_value =
            at(last).is_amount() && KeyPhrase(between(first, last)).measure() &&
            !(numbers_route && (is(last + 1, colon) || (is(last + 1, word) && has_amount_after(last))));
        if (matches(last, patterns::unit))
            last += patterns::unit.size();
        else if (is(last, word) || is(last, hash) || is(last, label) || is(last, depot) ||
                 (at(last).is_amount() && !is_value && !at(last - 1).is_amount()))
            ++last;
        else
            break;
    }
    return last;
}

std::size_t TokenLine::end_of_value(std::size_t value, bool past_commas) const
{
    auto last = value;
    int inner = 0;
    for (; !is(last, end); ++last) {
        bool const ends_item = is(last, close) || (is(last, comma) && !past_commas && !at(last + 1).is_amount());
        if (inner == 0 && (ends_item || (is(last, word) && last > value && KeyPhrase(at(last).text).measure())))
            break;
        inner += is(last, open) ? 1 : 0;
        inner -= is(last, close) ? 1 : 0;
    }
    return last;
}

} // namespace routecert
