/// Graphs in the format of the DIMACS shortest-path challenge (docs/tables.md).
#include "base/wording.hpp"
#include "formats/parts/directions.hpp"
#include "formats/parts/instance_text.hpp"
#include "formats/parts/link_list.hpp"
#include "formats/text/words.hpp"

#include <fmt/core.h>

#include <array>

namespace routecert::readers::dimacs {

namespace {

/// Removes the next line that is no comment. It is empty if there is none.
std::string_view take_statement(std::string_view& rest)
{
    auto line = take_filled_line(rest);
    while (line.starts_with('c') || line.starts_with('C'))
        line = take_filled_line(rest);
    return line;
}

/// The three words that follow the letter `kind`.
std::array<std::string_view, 3> fields(Text const& text, std::string_view line, std::string_view kind,
                                       std::string_view form)
{
    auto rest = line;
    if (upper_case(take_word(rest)) != kind || count_words(rest) != 3)
        text.fail(line, fmt::format("the line {} is not of the form \"{}\"", quoted_text(line), form));
    return {take_word(rest), take_word(rest), take_word(rest)};
}

} // namespace

bool recognises(InstanceText& text)
{
    auto content = text.content();
    auto line = take_statement(content);
    return upper_case(take_word(line)) == "P" && upper_case(take_word(line)) == "SP";
}

Instance read(InstanceText& text, ReadOptions const& options)
{
    auto rest = text.content();
    auto const [problem, vertices, arcs] = fields(text, take_statement(rest), "P", "p sp VERTICES ARCS");
    if (upper_case(problem) != "SP")
        text.fail(problem, "the problem is " + quoted_text(problem) + ", but only \"sp\" has costs on arcs alone");
    Instance instance;
    LinkList links(text, instance, vertices, "the number of vertices");
    links.declare("arcs", arcs);
    for (auto line = take_statement(rest); !line.empty(); line = take_statement(rest)) {
        auto const [from, to, cost] = fields(text, line, "A", "a FROM TO COST");
        links.add("arcs", line, {links.vertex(from), links.vertex(to), links.cost(cost), options.two_way});
    }
    links.finish();
    if (options.two_way && lists_both_directions(instance.links, true))
        if (auto const joined = join_directions(instance.links, false); joined > 0)
            text.notice(arcs, fmt::format("two opposite arcs are read as one two-way link ({} in all)", joined));
    return instance;
}

} // namespace routecert::readers::dimacs
