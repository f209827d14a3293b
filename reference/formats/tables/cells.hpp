/// Rows of cells, as spreadsheets save them. Cells are views into the text, without their quotes and outer blanks.
#pragma once

#include "formats/text/text.hpp"

namespace routecert {

using Cells = std::vector<std::string_view>;

/// As a delimiter, it stands for any run of blanks within a line.
constexpr char blanks = ' ';

/// Removes the next row from `rest`, but stops within one that is far wider than any matrix may be.
Cells split_row(std::string_view& rest, char delimiter);

/// The same, but throws InputError at such a row.
Cells take_row(Text const& text, std::string_view& rest, char delimiter);

/// Whether a cell is filled, and looks like neither a number nor a placeholder.
bool is_word(std::string_view cell);

/// A cell's text, in which two quotes stand for one.
std::string unescaped(std::string_view cell);

} // namespace routecert
