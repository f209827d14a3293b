/// The parts of the module routecert._core. routecert/_core.pyi describes what they define.
#pragma once

#include "binding/supervisor.hpp"
#include "options/values.hpp"

namespace routecert::python {

void define_options(py::module_& module);
void define_instances(py::module_& module);
void define_answers(py::module_& module);
void define_fuzzing(py::module_& module);

// What one part lends to the others.

/// From those of the user's keywords that are options of `command`. Throws InputError for a wrong type or range.
OptionValues values_of(py::dict const& given, std::string_view command);

/// From what routecert/_solutions.py makes of a solution. Throws InputError for a file that cannot be read.
Proposal proposal_of(Instance const& instance, py::dict const& given);

/// Runs the checker, whose figures these are.
py::dict checked_fields(Supervisor& supervisor, Instance const& instance, Answer const& answer);

} // namespace routecert::python
