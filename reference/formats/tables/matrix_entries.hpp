/// The entries of a cost matrix that is written as words, in whatever format.
#pragma once

#include "formats/text/text.hpp"
#include "routecert/instance.hpp"

namespace routecert {

/// Whether programs put `word` in a matrix in place of a number, as they do "inf" and "-".
bool is_placeholder(std::string_view word);

/// The value of a word whose decimal mark is a comma.
Rational number_with_comma(Text const& text, std::string_view word);

enum class DecimalMark { point, point_or_comma };

/// Sets one entry of `instance.costs`. The diagonal may hold any number or a placeholder, and is ignored.
void read_entry(Text const& text, std::string_view word, int from, int to, Instance& instance,
                DecimalMark mark = DecimalMark::point);

} // namespace routecert
