/// Rows of cells, as spreadsheets save them. Cells are views into the text, without their quotes and outer blanks.
#pragma once

#include "formats/text/text.hpp"

namespace routecert {

using Cells = std::vector<std::string_view>;

/// As a delimiter, it stands for any run of blanks within a line.
constexpr char blanks = ' ';

/// Those that a file need not declare, in the order in which to try them.
constexpr std::string_view usual_delimiters = ";\t,| ";

/// Removes a first line such as "sep=;", by which spreadsheets know the delimiter, and returns that delimiter.
/// Without such a line it returns the usual ones.
std::string_view take_delimiters(std::string_view& content);

/// Removes the next row from `rest`, but stops within one that is far wider than any matrix may be.
Cells split_row(std::string_view& rest, char delimiter);

/// The same, but throws InputError at such a row.
Cells take_row(Text const& text, std::string_view& rest, char delimiter);

/// Takes a cell out of `copy`, which holds `content`, with the delimiter that parts it from a neighbour.
/// Blanks take their place, so that everything else stays on its line.
void blank_out(std::string& copy, std::string_view content, std::string_view cell, char delimiter);

/// Whether programs put `word` in place of a number, as they do "inf" and "-".
bool is_placeholder(std::string_view word);

/// Whether a cell is filled, and looks like neither a number nor a placeholder.
bool is_word(std::string_view cell);

/// A cell's text, in which two quotes stand for one.
std::string unescaped(std::string_view cell);
/// The reverse.
std::string with_doubled_quotes(std::string_view text);

} // namespace routecert
