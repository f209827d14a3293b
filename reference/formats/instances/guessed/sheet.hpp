/// Finds the square of costs in a *sheet*, a matrix as a spreadsheet saves it, among margins, titles and labels.
#pragma once

#include "formats/tables/cells.hpp"
#include "routecert/instance.hpp"

namespace routecert {

struct Sheet {
    char delimiter = ',';
    std::vector<std::string_view> rows; ///< per vertex, the text of its row
    std::size_t first_cost = 0;         ///< which cell of a row that is
    Numbering numbering;
    std::vector<std::string_view> ignored; ///< the rows above and below
    std::string assumption;                ///< how it took numbers that may be labels or costs, if there are any
};

/// Throws InputError unless `content` holds such a square. Each of its rows then has a cell for every vertex.
Sheet find_square(Text const& text, std::string_view content, char delimiter);

} // namespace routecert
