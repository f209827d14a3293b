/// The formats of instances, and the choice among them.
#pragma once

#include "routecert/formats.hpp"

#include <array>
#include <span>

namespace routecert {

class InstanceText;

struct InstanceFormat {
    std::string_view name;
    bool (*recognises)(InstanceText& text);
    Instance (*read)(InstanceText& text, ReadOptions const& options);
    std::string_view help;
    bool is_guess = false; ///< it has no signature, which is a mark that the format's owners prescribe
    bool takes_weight = false;
    bool takes_two_way = false;
    bool visits_all = false;                         ///< a vertex without demand must be visited too
    std::array<std::string_view, 2> also_named = {}; ///< these names choose it too, for a file that it recognises
};

std::span<InstanceFormat const> instance_formats();

/// A line for each format.
std::string format_help();

/// The format that `name` asks for or, if that is empty, the first that recognises the text. Throws InputError.
InstanceFormat const& chosen_format(InstanceText& text, std::string_view name);

} // namespace routecert
