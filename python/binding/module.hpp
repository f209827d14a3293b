/// The parts of the module routecert._core. routecert/_core.pyi describes what they define.
#pragma once

#include "binding/values.hpp"

namespace routecert::python {

void define_options(py::module_& module);
void define_instances(py::module_& module);
void define_answers(py::module_& module);
void define_fuzzing(py::module_& module);

} // namespace routecert::python
