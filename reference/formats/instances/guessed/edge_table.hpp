/// Finds a list of edges in a file, and the columns that have its ends and costs.
#pragma once

#include "formats/tables/table.hpp"

namespace routecert {

struct EdgeTable {
    Table table;
    std::size_t from = 0;
    std::size_t to = 1;
    bool is_bare = false; ///< only their order says what the columns are
};

/// Under a header, with NetworkX's dictionaries, or bare. It may still be a matrix or a table of points.
std::optional<EdgeTable> find_edge_table(std::string_view content);

/// The columns whose names say that they are costs, the default first.
std::vector<std::size_t> cost_columns(Table const& table);

/// How likely a file that was taken for a matrix is a table of edges or points.
enum class MatrixDoubt {
    absent,
    if_refused, ///< it is narrow and tall
    slight,     ///< its diagonal varies, or its labels are such as X and Y
    strong,     ///< its diagonal varies, and its first column counts the rows
};
MatrixDoubt doubt_about_matrix(std::string_view content);

} // namespace routecert
