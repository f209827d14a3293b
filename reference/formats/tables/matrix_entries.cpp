#include "formats/tables/matrix_entries.hpp"

#include "base/wording.hpp"
#include "formats/text/words.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

#include <array>

namespace routecert {

Rational number_with_comma(Text const& text, std::string_view word)
{
    std::string respelt(word);
    std::replace(respelt.begin(), respelt.end(), ',', '.');
    if (std::count(respelt.begin(), respelt.end(), '.') > 1)
        text.fail(word, quoted_text(word) + " has more than one comma or point; write thousands with no mark");
    try {
        return Rational::parse(respelt);
    } catch (InputError const& error) {
        text.fail(word, quoted_text(word) + std::string(error.what()).substr(quoted_text(respelt).size()));
    }
}

bool is_placeholder(std::string_view word)
{
    if (word.empty() || ('0' <= word[0] && word[0] <= '9'))
        return false;
    constexpr auto names = std::to_array<std::string_view>(
        {"-", "--", "X", "INF", "+INF", "INFINITY", "∞", "NAN", "NA", "<NA>", "N/A", "#N/A", "NONE", "NULL"});
    return std::find(names.begin(), names.end(), upper_case(word)) != names.end();
}

void read_entry(Text const& text, std::string_view word, int from, int to, Instance& instance, DecimalMark mark)
{
    if (from == to && is_placeholder(word))
        return;
    bool const has_comma = mark == DecimalMark::point_or_comma && word.find(',') != std::string_view::npos;
    auto cost = has_comma ? number_with_comma(text, word) : text.number(word);
    if (from != to && !text.may_be_cost(cost))
        text.fail(word, fmt::format("the arc from {} to {} has the negative cost {}; if that means no arc, give {}",
                                    instance.numbering.name(from), instance.numbering.name(to), word,
                                    spelled("no-arc", word)));
    instance.costs->set(from, to, std::move(cost));
}

} // namespace routecert
