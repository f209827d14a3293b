#include "formats/parts/matrix_entries.hpp"

#include "formats/tables/cells.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

namespace routecert {

void set_entry(Text const& text, std::string_view word, Rational cost, int from, int to, Instance& instance)
{
    if (from != to && !text.may_be_cost(cost))
        text.fail(word, fmt::format("the arc from {} to {} has the negative cost {}; if that means no arc, give {}",
                                    instance.numbering.name(from), instance.numbering.name(to), word,
                                    spelled("no-arc", word)));
    instance.costs->set(from, to, std::move(cost));
}

void read_entry(Text const& text, std::string_view word, int from, int to, Instance& instance)
{
    if (from != to || !is_placeholder(word))
        set_entry(text, word, text.number(word), from, to, instance);
}

} // namespace routecert
