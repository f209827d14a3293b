/// The vehicles and demands that other solvers' input has beside its matrix (docs/formats.md).
#pragma once

#include "formats/json/json_document.hpp"
#include "routecert/formats.hpp"

namespace routecert {

/// Adds what the data dictionary of OR-Tools' guides says of the fleet, and returns the keys that it accounts for.
std::vector<std::string_view> read_data_fleet(Text& text, JsonValue data, ReadOptions const& options,
                                              Instance& instance);

bool is_vroom_input(JsonValue root);
Instance read_vroom_input(Text& text, JsonValue root, ReadOptions const& options);

} // namespace routecert
