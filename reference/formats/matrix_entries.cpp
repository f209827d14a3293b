#include "formats/matrix_entries.hpp"

#include "formats/words.hpp"

#include <fmt/core.h>

namespace routecert {

bool is_placeholder(std::string_view word)
{
    if (word.empty() || ('0' <= word[0] && word[0] <= '9'))
        return false;
    auto const name = upper_case(word);
    return name == "-" || name == "X" || name == "INF" || name == "INFINITY" || name == "NAN" || name == "∞";
}

void read_entry(Text const& text, std::string_view word, int from, int to, Instance& instance)
{
    if (from == to && is_placeholder(word))
        return;
    auto cost = text.number(word);
    if (from != to && cost < 0)
        text.fail(word, fmt::format("the arc from {} to {} has the negative cost {}", instance.numbering.name(from),
                                    instance.numbering.name(to), word));
    instance.costs->set(from, to, std::move(cost));
}

} // namespace routecert
