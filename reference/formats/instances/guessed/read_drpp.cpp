/// Directed rural postman instances, in the format of Campos's files, which has no keywords (docs/formats.md).
#include "base/limits.hpp"
#include "base/wording.hpp"
#include "formats/parts/readers.hpp"
#include "formats/parts/vertex_ids.hpp"
#include "formats/text/words.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

constexpr int header_lines = 4;

/// "tail, head, cost, required".
Link read_arc(Text const& text, std::string_view line, VertexIds& ids)
{
    auto const next = [&] { return take_field(line, ","); };
    Link link;
    link.from = ids.mention(next(), "the tail");
    link.to = ids.mention(next(), "the head");
    link.cost = text.amount(next(), "the cost");
    link.required = text.integer(next(), "the mark for a required arc", 0, 1) == 1;
    if (auto const more = next(); !more.empty())
        text.fail(more, "the four numbers of an arc are followed by " + quoted_text(more));
    return link;
}

/// The sizes of the required components follow from the arcs, so they are only counted.
void skip_component_sizes(Text const& text, std::string_view& rest, int components, int n)
{
    for (int listed = 0; listed < components;) {
        auto line = take_filled_line(rest);
        auto size = take_field(line, ",");
        do {
            text.integer(size, "the size of a component", 0, n);
            if (++listed > components)
                text.fail(size, fmt::format("the file declares {} components, but lists more sizes", components));
        } while (!(size = take_field(line, ",")).empty());
    }
}

} // namespace

bool looks_like_drpp(std::string_view content)
{
    for (int count = 0; count < header_lines; ++count)
        if (auto const line = take_filled_line(content);
            line.empty() || line.find_first_not_of("0123456789") != std::string_view::npos)
            return false;
    return content.find(',') != std::string_view::npos;
}

Instance read_drpp(Text& text, ReadOptions const& /*options*/)
{
    auto rest = text.content();
    Instance instance{.problem = Problem::rural_postman};
    instance.n = text.integer(take_filled_line(rest), "the number of vertices", 1, limits::vertices);
    text.number(take_filled_line(rest)); // a count that says nothing about the graph
    auto const count = take_filled_line(rest);
    int const declared = text.integer(count, "the number of arcs", 0, limits::links);
    int const components = text.integer(take_filled_line(rest), "the number of components", 0, instance.n);
    skip_component_sizes(text, rest, components, instance.n);

    VertexIds ids(text, instance.n);
    for (auto line = take_filled_line(rest); !line.empty(); line = take_filled_line(rest)) {
        if (instance.links.size() == limits::links)
            text.fail(line, fmt::format("the file has more than {} arcs, the limit", limits::links));
        instance.links.push_back(read_arc(text, line, ids));
    }
    if (auto const listed = std::ssize(instance.links); listed != declared)
        text.fail(count, fmt::format("the file declares {} arcs, but lists {}", declared, listed));
    ids.renumber(instance);
    return instance;
}

} // namespace routecert
