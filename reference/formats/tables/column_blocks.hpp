/// Tables as R and pandas print them: labels that may hold spaces, and a wide table cut into blocks of columns.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace routecert {

/// The whole table with tabs between its cells, if `content` is such a square.
/// Each row stays on the line where it begins.
std::optional<std::string> join_column_blocks(std::string_view content);

} // namespace routecert
