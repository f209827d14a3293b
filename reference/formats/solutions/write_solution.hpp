/// Writes solutions in the formats of docs/solution-files.md.
#pragma once

#include "formats/json/json_writer.hpp"
#include "routecert/solve.hpp"

namespace routecert {

enum class SolutionFormat { json, tour, sol };

/// The format that the ending of `path` names, or else the usual one for the problem.
/// Throws InputError if it cannot hold the solutions of this instance.
SolutionFormat solution_format(std::string_view path, Instance const& instance);

/// A text that read_solution reads back at the same cost.
/// Requires  a format that solution_format allows [format-fits].
std::string solution_text(Instance const& instance, Solution const& solution, SolutionFormat format);

/// The JSON form, as a part of a certificate or of a command's output.
void write_walks(JsonWriter& json, Instance const& instance, std::vector<Walk> const& walks);
void write_solution(JsonWriter& json, Instance const& instance, Solution const& solution);

} // namespace routecert
