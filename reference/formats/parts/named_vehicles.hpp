/// The number of vehicles that a file names. It limits nothing without --vehicles file, so a wrong one is no error.
#pragma once

#include "formats/parts/tsplib_file.hpp"

namespace routecert {

/// Nothing for -1, which stands for any number. Nothing and a notice if `value` is no positive whole number either.
std::optional<int> read_vehicle_count(Text& text, std::string_view value, std::string_view place);

/// From VEHICLES or a keyword that means the same. As in LKH, the last one counts.
std::optional<int> vehicles_by_keyword(TsplibFile& file);

/// CVRPLIB has no keyword, but "No of trucks: 5" in a comment, or else a name such as A-n32-k5.
std::optional<int> vehicles_by_custom(TsplibFile& file, std::string_view name);

} // namespace routecert
