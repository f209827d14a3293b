/// Cost matrices from and to Python.
#pragma once

#include "binding/values.hpp"
#include "routecert/instance.hpp"

namespace routecert::python {

/// From a list of rows, in which None is no arc, or from a C-contiguous square buffer of int64 or float64, in which
/// inf and nan are. So is each entry whose byte in `mask`, if that is not None, is set.
CostMatrix matrix_of(py::handle entries, py::handle mask);

/// The least cost of each step, or None. A two-way link counts both ways, and loops are left out.
py::list rows_of(Instance const& instance);

} // namespace routecert::python
