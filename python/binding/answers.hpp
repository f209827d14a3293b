/// Solutions and answers as plain Python data.
#pragma once

#include "binding/supervisor.hpp"
#include "routecert/certify.hpp"

namespace routecert::python {

/// From what routecert/_solutions.py makes of a solution. Throws InputError for a file that cannot be read.
Proposal proposal_of(Instance const& instance, py::dict const& given);

/// Runs the checker, whose figures these are.
py::dict checked_fields(Supervisor& supervisor, Instance const& instance, Answer const& answer);

} // namespace routecert::python
