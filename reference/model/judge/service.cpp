/// Who serves what, and over which of several parallel links, where a proposal does not say.
#include "contracts/expects.hpp"
#include "exact/exact_text.hpp"
#include "model/customers.hpp"
#include "model/judge/assignment.hpp"
#include "model/judge/inspection.hpp"
#include "model/network.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace routecert {

namespace {

/// A vertex to serve, or a link that is a task.
struct Need {
    Vertex vertex = none;
    int link = none;

    auto operator<=>(Need const&) const = default;
};

/// The steps of one walk from a vertex to another, in a walk that names no links.
struct Lane {
    int route;
    std::vector<int> steps;
};

class Service {
public:
    explicit Service(Inspection const& inspection)
        : in_(inspection), instance_(in_.instance), walks_(in_.proposal.walks), is_served_(needs_service(instance_))
    {
        for (Vertex vertex = 0; vertex < instance_.n; ++vertex)
            if (is_served_[vertex])
                needs_.push_back({.vertex = vertex});
        for (bool const two_way : {false, true})
            for (int link = 0; link < std::ssize(instance_.links); ++link)
                if (instance_.links[link].is_task() && instance_.links[link].two_way == two_way)
                    needs_.push_back({.link = link});
        for (int route = 0; route < std::ssize(walks_) && !needs_.empty(); ++route)
            note_passes(route);
        for (int route = 0; route < std::ssize(walks_); ++route) {
            for (Vertex const vertex : walks_[route].served_vertices)
                note_server({.vertex = vertex}, route);
            for (int const link : walks_[route].served_links)
                note_server({.link = link}, route);
        }
        problem_ = {.routes = static_cast<int>(walks_.size()), .capacity = instance_.capacity};
        for (auto const& lane : lanes_)
            problem_.lane_steps.push_back(static_cast<int>(lane.steps.size()));
        for (auto const& need : needs_)
            problem_.duties.push_back(duty_of(need));
    }

    std::vector<Walk> walks()
    {
        auto chosen = without_capacity();
        if (!instance_.has_fleet())
            return walks_with(chosen);
        check_forced_loads();
        auto const least_extra = sum_over(chosen, &Chance::extra);
        auto const assignment = cheapest_assignment(problem_, least_extra);
        if (!assignment.is_settled)
            throw Objection{"the file does not say which route serves what, and a search could not tell; "
                            R"(give "serves" for each walk in a JSON solution)",
                            Judgement::Outcome::undecided};
        if (!assignment.chosen)
            throw Objection{"however the routes share what they pass, one serves more than the capacity " +
                            exact_text(instance_.capacity)};
        return walks_with(*assignment.chosen);
    }

private:
    std::string name(Need const& need) const
    {
        return need.link == none ? in_.vertex(need.vertex) : in_.link(need.link);
    }

    Rational demand(Need const& need) const
    {
        if (need.link != none)
            return instance_.links[need.link].demand;
        return instance_.demands.empty() ? 0 : instance_.demands[need.vertex];
    }

    void note_passes(int route)
    {
        auto const& walk = walks_[route];
        auto const note = [&](Need const& need) {
            if (auto& routes = passers_[need]; routes.empty() || routes.back() != route)
                routes.push_back(route);
        };
        for (Vertex const vertex : walk.vertices)
            note({.vertex = vertex});
        for (int const link : walk.links)
            note({.link = link});
        if (!walk.links.empty() || needs_.back().link == none)
            return;
        for (int step = 0; step + 1 < std::ssize(walk.vertices); ++step) {
            auto& lanes = lanes_between_[{walk.vertices[step], walk.vertices[step + 1]}];
            if (lanes.empty() || lanes_[lanes.back()].route != route) {
                lanes.push_back(static_cast<int>(lanes_.size()));
                lanes_.push_back({route});
            }
            lanes_[lanes.back()].steps.push_back(step);
        }
    }

    void note_server(Need const& need, int route)
    {
        bool const is_link = need.link != none;
        int const index = is_link ? need.link : need.vertex;
        if (index < 0 || index >= (is_link ? std::ssize(instance_.links) : instance_.n))
            throw Objection{fmt::format("{} serves {} {}, which the instance does not have", in_.walk(route),
                                        is_link ? "link" : "vertex", index)};
        if (is_link ? demand(need) == 0 : !is_served_[index])
            throw Objection{fmt::format("{} serves {}, which has no demand", in_.walk(route), name(need))};
        if (auto const [entry, is_new] = server_.emplace(need, route); !is_new)
            throw Objection{fmt::format("{} is served twice, by {} and by {}", name(need), in_.walk(entry->second),
                                        in_.walk(route))};
    }

    Duty duty_of(Need const& need)
    {
        auto chances = mapped(passers_[need], [](int route) { return Chance{route}; });
        auto const add_lanes = [&](Vertex tail, Vertex head, Rational const& cost) {
            for (int const lane : lanes_between_[{tail, head}])
                chances.push_back({lanes_[lane].route, lane, cost - cheapest_step(tail, head, cost)});
        };
        if (need.link != none) {
            auto const& link = instance_.links[need.link];
            add_lanes(link.from, link.to, link.cost);
            if (link.two_way && link.from != link.to)
                add_lanes(link.to, link.from, link.cost);
        }
        bool const is_passed = !chances.empty();
        auto const server = server_.find(need);
        std::erase_if(chances, [&](Chance const& chance) {
            return server == server_.end() ? walks_[chance.route].lists_served : chance.route != server->second;
        });
        if (chances.empty() && server != server_.end())
            throw Objection{fmt::format("{} serves {}, but does not pass it", in_.walk(server->second), name(need))};
        bool const takes_no_room = need.link == none && demand(need) == 0;
        if (chances.empty()) {
            auto const* const passed = need.link == none ? "visited" : "crossed";
            throw Objection{fmt::format("{} is never {}{}", name(need), is_passed ? "served" : passed,
                                        takes_no_room ? ", and is a customer although its demand is 0" : "")};
        }
        if (takes_no_room) // any route will do, so the search need not try the others
            chances.erase(chances.begin() + 1, chances.end());
        std::ranges::stable_sort(chances, {}, &Chance::extra);
        return {demand(need), std::move(chances)};
    }

    /// All steps around a loop are alike, so what they would cost otherwise does not matter.
    Rational cheapest_step(Vertex tail, Vertex head, Rational const& if_loop) const
    {
        return tail == head ? if_loop : in_.network.cost(in_.network.find(tail, head));
    }

    /// Taking the cheapest free step is optimal if no route lists what it serves: arcs come first and have no choice of
    /// direction, and all edges between two vertices prefer the same one. Otherwise each just gets its cheapest chance.
    std::vector<Chance> without_capacity() const
    {
        bool const is_free =
            std::ranges::none_of(walks_, [](auto const& walk) { return walk.lists_served || !walk.links.empty(); });
        auto steps = problem_.lane_steps;
        std::vector<Chance> chosen;
        for (auto const& duty : problem_.duties) {
            auto const chance = std::ranges::find_if(duty.chances, [&](Chance const& other) {
                return !is_free || other.lane == none || steps[other.lane]-- > 0;
            });
            if (chance == duty.chances.end())
                throw Objection{name(needs_[chosen.size()]) + " is never crossed: other tasks need all those steps"};
            chosen.push_back(*chance);
        }
        return chosen;
    }

    void check_forced_loads() const
    {
        std::vector<Rational> loads(walks_.size());
        for (auto const& [demand, chances] : problem_.duties)
            if (std::ranges::count(chances, chances.front().route, &Chance::route) == std::ssize(chances))
                loads[chances.front().route] += demand;
        for (int route = 0; route < std::ssize(loads); ++route)
            if (loads[route] > instance_.capacity)
                throw Objection{fmt::format("{} must carry {}, but the capacity is {}", in_.walk(route),
                                            exact_text(loads[route]), exact_text(instance_.capacity))};
    }

    /// The cheapest link for each step.
    std::vector<int> links_along(std::vector<Vertex> const& vertices, std::vector<int> const& link_of_arc) const
    {
        std::map<Vertex, int> loops;
        if (std::ranges::adjacent_find(vertices) != vertices.end())
            for (auto const& [vertex, index] : needs_)
                if (index != none && instance_.links[index].from == instance_.links[index].to) {
                    auto& loop = loops.emplace(instance_.links[index].from, index).first->second;
                    loop = instance_.links[index].cost < instance_.links[loop].cost ? index : loop;
                }
        std::vector<int> links;
        for (std::size_t step = 1; step < vertices.size(); ++step)
            links.push_back(vertices[step - 1] == vertices[step]
                                ? loops.at(vertices[step])
                                : link_of_arc[in_.network.find(vertices[step - 1], vertices[step])]);
        return links;
    }

    std::vector<Walk> walks_with(std::vector<Chance> const& chosen)
    {
        auto const link_of_arc = lanes_.empty() ? std::vector<int>() : cheapest_links(instance_, in_.network);
        std::vector<Walk> walks;
        walks.reserve(walks_.size());
        for (auto const& walk : walks_)
            walks.push_back({walk.vertices, walk.links.empty() && !lanes_.empty()
                                                ? links_along(walk.vertices, link_of_arc)
                                                : walk.links});
        for (std::size_t index = 0; index < needs_.size(); ++index) {
            auto const& need = needs_[index];
            auto& walk = walks[chosen[index].route];
            if (int const lane = chosen[index].lane; lane != none) {
                walk.links[lanes_[lane].steps.back()] = need.link;
                lanes_[lane].steps.pop_back();
            }
            if (!instance_.has_fleet())
                continue;
            need.link == none ? walk.served_vertices.push_back(need.vertex) : walk.served_links.push_back(need.link);
            walk.load += demand(need);
        }
        return walks;
    }

    Inspection const& in_;
    Instance const& instance_;
    std::vector<ProposedWalk> const& walks_;
    std::vector<bool> is_served_;              // for each vertex
    std::vector<Need> needs_;                  // vertices, then arcs, then edges
    std::map<Need, std::vector<int>> passers_; // the routes that visit it, or name it as a step
    std::map<Need, int> server_;               // the route that says it serves it
    std::vector<Lane> lanes_;
    std::map<std::pair<Vertex, Vertex>, std::vector<int>> lanes_between_;
    AssignmentProblem problem_;
};

} // namespace

std::vector<Walk> with_tasks_served(Inspection const& inspection)
{
    auto const is_gap = [&](Vertex from, Vertex to) { return from != to && inspection.network.find(from, to) == none; };
    for (auto const& walk : inspection.proposal.walks)
        expects(std::ranges::adjacent_find(walk.vertices, is_gap) == walk.vertices.end(), "steps-exist",
                "each step to another vertex has an arc");
    return Service(inspection).walks();
}

} // namespace routecert
