/// Python's keywords, by the table of options.
#pragma once

#include "binding/values.hpp"
#include "options/values.hpp"

namespace routecert::python {

/// From those of the user's keywords that are options of `command`. Throws InputError for a wrong type or range.
OptionValues values_of(py::dict const& given, std::string_view command);

} // namespace routecert::python
