/// The costs of a TSPLIB file.
#pragma once

#include "formats/tsplib_file.hpp"
#include "routecert/instance.hpp"

namespace routecert {

/// The matrix that the EDGE_WEIGHT entries give for `n` vertices. It is allocated once the data is known to fill it.
CostMatrix read_tsplib_weights(TsplibFile& file, int n);

} // namespace routecert
