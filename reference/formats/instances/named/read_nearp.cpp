/// Node, edge and arc routing, in the format of the BHW, CBMix and mggdb files (docs/formats.md).
#include "base/lists.hpp"
#include "base/wording.hpp"
#include "formats/parts/instance_text.hpp"
#include "formats/parts/link_list.hpp"
#include "formats/parts/named_vehicles.hpp"
#include "formats/text/words.hpp"

#include <fmt/core.h>

#include <array>
#include <map>

namespace routecert::readers::nearp {

namespace {

/// A row's name is its kind's prefix and a number, so the headings of the tables add little.
struct RowKind {
    std::string_view heading;
    std::string_view prefix;
    std::string_view task_count; ///< the keywords that count such rows, if any do
    std::string_view link_count;
};

constexpr std::array row_kinds = {RowKind{"REN.", "N", "#REQUIRED N", ""},
                                  RowKind{"REE.", "E", "#REQUIRED E", "#EDGES"}, RowKind{"EDGE", "NRE", "", "#EDGES"},
                                  RowKind{"REA.", "A", "#REQUIRED A", "#ARCS"}, RowKind{"ARC", "NRA", "", "#ARCS"}};

constexpr RowKind const& vertex_rows = row_kinds[0];

constexpr auto nearp_keywords =
    std::to_array<std::string_view>({"NAME", "OPTIMAL VALUE", "#VEHICLES", "CAPACITY", "DEPOT NODE", "#NODES", "#EDGES",
                                     "#ARCS", "#REQUIRED N", "#REQUIRED E", "#REQUIRED A"});

/// Removes a keyword and its colon from `line`. It is empty if the line has none that we know.
std::string_view take_keyword(std::string_view& line)
{
    constexpr std::size_t longest = 40;
    auto const colon = line.substr(0, longest).find_first_of(":=");
    if (colon == std::string_view::npos)
        return {};
    std::string name;
    for (auto words = trim(line.substr(0, colon)); !words.empty();)
        name.append(name.empty() ? "" : " ").append(upper_case(take_word(words)));
    if (name == "DEPOT")
        name = "DEPOT NODE";
    auto const* const known = std::find(nearp_keywords.begin(), nearp_keywords.end(), name);
    if (known == nearp_keywords.end())
        return {};
    line = skip_blanks(line.substr(colon + 1));
    return *known;
}

RowKind const* kind_of_row(std::string_view name)
{
    auto const digits = name.find_last_not_of("0123456789") + 1;
    for (auto const& kind : row_kinds)
        if (digits < name.size() && kind.prefix == upper_case(name.substr(0, digits)))
            return &kind;
    return nullptr;
}

using Values = std::map<std::string_view, std::string_view>;

Values values_of_keywords(Text const& text)
{
    Values values;
    for (auto rest = text.content(); !rest.empty();) {
        auto line = take_filled_line(rest);
        if (auto const keyword = take_keyword(line); !keyword.empty() && !values.emplace(keyword, line).second)
            text.fail(line, fmt::format("{} was already given on line {}", keyword, text.line_of(values[keyword])));
    }
    return values;
}

class NearpReader {
public:
    explicit NearpReader(Text& text) : text_(text) {}

    Instance read()
    {
        instance_.name = values_["NAME"];
        instance_.capacity = text_.amount(value("CAPACITY"), "CAPACITY");
        for (std::string_view const keyword : {"#EDGES", "#ARCS", "#REQUIRED N", "#REQUIRED E", "#REQUIRED A"})
            links_.declare(keyword, value(keyword));
        if (values_.contains("#VEHICLES"))
            instance_.named_vehicles = read_vehicle_count(text_, value("#VEHICLES"), value("#VEHICLES"));
        instance_.depot = links_.vertex(value("DEPOT NODE"));
        read_tables();
        links_.finish();
        text_.notice(value("#REQUIRED N"), "the service costs are not modelled: a route costs what it traverses");
        return std::move(instance_);
    }

private:
    std::string_view value(std::string_view keyword) const
    {
        if (!values_.contains(keyword))
            text_.fail(fmt::format("the file lacks the line \"{}:\"", keyword));
        return values_.at(keyword);
    }

    void read_tables()
    {
        bool in_vertex_table = false;
        for (auto rest = text_.content(); !skip_blanks(rest).empty();) {
            auto line = take_filled_line(rest);
            auto const name = upper_case(first_word(line));
            if (find_row(row_kinds, name, &RowKind::heading))
                in_vertex_table = name == vertex_rows.heading;
            else if (auto const* const kind = kind_of_row(name))
                read_row(line, *kind);
            else if (!take_keyword(line).empty())
                continue;
            else if (in_vertex_table && name.starts_with(vertex_rows.prefix) && count_words(line) == 3)
                read_row(line, vertex_rows); // its vertex has a label, as in "N-7" or "NHarbour"
            else
                text_.notice(line, "the line " + quoted_text(line) + " is in no table, and is ignored");
        }
    }

    /// The service cost that follows the demand is left out, as it is from the published values.
    Rational take_demand(std::string_view& line) const
    {
        auto demand = links_.demand(take_word(line));
        text_.amount(take_word(line), "the service cost");
        return demand;
    }

    void read_row(std::string_view line, RowKind const& kind)
    {
        if (!kind.task_count.empty())
            links_.count(kind.task_count);
        auto const name = take_word(line);
        if (kind.link_count.empty()) {
            instance_.demands.resize(instance_.n);
            auto& demand = instance_.demands[links_.vertex(name.substr(kind.prefix.size()))];
            if (demand != 0)
                text_.fail(name, "the vertex " + quoted_text(name) + " is listed twice");
            demand = take_demand(line);
        } else {
            Link link{links_.vertex(take_word(line)), links_.vertex(take_word(line)), links_.cost(take_word(line))};
            link.two_way = kind.link_count == "#EDGES";
            if (!kind.task_count.empty())
                link.demand = take_demand(line);
            links_.add(kind.link_count, name, std::move(link));
        }
        if (!line.empty())
            text_.fail(line, "the row is followed by " + quoted_text(trim(line)));
    }

    Text& text_;
    Values values_ = values_of_keywords(text_);
    Instance instance_{.problem = Problem::carp};
    LinkList links_{text_, instance_, value("#NODES"), "#NODES"};
};

} // namespace

bool recognises(InstanceText& text)
{
    auto content = text.content();
    while (!content.empty())
        if (auto line = take_filled_line(content); line.starts_with('#') && take_keyword(line).starts_with("#REQUIRED"))
            return true;
    return false;
}

Instance read(InstanceText& text, ReadOptions const& /*options*/)
{
    return NearpReader(text).read();
}

} // namespace routecert::readers::nearp
