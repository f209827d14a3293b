/// HGS-CARP's solutions. The cost comes first, and then lines that count routes and seconds. A route lists only what it
/// serves, as "0 1 ROUTE LOAD COST COUNT (D 0,1,1) (S TASK,FROM,TO) ...", and takes cheapest paths in between.
#include "base/wording.hpp"
#include "formats/solutions/listing.hpp"
#include "formats/solutions/solution_readers.hpp"
#include "formats/text/words.hpp"
#include "graph/dijkstra.hpp"
#include "model/network.hpp"

#include <fmt/core.h>

#include <map>

namespace routecert {

namespace {

class ServiceListReader {
public:
    ServiceListReader(Text& text, Instance const& instance)
        : text_(text), instance_(instance), network_(network_of(instance)), is_served_(instance.links.size())
    {
        for (int index = 0; index < std::ssize(instance.links); ++index) {
            auto const& link = instance.links[index];
            if (link.is_task())
                tasks_between_[{link.from, link.to}].push_back(index);
            if (link.is_task() && link.two_way && link.from != link.to)
                tasks_between_[{link.to, link.from}].push_back(index);
        }
    }

    Proposal read()
    {
        Proposal proposal;
        auto rest = text_.content();
        for (auto line = take_filled_line(rest); !line.empty(); line = take_filled_line(rest))
            if (line.find('(') != line.npos)
                proposal.walks.push_back(read_route(line));
            else if (count_words(line) > 1 || !proposal.walks.empty())
                text_.fail(line, "the line " + quoted_text(line) + " is neither a route nor a number above the routes");
            else if (!proposal.cost)
                state_cost(proposal, text_, line);
        std::erase_if(proposal.walks, [](auto const& route) { return route.vertices.size() == 1; });
        return proposal;
    }

private:
    ProposedWalk read_route(std::string_view line)
    {
        auto head = line.substr(0, line.find('('));
        line.remove_prefix(head.size());
        if (count_words(head) != 6)
            text_.fail(head, "a route must begin with its depot, day, number, load, cost and count of stops");
        take_word(head);
        take_word(head);
        ProposedWalk route{.name = "route " + printable(take_word(head)), .lists_served = true};
        route.load = text_.number(take_word(head));
        route.figures = {read_figure(text_, KeyPhrase("cost"), take_word(head))};
        while (!skip_blanks(line).empty())
            read_stop(route, take_until(line, ')'));
        return route;
    }

    void read_stop(ProposedWalk& route, std::string_view stop)
    {
        auto rest = stop;
        auto const kind = take_field(rest, "(,");
        int const task = vertex_number(text_, take_field(rest, ","));
        int const from = vertex(take_field(rest, ","));
        int const to = vertex(take_field(rest, ","));
        if ((kind != "S" && kind != "D") || !rest.empty())
            text_.fail(stop, quoted_text(stop) + " is not of the form " + quoted_text("(S 12,5,11)"));
        drive(route.vertices, from);
        if (kind == "D")
            return;
        if (from == to && !instance_.demands.empty() && instance_.demands[from] > 0) {
            route.served_vertices.push_back(from);
        } else {
            route.served_links.push_back(link_of(task, from, to, stop));
            route.vertices.push_back(to);
        }
    }

    int vertex(std::string_view word) const
    {
        auto const found = instance_.numbering.vertex(word, instance_.n);
        if (!found)
            text_.fail(word, quoted_text(word) + " is not a vertex of the instance");
        return *found;
    }

    /// Without a path it takes a step that the judge will refuse.
    void drive(std::vector<int>& walk, int to) const
    {
        if (walk.empty())
            return walk.push_back(to);
        if (walk.back() == to)
            return;
        auto const path = cheapest_path(network_, network_.costs(), walk.back(), to, [](Arc) { return true; });
        if (!path)
            return walk.push_back(to);
        for (Arc const arc : *path)
            walk.push_back(network_.head(arc));
    }

    /// The ends tell the link. Among parallel ones, tasks count from 1 in the order of the instance's file.
    int link_of(int task, int from, int to, std::string_view stop)
    {
        std::optional<int> best;
        for (int const index : tasks_between_[{from, to}])
            if (!best || is_served_[*best] || (index + 1 == task && !is_served_[index]))
                best = index;
        if (!best)
            text_.fail(stop, fmt::format("the instance requires no link from {} to {}", instance_.numbering.name(from),
                                         instance_.numbering.name(to)));
        is_served_[*best] = true;
        return *best;
    }

    Text& text_;
    Instance const& instance_;
    CostGraph network_;
    std::vector<bool> is_served_;
    std::map<std::pair<int, int>, std::vector<int>> tasks_between_; // the links that lead from one vertex to another
};

} // namespace

bool looks_like_services(std::string_view content)
{
    auto const start = content.find("(D ");
    return start != content.npos && !leading_numeral(content.substr(start + 3)).empty();
}

Interpretations read_services(Text& text, Instance const& instance, SolutionOptions const& options)
{
    if (!instance.has_fleet())
        text.fail("the file has routes of HGS-CARP, but the instance has no vehicles");
    auto proposal = ServiceListReader(text, instance).read();
    keep_own_numbering(text, options);
    return {Interpretation{std::move(proposal), "with cheapest paths between the services"}};
}

} // namespace routecert
