/// Directed rural postman instances, in the format of Campos's files, which has no keywords (docs/formats.md).
#include "base/wording.hpp"
#include "formats/parts/instance_text.hpp"
#include "formats/parts/link_list.hpp"
#include "formats/text/words.hpp"

#include <fmt/core.h>

namespace routecert::readers::drpp {

namespace {

constexpr int header_lines = 4;

/// "tail, head, cost, required".
Link read_arc(Text const& text, std::string_view line, LinkList& links)
{
    auto const next = [&] { return take_field(line, ","); };
    Link link{links.vertex(next(), "the tail"), links.vertex(next(), "the head"), links.cost(next())};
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

bool recognises(InstanceText& text)
{
    auto content = text.content();
    for (int count = 0; count < header_lines; ++count)
        if (auto const line = take_filled_line(content);
            line.empty() || line.find_first_not_of("0123456789") != std::string_view::npos)
            return false;
    return content.find(',') != std::string_view::npos;
}

Instance read(InstanceText& text, ReadOptions const& /*options*/)
{
    auto rest = text.content();
    Instance instance{.problem = Problem::rural_postman};
    LinkList links(text, instance, take_filled_line(rest), "the number of vertices");
    text.number(take_filled_line(rest)); // a count that says nothing about the graph
    links.declare("arcs", take_filled_line(rest));
    int const components = text.integer(take_filled_line(rest), "the number of components", 0, instance.n);
    skip_component_sizes(text, rest, components, instance.n);
    for (auto line = take_filled_line(rest); !line.empty(); line = take_filled_line(rest))
        links.add("arcs", line, read_arc(text, line, links));
    links.finish();
    return instance;
}

} // namespace routecert::readers::drpp
