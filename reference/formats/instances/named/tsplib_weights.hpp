/// The costs and coordinates of a TSPLIB file.
#pragma once

#include "formats/parts/tsplib_file.hpp"
#include "routecert/formats.hpp"

namespace routecert {

/// Whether the costs follow from coordinates.
bool has_tsplib_distances(TsplibFile& file);

/// Fills them in for `instance.n` vertices. The matrix is allocated once the data is known to fill it.
void read_tsplib_weights(TsplibFile& file, VertexIds const& ids, ReadOptions const& options, Instance& instance);

} // namespace routecert
