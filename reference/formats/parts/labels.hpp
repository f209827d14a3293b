/// The names that a file gives its vertices.
#pragma once

#include "formats/text/text.hpp"
#include "routecert/instance.hpp"

namespace routecert {

struct Label {
    std::string name;
    std::string_view place; ///< a piece of the text
};

/// Blind to the case of the letters of Latin-1.
bool same_name(Label const& first, Label const& second);

/// The first label, if they are just 0, 1, 2, ... or 1, 2, 3, ...
std::optional<int> counting_start(std::vector<Label> const& labels);

/// Labels that merely count become a plain numbering. Throws InputError if one is empty or repeated.
Numbering numbering_of(Text const& text, std::vector<Label> const& labels);

/// The label in a cell. A whole number is the same however a program wrote it: "12.0" is 12, and "1e+05" is 100000.
std::string vertex_id(Text const& text, std::string_view cell);

/// Sets `n` and `numbering` from every mention of a vertex, and returns the vertex of each. If all are whole numbers,
/// the vertices come in their order, and otherwise in the order of their first mention.
std::vector<int> number_vertices(Text& text, std::vector<std::string_view> const& mentions, Instance& instance);

/// The vertex that an option names for a `role`, such as "depot". Throws InputError if there is none.
int vertex_named(Instance const& instance, std::string_view role, std::string_view name);

} // namespace routecert
