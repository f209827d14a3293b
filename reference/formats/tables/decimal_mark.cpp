#include "formats/tables/decimal_mark.hpp"

#include "base/wording.hpp"
#include "routecert/errors.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace routecert {

namespace {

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

/// Whether the mark at `place` may part thousands, as in "1,250".
bool may_part_thousands(std::string_view cell, std::size_t place)
{
    constexpr std::size_t group = 3;
    auto const sign = cell.starts_with('-') ? 1U : 0U;
    return sign < place && place <= sign + group && cell[sign] != '0' && cell.size() == place + 1 + group &&
           cell.find_first_of("eE") == cell.npos;
}

} // namespace

Rational DecimalMark::number(std::string_view cell)
{
    auto value = cell.find(',') == cell.npos ? text_.number(cell) : number_with_comma(text_, cell);
    auto const place = std::min(cell.find('.'), cell.find(','));
    if (place == cell.npos)
        return value;
    if (first_use_.empty()) {
        first_use_ = cell;
        mark_ = cell[place];
    }
    if (cell[place] != mark_)
        text_.fail(cell, fmt::format("{} and {} have different marks; use one for decimals, and none for thousands",
                                     quoted_text(first_use_), quoted_text(cell)));
    may_be_thousands_ = may_be_thousands_ && may_part_thousands(cell, place);
    return value;
}

void DecimalMark::require_clear() const
{
    if (first_use_.empty() || !may_be_thousands_)
        return;
    if (mark_ != usual_)
        text_.fail(first_use_, fmt::format("the \"{}\" in {} may mark decimals or thousands; write decimals with "
                                           "\"{}\", and thousands with no mark",
                                           mark_, quoted_text(first_use_), usual_));
    if (mark_ == ',')
        text_.notice(first_use_, "the comma in " + quoted_text(first_use_) + " is read as a decimal mark");
}

} // namespace routecert
