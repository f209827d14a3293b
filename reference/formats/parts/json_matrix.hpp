/// Finds the matrix of costs in what another program wrote, and reads it (docs/formats.md).
#pragma once

#include "formats/json/json_document.hpp"
#include "routecert/instance.hpp"

namespace routecert {

/// Whether `value` stands for no arc, as null, Infinity and "NA" do.
bool is_absent(JsonValue value);

/// A number that cannot be negative. `kind` names it in a message, such as "demand".
Rational read_amount(JsonValue value, std::string_view kind);

/// Whether `value` is a list that begins with a list.
bool has_rows(JsonValue value);

/// A square list of lists of numbers.
CostMatrix read_number_rows(Text& text, JsonValue rows);

/// One of the matrices in an object: the one that `weight` names, or else durations. A notice says which.
CostMatrix read_named_matrix(Text& text, JsonValue object, std::string_view weight);

/// A matrix with an object for each pair of vertices, whose key `weight`, or else whose duration, is the cost.
/// `list` holds rows of such objects, or the objects themselves with their indices.
CostMatrix read_pair_objects(Text& text, JsonValue list, std::string_view weight);

/// Whether `value` is a square too large to be a list of points or edges. It passes for costs if no key names any.
bool is_large_square(JsonValue value);

/// Whether `value` is a list of lists under a key that calls it a matrix of costs.
bool is_named_matrix(std::string_view key, JsonValue value);

} // namespace routecert
