/// Capacitated arc routing on mixed graphs, in the format of the mval and lpr files (docs/formats.md).
#include "exact/limits.hpp"
#include "exact/wording.hpp"
#include "formats/readers.hpp"
#include "formats/tsplib_file.hpp"
#include "formats/words.hpp"

#include <fmt/core.h>

#include <array>

namespace routecert {

namespace {

/// The file counts these links under `keyword`, and lists them under LIST_ and that keyword.
struct LinkKind {
    std::string_view keyword;
    bool task;
    bool two_way;
};

constexpr std::array link_kinds = {LinkKind{"REQ_EDGES", true, true}, LinkKind{"NOREQ_EDGES", false, true},
                                   LinkKind{"REQ_ARCS", true, false}, LinkKind{"NOREQ_ARCS", false, false}};

/// Removes a label and its number from `line`.
Rational take_labelled(Text const& text, std::string_view& line, std::string_view label)
{
    if (auto const word = take_word(line); upper_case(word) != upper_case(label))
        text.fail(word, fmt::format("expected {}, but found {}", label,
                                    word.empty() ? "the end of the line" : quoted_text(word)));
    return text.amount(take_word(line), label);
}

/// "(1,2) serv_cost 9 trav_cost 4 demand 5" or "(1,2) cost 4".
Link read_link(Text const& text, std::string_view line, LinkKind kind, int n)
{
    Link link{.two_way = kind.two_way};
    link.from = text.integer(take_field(line, "(,)"), "the vertex", 1, n) - 1;
    link.to = text.integer(take_field(line, "(,)"), "the vertex", 1, n) - 1;
    if (line = skip_blanks(line); line.starts_with(')'))
        line.remove_prefix(1);
    if (kind.task) {
        link.service = take_labelled(text, line, "serv_cost");
        link.cost = take_labelled(text, line, "trav_cost");
        link.demand = take_labelled(text, line, "demand");
        if (*link.service < link.cost)
            text.fail(line, "serv_cost is less than trav_cost, which it includes");
        if (link.demand == 0)
            text.fail(line, "the link is required but has demand 0, and routecert serves only positive demands");
    } else {
        link.cost = take_labelled(text, line, "cost");
    }
    if (!line.empty())
        text.fail(line, "the link is followed by " + quoted_text(trim(line)));
    return link;
}

void read_links(TsplibFile& file, LinkKind kind, Instance& instance)
{
    auto const& text = file.text();
    auto const count = file.require(kind.keyword).value;
    int const declared = text.integer(count, kind.keyword, 0, static_cast<int>(limits::links - instance.links.size()));
    auto const section = file.find(fmt::format("LIST_{}", kind.keyword));
    auto rest = section ? section->value : "";
    int listed = 0;
    for (auto line = take_filled_line(rest); !line.empty(); line = take_filled_line(rest))
        if (auto link = read_link(text, line, kind, instance.n); ++listed <= declared)
            instance.links.push_back(std::move(link));
    if (listed != declared)
        text.fail(count,
                  fmt::format("{0} is {1}, but the file lists {2} under LIST_{0}", kind.keyword, declared, listed));
}

} // namespace

bool looks_like_mcarp(std::string_view content)
{
    return has_keyword(content, {"REQ_EDGES", "REQ_ARCS"});
}

Instance read_mcarp(Text& text)
{
    TsplibFile file(text);
    Instance instance{.problem = Problem::carp, .numbering = {.first = 1}};
    if (auto const name = file.find("NAME"))
        instance.name = name->value;
    instance.n = text.integer(file.require("NODES").value, "NODES", 1, limits::vertices);
    instance.capacity = text.amount(file.require("CAPACITY").value, "CAPACITY");
    if (auto const dumping = file.find("DUMPING_COST"))
        instance.route_cost = text.amount(dumping->value, "DUMPING_COST");
    for (auto const kind : link_kinds)
        read_links(file, kind, instance);

    auto const depot = file.require("DEPOT").value;
    if (auto rest = depot; take_field(rest, ",") != depot)
        text.fail(depot, "DEPOT is " + quoted_text(depot) + ", but routecert models only one depot");
    instance.depot = text.integer(depot, "DEPOT", 1, instance.n) - 1;
    if (auto const sites = file.find("DUMPING_SITES"))
        text.fail(sites->keyword, "routecert does not model DUMPING_SITES: its vehicles unload only at the depot");
    file.finish();
    return instance;
}

} // namespace routecert
