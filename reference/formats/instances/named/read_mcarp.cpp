/// Capacitated arc routing in Valencia's format, and in that of the mval and lpr files,
/// which adds arcs to it (docs/formats.md).
#include "base/wording.hpp"
#include "formats/parts/instance_text.hpp"
#include "formats/parts/link_list.hpp"
#include "formats/parts/named_vehicles.hpp"
#include "formats/parts/tsplib_file.hpp"
#include "formats/text/words.hpp"

#include <fmt/core.h>

#include <array>

namespace routecert::readers::mcarp {

namespace {

/// The file counts these links under `keyword`, and lists them in a section named after it.
struct LinkKind {
    std::string_view keyword;
    bool task;
    bool two_way;
};

/// The words of one of the two formats.
struct Dialect {
    std::string_view name, vertices, capacity, depot, list;
    std::string_view cost, task_cost, service, demand; ///< `service` is empty if a task has no cost of its own
    std::span<LinkKind const> kinds;
};

constexpr std::array mixed_kinds = {LinkKind{"REQ_EDGES", true, true}, LinkKind{"NOREQ_EDGES", false, true},
                                    LinkKind{"REQ_ARCS", true, false}, LinkKind{"NOREQ_ARCS", false, false}};
constexpr Dialect mixed{"NAME", "NODES",     "CAPACITY",  "DEPOT",  "LIST_",
                        "cost", "trav_cost", "serv_cost", "demand", mixed_kinds};

/// Removes a label and its number from `line`, and returns the number.
std::string_view take_labelled(Text const& text, std::string_view& line, std::string_view label)
{
    if (auto const word = take_word(line); upper_case(word) != upper_case(label))
        text.fail(word, fmt::format("expected {}, but found {}", label,
                                    word.empty() ? "the end of the line" : quoted_text(word)));
    return take_word(line);
}

/// "(1,2) serv_cost 9 trav_cost 4 demand 5" or "(1,2) cost 4".
Link read_link(Text const& text, std::string_view line, Dialect const& dialect, LinkKind kind, LinkList& links)
{
    Link link{links.vertex(take_field(line, "(,)")), links.vertex(take_field(line, "(,)"))};
    link.two_way = kind.two_way;
    if (line = skip_blanks(line); line.starts_with(')'))
        line.remove_prefix(1);
    if (kind.task && !dialect.service.empty())
        link.service = text.amount(take_labelled(text, line, dialect.service), dialect.service);
    auto const cost = kind.task ? dialect.task_cost : dialect.cost;
    link.cost = links.cost(take_labelled(text, line, cost), cost);
    if (kind.task)
        link.demand = links.demand(take_labelled(text, line, dialect.demand), dialect.demand);
    if (link.service && *link.service < link.cost)
        text.fail(line, "serv_cost is less than trav_cost, which it includes");
    if (!line.empty())
        text.fail(line, "the link is followed by " + quoted_text(trim(line)));
    return link;
}

Instance read_network(TsplibFile& file, Dialect const& dialect)
{
    auto& text = file.text();
    Instance instance{.problem = Problem::carp};
    if (auto const name = file.find(dialect.name))
        instance.name = name->value;
    LinkList links(text, instance, file.require(dialect.vertices).value, dialect.vertices);
    instance.capacity = text.amount(file.require(dialect.capacity).value, dialect.capacity);
    instance.named_vehicles = vehicles_by_keyword(file);
    for (auto const kind : dialect.kinds) {
        links.declare(kind.keyword, file.require(kind.keyword).value);
        auto const section = file.find(fmt::format("{}{}", dialect.list, kind.keyword));
        auto rest = section ? section->value : "";
        for (auto line = take_filled_line(rest); !line.empty(); line = take_filled_line(rest))
            links.add(kind.keyword, line, read_link(text, line, dialect, kind, links));
    }

    auto const depot = file.require(dialect.depot).value;
    if (auto rest = depot; take_field(rest, ",") != depot)
        text.fail(depot,
                  fmt::format("{} is {}, but routecert models only one depot", dialect.depot, quoted_text(depot)));
    instance.depot = links.vertex(depot, dialect.depot);
    links.finish();
    return instance;
}

} // namespace

bool recognises(InstanceText& text)
{
    return has_keyword(text.content(), {"REQ_EDGES", "REQ_ARCS"});
}

Instance read(InstanceText& text, ReadOptions const& /*options*/)
{
    TsplibFile file(text);
    auto instance = read_network(file, mixed);
    if (auto const dumping = file.find("DUMPING_COST"))
        instance.route_cost = text.amount(dumping->value, "DUMPING_COST");
    if (auto const sites = file.find("DUMPING_SITES"))
        text.fail(sites->keyword, "routecert does not model DUMPING_SITES: its vehicles unload only at the depot");
    file.finish();
    return instance;
}

} // namespace routecert::readers::mcarp

namespace routecert::readers::valencia {

namespace {

constexpr std::array kinds = {mcarp::LinkKind{"ARISTAS_REQ", true, true},
                              mcarp::LinkKind{"ARISTAS_NOREQ", false, true}};
constexpr mcarp::Dialect spanish{"NOMBRE", "VERTICES", "CAPACIDAD", "DEPOSITO", "LISTA_",
                                 "coste",  "coste",    "",          "demanda",  kinds};

/// In the val files, serving an edge costs more than traversing it, and only this total tells.
void compare_required_total(TsplibFile& file, Instance const& instance)
{
    auto const stated = file.find("COSTE_TOTAL_REQ");
    if (!stated)
        return;
    Rational listed;
    for (auto const& link : instance.links)
        if (link.is_task())
            listed += link.cost;
    try {
        if (auto const total = Rational::parse(first_word(stated->value)); total != listed)
            file.text().notice(
                stated->keyword,
                fmt::format("COSTE_TOTAL_REQ is {}, but the required edges cost {} in all, which is what "
                            "we count; if it is the cost of serving them, add {} to each cost and bound",
                            total.decimal(), listed.decimal(), (total - listed).decimal()));
    } catch (InputError const&) {
        file.text().notice(stated->keyword, "COSTE_TOTAL_REQ is no number, and is ignored");
    }
}

} // namespace

bool recognises(InstanceText& text)
{
    return has_keyword(text.content(), {"ARISTAS_REQ", "LISTA_ARISTAS_REQ"});
}

Instance read(InstanceText& text, ReadOptions const& /*options*/)
{
    TsplibFile file(text);
    if (auto const costs = file.find("TIPO_COSTES_ARISTAS"))
        file.require_one_of(*costs, {"EXPLICITOS"});
    auto instance = mcarp::read_network(file, spanish);
    compare_required_total(file, instance);
    file.finish();
    return instance;
}

} // namespace routecert::readers::valencia
