/// The entries of a cost matrix that is written as words, in whatever format.
#pragma once

#include "formats/text/text.hpp"
#include "routecert/instance.hpp"

namespace routecert {

/// Sets one entry of `instance.costs`. The diagonal may hold any number or a placeholder, and is ignored.
void read_entry(Text const& text, std::string_view word, int from, int to, Instance& instance);

/// The same for a word whose value is known.
void set_entry(Text const& text, std::string_view word, Rational cost, int from, int to, Instance& instance);

} // namespace routecert
