/// What `to_tsplib` decides by, and its plainer form.
#pragma once

#include "routecert/instance.hpp"

namespace routecert {

/// Whether the instance's coordinates, as they are written, give its very matrix as EUC_2D distances.
bool is_euc_2d(Instance const& instance);

/// As `to_tsplib`, but for programs that read one layout: always a full matrix, never TYPE TSP, and `KEY: value` as in
/// TSPLIB's ATSP files. The programs of stored fuzzing campaigns rely on each of these.
std::string to_tsplib_matrix(Instance const& instance);

} // namespace routecert
