/// A column of demands gives neither a capacity nor a depot, so the options do.
#pragma once

#include "formats/tables/table.hpp"
#include "routecert/formats.hpp"

namespace routecert {

std::optional<std::size_t> demand_column(Table const& table);

/// Whether the demands are used, as they are with a capacity. Otherwise a notice or an error at `place` asks for one.
bool uses_demands(Text& text, std::string_view place, ReadOptions const& options);

/// Poses CVRP if the instance has demands at vertices, and else CARP. The capacity is that of the options.
void add_fleet(Text& text, std::string_view place, ReadOptions const& options, Instance& instance);

} // namespace routecert
