/// Joins the shards of a campaign into what a single run gives. It runs no case and no command.
#pragma once

#include "cli/fuzz/report.hpp"

namespace routecert::cli {

/// Also writes the joined folder to `out`, if that is given. Throws InputError unless the folders are different shards
/// of one campaign, and Undecided if one is missing or unfinished.
Summary merge_shards(std::vector<std::string> const& paths, std::optional<std::string> const& out);

} // namespace routecert::cli
