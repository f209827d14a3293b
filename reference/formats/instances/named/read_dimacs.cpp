/// Graphs in the format of the DIMACS shortest-path challenge (docs/tables.md).
#include "base/limits.hpp"
#include "base/wording.hpp"
#include "formats/parts/directions.hpp"
#include "formats/parts/readers.hpp"
#include "formats/parts/vertex_ids.hpp"
#include "formats/text/words.hpp"

#include <fmt/core.h>

#include <array>

namespace routecert {

namespace {

/// Removes the next line that is no comment. It is empty if there is none.
std::string_view take_dimacs_line(std::string_view& rest)
{
    auto line = take_filled_line(rest);
    while (line.starts_with('c') || line.starts_with('C'))
        line = take_filled_line(rest);
    return line;
}

/// The three words that follow the letter `kind`.
std::array<std::string_view, 3> dimacs_fields(Text const& text, std::string_view line, std::string_view kind,
                                              std::string_view form)
{
    auto rest = line;
    if (upper_case(take_word(rest)) != kind || count_words(rest) != 3)
        text.fail(line, fmt::format("the line {} is not of the form \"{}\"", quoted_text(line), form));
    return {take_word(rest), take_word(rest), take_word(rest)};
}

} // namespace

bool looks_like_dimacs(std::string_view content)
{
    auto line = take_dimacs_line(content);
    return upper_case(take_word(line)) == "P" && upper_case(take_word(line)) == "SP";
}

Instance read_dimacs(Text& text, ReadOptions const& options)
{
    auto rest = text.content();
    auto const [problem, vertices, arcs] = dimacs_fields(text, take_dimacs_line(rest), "P", "p sp VERTICES ARCS");
    if (upper_case(problem) != "SP")
        text.fail(problem, "the problem is " + quoted_text(problem) + ", but only \"sp\" has costs on arcs alone");
    int const n = text.integer(vertices, "the number of vertices", 1, limits::vertices);
    int const declared = text.integer(arcs, "the number of arcs", 0, limits::links);

    Instance instance{.n = n};
    VertexIds ids(text, n);
    for (auto line = take_dimacs_line(rest); !line.empty(); line = take_dimacs_line(rest)) {
        auto const [from, to, cost] = dimacs_fields(text, line, "A", "a FROM TO COST");
        if (std::ssize(instance.links) == declared)
            text.fail(line, fmt::format("the file declares {} arcs, but lists more", declared));
        instance.links.push_back(
            {ids.mention(from, "the vertex"), ids.mention(to, "the vertex"), text.number(cost), options.two_way});
        if (!text.may_be_cost(instance.links.back().cost))
            text.fail(cost, fmt::format("the cost {} is negative", quoted_text(cost)));
    }
    if (std::ssize(instance.links) < declared)
        text.fail(arcs, fmt::format("the file declares {} arcs, but lists {}", declared, instance.links.size()));
    ids.renumber(instance);
    if (options.two_way && lists_both_directions(instance.links, true))
        if (auto const joined = join_directions(instance.links, false); joined > 0)
            text.notice(arcs, fmt::format("two opposite arcs are read as one two-way link ({} in all)", joined));
    return instance;
}

} // namespace routecert
