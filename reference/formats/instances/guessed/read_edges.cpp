/// Lists of edges and origin-destination tables (docs/tables.md).
#include "base/lists.hpp"
#include "base/wording.hpp"
#include "formats/instances/guessed/demands.hpp"
#include "formats/instances/guessed/edge_table.hpp"
#include "formats/parts/directions.hpp"
#include "formats/parts/instance_text.hpp"
#include "formats/parts/labels.hpp"
#include "formats/text/words.hpp"
#include "options/spelling.hpp"

#include <fmt/format.h>

#include <set>

namespace routecert::readers::points {
bool recognises(InstanceText& text);
}

namespace routecert::readers::edges {

namespace {

/// Whether three bare columns are two ends and a cost, rather than a matrix or points with their names.
bool is_surely_graph(Table const& table)
{
    constexpr std::size_t width = 3;
    bool const may_be_matrix = table.rows.size() <= width + 1 && table.has_constant_diagonal();
    if (table.names.size() != width || table.rows.size() < width || may_be_matrix)
        return false;
    std::set<std::string_view> tails;
    std::set<std::string_view> heads;
    bool all_named = true;
    bool has_loop = false;
    for (auto const& [source, cells] : table.rows) {
        if (cells.size() != width || cells[0].empty() || cells[1].empty() || is_word(cells[2]))
            return false;
        tails.insert(cells[0]);
        heads.insert(cells[1]);
        all_named = all_named && is_word(cells[1]);
        has_loop = has_loop || cells[0] == cells[1];
    }
    std::size_t const shared = std::ranges::count_if(heads, [&](auto end) { return tails.contains(end); });
    bool const tails_repeat = tails.size() < table.rows.size(); // which the names of points do not
    bool const ends_meet = tails_repeat ? 2 * shared >= heads.size() : shared == heads.size();
    return all_named || (ends_meet && (!has_loop || (tails_repeat && table.rows.size() == shared * shared)));
}

/// A title such as "From, To" may stand above the labels of a matrix.
bool is_title_of_matrix(Table const& table)
{
    if (table.rows.empty() || !table.rows[0].cells[0].empty())
        return false;
    Table const below{.names = table.rows[0].cells, .rows = {table.rows.begin() + 1, table.rows.end()}};
    return below.rows_repeat_names() && below.has_constant_diagonal();
}

class EdgeReader {
public:
    EdgeReader(Text& text, EdgeTable const& edges, ReadOptions const& options)
        : text_(text), edges_(edges), table_(edges.table), options_(options), columns_(text, edges.table)
    {
    }

    Instance read()
    {
        if (edges_.is_bare && options_.format.empty())
            notice(fmt::format("each row is read as an edge: from, to and cost; {} or {} reads it otherwise",
                               spelled("format", "matrix"), spelled("format", "points")));
        read_ends();
        read_tasks();
        auto const weight = weight_column();
        auto const reverse = weight ? table_.find({"REVERSE" + column_key(table_.names[*weight])}) : std::nullopt;
        if (reverse) {
            read_costs_each_way(*weight, *reverse);
        } else {
            read_directions();
            read_costs(weight);
            join_streets();
        }
        columns_.report_unused();
        return std::move(instance_);
    }

private:
    void notice(std::string const& message) { text_.notice(table_.place, message); }

    void read_ends()
    {
        auto const tails = columns_.cells(edges_.from);
        auto const heads = columns_.cells(edges_.to);
        Cells ends;
        for (std::size_t row = 0; row < tails.size(); ++row)
            ends.insert(ends.end(), {tails[row], heads[row]});
        auto const vertices = number_vertices(text_, ends, instance_);
        for (std::size_t row = 0; row < tails.size(); ++row)
            instance_.links.push_back({.from = vertices[2 * row], .to = vertices[2 * row + 1]});
    }

    void read_tasks()
    {
        auto& links = instance_.links;
        if (required_)
            for (std::size_t row = 0; auto const cell : columns_.cells(*required_))
                links[row++].required = columns_.says_yes(*required_, cell);
        if (demand_)
            columns_.cells(*demand_); // has a notice of its own if it is ignored
        bool const demands_are_marks = options_.problem == Problem::rural_postman && !options_.capacity;
        if (demand_ && demands_are_marks && !required_) {
            for (std::size_t row = 0; auto const& demand : columns_.amounts(*demand_))
                links[row++].required = demand > 0;
            notice("the links with a demand are the required ones");
        } else if (demand_ && uses_demands(text_, table_.place, options_)) {
            read_demands();
            return;
        }
        if (std::ranges::any_of(links, [](Link const& link) { return link.required; }))
            instance_.problem = Problem::rural_postman;
        else if (required_ && !options_.problem)
            notice(fmt::format("no link is marked as required, so the problem is atsp; {} requires them all",
                               spelled("problem", "rural-postman")));
    }

    void read_demands()
    {
        for (std::size_t row = 0; auto const& demand : columns_.amounts(demand_.value())) {
            auto& link = instance_.links[row];
            if (required_ && link.required != (demand > 0))
                text_.fail(table_.rows[row].source, "with a capacity, a link is required just if it has a demand");
            link.required = false;
            link.demand = demand;
            ++row;
        }
        add_fleet(text_, table_.place, options_, instance_);
    }

    /// The columns that have no other job, and are no index.
    std::vector<std::size_t> spare_columns() const
    {
        std::vector<std::size_t> spare;
        for (std::size_t column = 0; column < table_.names.size(); ++column) {
            auto const key = column_key(table_.names[column]);
            bool const is_index =
                key.empty() || key.ends_with("ID") || key == "KEY" || key == "INDEX" || key == "UNNAMED0";
            if (!is_index && column != edges_.from && column != edges_.to && column != required_ && column != demand_ &&
                column != one_way_ && column != two_way_)
                spare.push_back(column);
        }
        return spare;
    }

    std::string listed(std::vector<std::size_t> const& columns) const
    {
        auto const names = mapped(columns, [&](std::size_t column) { return columns_.name(column); });
        return fmt::to_string(fmt::join(names, ", "));
    }

    /// Nothing if the table has no costs.
    std::optional<std::size_t> weight_column()
    {
        auto const spare = spare_columns();
        if (!options_.weight.empty()) {
            auto const key = column_key(options_.weight);
            auto const column = key.empty() ? std::nullopt : table_.find({key});
            if (!column || column == edges_.from || column == edges_.to)
                text_.fail(table_.place, fmt::format("{}: no column of costs is called {}{}{}", spelled("weight"),
                                                     quoted_text(options_.weight), spare.empty() ? "" : "; there are ",
                                                     listed(spare)));
            return column;
        }
        if (edges_.is_bare && table_.names.size() > 2)
            return 2;
        auto known = cost_columns(table_);
        if (auto const total = table_.find({"TOTALCOST"})) // it includes the others
            std::stable_partition(known.begin(), known.end(), [&](std::size_t column) { return column == total; });
        if (known.empty() && spare.size() > 1)
            text_.fail(table_.place,
                       fmt::format("name the column of costs with {}; there are {}", spelled("weight"), listed(spare)));
        if (known.empty() && spare.empty())
            return std::nullopt;
        auto const column = known.empty() ? spare[0] : known[0];
        if (known.size() != 1)
            notice(fmt::format("the costs are those of the column {}; {} names another", columns_.name(column),
                               spelled("weight")));
        return column;
    }

    void read_costs(std::optional<std::size_t> weight)
    {
        if (!weight) {
            notice("no column has costs, so each link costs 1");
            for (auto& link : instance_.links)
                link.cost = 1;
            return;
        }
        std::vector<Link> links;
        auto const costs = columns_.numbers(*weight);
        for (std::size_t row = 0; row < costs.size(); ++row) {
            auto link = instance_.links[row];
            auto const source = table_.rows[row].source;
            if (costs[row] && !text_.may_be_cost(*costs[row]))
                text_.fail(source,
                           fmt::format("the cost {} is negative", quoted_text(table_.rows[row].cells[*weight])));
            if (costs[row]) {
                link.cost = *costs[row];
                links.push_back(std::move(link));
            } else if (link.is_task()) {
                text_.fail(source, "the link must be served, but has no cost");
            }
        }
        if (auto const gap = std::find(costs.begin(), costs.end(), std::nullopt); gap != costs.end())
            text_.notice(
                table_.rows[gap - costs.begin()].source,
                fmt::format("a row without a cost is read as no link ({} in all)", costs.size() - links.size()));
        instance_.links = std::move(links);
    }

    /// pgRouting's form, in which a negative cost closes a direction.
    void read_costs_each_way(std::size_t weight, std::size_t reverse)
    {
        auto const there = columns_.numbers(weight);
        auto const back = columns_.numbers(reverse);
        std::vector<Link> links;
        for (std::size_t row = 0; row < there.size(); ++row) {
            auto link = instance_.links[row];
            auto const forward = there[row].value_or(-1);
            auto const backward = back[row].value_or(-1);
            link.two_way = forward == backward;
            if (link.is_task() && (link.two_way ? forward < 0 : forward >= 0 && backward >= 0))
                text_.fail(table_.rows[row].source, "a link that must be served needs one cost, or the same both ways");
            if (link.cost = forward; forward >= 0)
                links.push_back(link);
            std::swap(link.from, link.to);
            if (link.cost = backward; backward >= 0 && !link.two_way)
                links.push_back(link);
        }
        instance_.links = std::move(links);
        notice(fmt::format("the column {} has the cost of the way back, and a negative cost is no arc{}",
                           columns_.name(reverse),
                           options_.two_way ? fmt::format("; so {} has no effect", spelled("two-way")) : ""));
    }

    /// Gephi's column "Type".
    std::optional<std::size_t> type_column() const
    {
        auto const column = table_.find({"TYPE"});
        auto const first = column ? upper_case(table_.rows[0].cells[*column]) : "";
        return first == "DIRECTED" || first == "UNDIRECTED" ? column : std::nullopt;
    }

    void read_directions()
    {
        auto const column = one_way_ ? one_way_ : two_way_;
        if (!column) {
            for (auto& link : instance_.links)
                link.two_way = options_.two_way;
            if (!options_.two_way && (!lists_both_directions(instance_.links, false) || serves_links()))
                notice(fmt::format("each row is read as one-way; with {} it goes both ways", spelled("two-way")));
            return;
        }
        if (options_.two_way)
            notice(fmt::format("{} has no effect, since the column {} gives the directions", spelled("two-way"),
                               columns_.name(*column)));
        for (std::size_t row = 0; auto const cell : columns_.cells(*column)) {
            auto& link = instance_.links[row++];
            auto const word = upper_case(cell);
            if (one_way_ && (word == "-1" || word == "-1.0" || word == "REVERSE")) // as OpenStreetMap tags it
                std::swap(link.from, link.to);
            else if (word == "DIRECTED" || word == "UNDIRECTED")
                link.two_way = word == "UNDIRECTED";
            else
                link.two_way = columns_.says_yes(*column, cell) != one_way_.has_value();
        }
    }

    bool serves_links() const
    {
        return instance_.problem != Problem::atsp || options_.problem == Problem::rural_postman;
    }

    /// Where only some rows have an opposite, those are parallel streets, unless OSMnx wrote them.
    void join_streets()
    {
        bool const from_osmnx = table_.find({"OSMID"}) && table_.find({"KEY", "REVERSED"});
        if (!from_osmnx && !lists_both_directions(instance_.links, true))
            return;
        if (auto const joined = join_directions(instance_.links, one_way_ || two_way_); joined > 0)
            notice(fmt::format("two rows for the two directions of a street are read as one two-way link ({} in all)",
                               joined));
    }

    Text& text_;
    EdgeTable const& edges_;
    Table const& table_;
    ReadOptions const& options_;
    TableColumns columns_;
    std::optional<std::size_t> required_ = table_.find({"REQUIRED", "ISREQUIRED", "REQ", "MANDATORY"});
    std::optional<std::size_t> demand_ = demand_column(table_);
    std::optional<std::size_t> one_way_ = table_.find({"ONEWAY", "ISONEWAY", "DIRECTED", "ISDIRECTED"});
    std::optional<std::size_t> two_way_ =
        type_column() ? type_column() : table_.find({"TWOWAY", "ISTWOWAY", "BIDIRECTIONAL", "BOTHWAYS", "UNDIRECTED"});
    Instance instance_;
};

} // namespace

bool recognises(InstanceText& text)
{
    auto const edges = find_edge_table(table_sample(text.content()));
    if (!edges)
        return false;
    auto const& table = edges->table;
    if (edges->is_bare)
        return is_surely_graph(table) && !points::recognises(text);
    if (table.names[edges->from].empty()) // dictionaries
        return true;
    // The vertices of a matrix may be called Start and End, or u and v.
    bool const has_labels_above =
        table.rows.size() == table.names.size() && table.has_constant_diagonal() && cost_columns(table).empty();
    return !table.rows_repeat_names() && !has_labels_above && !table.is_lettered() && !is_title_of_matrix(table);
}

Instance read(InstanceText& text, ReadOptions const& options)
{
    auto const edges = find_edge_table(text.content());
    if (!edges)
        text.fail(R"(a list of edges needs columns called "from" and "to", or just three: from, to and cost)");
    return EdgeReader(text, *edges, options).read();
}

} // namespace routecert::readers::edges
