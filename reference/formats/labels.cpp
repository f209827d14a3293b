#include "formats/labels.hpp"

#include "exact/wording.hpp"

#include <set>

namespace routecert {

std::optional<int> counting_start(std::vector<Label> const& labels)
{
    int const first = !labels.empty() && labels[0].name == "0" ? 0 : 1;
    for (int expected = first; auto const& label : labels)
        if (label.name != std::to_string(expected++))
            return std::nullopt;
    return first;
}

Numbering numbering_of(Text const& text, std::vector<Label> const& labels)
{
    if (auto const first = counting_start(labels))
        return {.first = *first};
    Numbering numbering{.first = 1};
    std::set<std::string_view> seen;
    for (auto const& [name, place] : labels) {
        if (name.empty())
            text.fail(place, "a vertex has no label, though others do");
        if (!seen.insert(name).second)
            text.fail(place, "two vertices have the label " + quoted_text(name));
        numbering.labels.push_back(name);
    }
    return numbering;
}

} // namespace routecert
