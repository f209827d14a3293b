/// Whether a proposal is feasible, and what it costs. The checker decides the same again, from the certificate.
#include "base/wording.hpp"
#include "exact/exact_text.hpp"
#include "graph/components.hpp"
#include "model/fields.hpp"
#include "model/judge/inspection.hpp"
#include "model/network.hpp"
#include "model/vehicles.hpp"
#include "model/walks.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace routecert {

namespace {

using Outcome = Judgement::Outcome;

/// The cheapest arc, or any loop that is a task, will do for a step that names no link.
void check_step(Inspection const& in, int index, std::size_t step)
{
    auto const& walk = in.proposal.walks[index];
    auto const& links = in.instance.links;
    Vertex const tail = walk.vertices[step];
    Vertex const head = walk.vertices[step + 1];
    auto const carries = [&](Link const& link) {
        return ((link.from == tail && link.to == head) || (link.two_way && link.from == head && link.to == tail)) &&
               (tail != head || link.is_task());
    };
    auto const object = [&](std::string const& cause) {
        throw Objection{
            fmt::format("{} steps from {} to {}, but {}", in.walk(index), in.vertex(tail), in.vertex(head), cause)};
    };
    if (walk.links.empty()) {
        if (tail == head ? std::ranges::none_of(links, carries) : in.network.find(tail, head) == none)
            object("there is no such arc");
    } else if (int const link = walk.links[step]; link < 0 || link >= std::ssize(links) || !carries(links[link])) {
        object(fmt::format("link {} does not lead that way", link));
    }
}

void check_ends(Inspection const& in, int index)
{
    auto const& vertices = in.proposal.walks[index].vertices;
    auto const first = in.vertex(vertices.front());
    auto const last = in.vertex(vertices.back());
    auto const object = [&](std::string const& cause) { throw Objection{in.walk(index) + " " + cause}; };
    auto const& ends = in.instance.ends;
    if (!ends && vertices.front() != vertices.back())
        object(fmt::format("begins at {} but ends at {}", first, last));
    if (ends && ends->from && vertices.front() != *ends->from)
        object(fmt::format("begins at {}, but must begin at {}", first, in.vertex(*ends->from)));
    if (ends && ends->to && vertices.back() != *ends->to)
        object(fmt::format("ends at {}, but must end at {}", last, in.vertex(*ends->to)));
    if (in.instance.has_fleet() && vertices.front() != in.instance.depot)
        object(fmt::format("begins at {}, not at the depot", first));
}

void check_walk(Inspection const& in, int index)
{
    auto const& walk = in.proposal.walks[index];
    auto const& vertices = walk.vertices;
    auto const object = [&](std::string const& cause) { throw Objection{in.walk(index) + " " + cause}; };
    if (vertices.empty())
        object("has no vertex");
    for (Vertex const vertex : vertices)
        if (vertex < 0 || vertex >= in.instance.n)
            object(
                fmt::format("has {}, which is not among the instance's {} vertices", in.vertex(vertex), in.instance.n));
    check_ends(in, index);
    if (in.instance.problem == Problem::cycle_cover && vertices.size() == 1)
        object(fmt::format("never leaves {}", in.vertex(vertices.front())));
    if (!walk.links.empty() && walk.links.size() + 1 != vertices.size())
        object(fmt::format("has {} steps but names {} links", vertices.size() - 1, walk.links.size()));
    for (std::size_t step = 0; step + 1 < vertices.size(); ++step)
        check_step(in, index, step);
}

void check_visits(Inspection const& in)
{
    auto const& instance = in.instance;
    auto const& walks = in.proposal.walks;
    std::vector<int> visitor(instance.n, none);
    for (int index = 0; index < std::ssize(walks); ++index) {
        auto const& vertices = walks[index].vertices;
        if (instance.has_fleet())
            visitor[instance.depot] = none;
        bool const repeats_first = !instance.ends && vertices.size() > 1;
        for (Vertex const vertex : std::span(vertices).first(vertices.size() - (repeats_first ? 1 : 0))) {
            if (!instance.revisits && visitor[vertex] != none)
                throw Objection{fmt::format("{} visits {} {}, and revisits are not allowed", in.walk(index),
                                            in.vertex(vertex),
                                            visitor[vertex] == index ? "twice" : "after " + in.walk(visitor[vertex]))};
            visitor[vertex] = index;
        }
    }
    bool const needs_all =
        instance.problem == Problem::atsp || instance.problem == Problem::cycle_cover || !instance.revisits;
    for (Vertex const vertex : needs_all ? indices(instance.n) : instance.terminals)
        if (visitor[vertex] == none && !(instance.has_fleet() && vertex == instance.depot))
            throw Objection{in.vertex(vertex) + " is never visited"};
}

void check_components(Inspection const& in)
{
    DisjointSets components(in.instance.n);
    for (auto const& walk : in.proposal.walks)
        for (Vertex const vertex : walk.vertices)
            components.join(walk.vertices.front(), vertex);
    if (components.count() > in.instance.k)
        throw Objection{fmt::format("the cycles form {} components, but k is {}", components.count(), in.instance.k)};
}

/// Throws Objection.
Solution completed(Inspection const& in)
{
    auto const& walks = in.proposal.walks;
    bool const is_cover = in.instance.problem == Problem::cycle_cover;
    if (walks.size() > 1 && !is_cover && !in.instance.has_fleet())
        throw Objection{fmt::format("there are {} {}, but {} allows only one", walks.size(),
                                    in.instance.ends ? "walks" : "closed walks", problem_name(in.instance.problem))};
    if (auto const& ends = in.instance.ends; walks.empty() && ends && (ends->from || ends->to))
        throw Objection{ends->from ? "there is no walk, but one must begin at " + in.vertex(*ends->from)
                                   : "there is no walk, but one must end at " + in.vertex(*ends->to)};
    for (int index = 0; index < std::ssize(walks); ++index)
        check_walk(in, index);
    check_visits(in);
    if (auto const vehicles = in.instance.vehicles; vehicles && std::ssize(walks) > *vehicles)
        throw Objection{
            fmt::format("there are {} routes, but the limit is {}", walks.size(), counted(*vehicles, "vehicle"))};
    if (is_cover)
        check_components(in);
    return priced(in.instance, in.network, with_tasks_served(in));
}

Judgement judge_as_written(Inspection const& in)
{
    Solution solution;
    try {
        solution = completed(in);
    } catch (Objection const& objection) {
        return {objection.outcome, objection.message};
    }
    if (auto fault = misreport(in, solution))
        return {Outcome::misreported, std::move(*fault), std::move(solution)};
    bool const is_rounded = in.proposal.cost && in.proposal.cost != solution.cost;
    auto remark = is_rounded ? "the stated cost is a rounded form of " + exact_text(solution.cost) : "";
    if (auto const notice = notice_of_more_routes(in.instance, solution))
        remark += (remark.empty() ? "" : "; ") + *notice;
    return {Outcome::feasible, std::move(remark), std::move(solution)};
}

Proposal without_last_step(Proposal proposal)
{
    auto& walk = proposal.walks.front();
    walk.vertices.pop_back();
    if (!walk.links.empty())
        walk.links.pop_back();
    return proposal;
}

/// The end of a message, if the fault is only that an open walk is taken for a closed one, or the other way round.
std::string open_or_closed(Inspection const& in, Outcome outcome)
{
    if (!can_be_open(in.instance.problem) || in.proposal.walks.size() != 1)
        return "";
    auto open = in.instance;
    open.ends = open.ends.value_or(Ends{});
    auto const proposal = returns_to_start(in.proposal) ? without_last_step(in.proposal) : in.proposal;
    if (judge_as_written({open, in.network, proposal}).outcome != Outcome::feasible)
        return "";
    bool const states_cost = in.proposal.cost || outcome == Outcome::misreported;
    if (in.instance.ends)
        return fmt::format("; the instance is open, and {} without the last step, back to the first vertex",
                           states_cost ? "the stated cost fits the walk" : "the walk is feasible");
    return fmt::format("; {}, which does not return: {}, or {} and {}",
                       states_cost ? "the stated cost fits the open walk" : "it is feasible as an open walk",
                       spelled("open"), spelled("start"), spelled("end"));
}

} // namespace

std::string Inspection::vertex(Vertex vertex) const
{
    auto const& name = proposal.vertex_name;
    if (vertex < 0 || vertex >= instance.n)
        return name ? name(vertex) : fmt::format("vertex {}", std::int64_t(vertex) + instance.numbering.first);
    auto own = "vertex " + instance.numbering.name(vertex);
    return !name || name(vertex) == own ? own : fmt::format("{} ({} of the instance)", name(vertex), own);
}

std::string Inspection::link(int index) const
{
    return link_name(instance, index, [&](Vertex end) { return vertex(end); });
}

std::string Inspection::walk(int index) const
{
    auto const& name = proposal.walks[index].name;
    return name.empty() ? fmt::format("walk {}", index + 1) : name;
}

bool returns_to_start(Proposal const& proposal)
{
    auto const& walks = proposal.walks;
    return walks.size() == 1 && walks[0].vertices.size() > 2 && walks[0].vertices.front() == walks[0].vertices.back();
}

Proposal reversed(Proposal proposal)
{
    for (auto& walk : proposal.walks) {
        std::ranges::reverse(walk.vertices);
        std::ranges::reverse(walk.links);
    }
    return proposal;
}

Judgement judge(Instance const& instance, Proposal const& proposal)
{
    validate(instance);
    auto const network = network_of(instance);
    auto judgement = judge_as_written({instance, network, proposal});
    if (judgement.outcome == Outcome::feasible || judgement.outcome == Outcome::undecided)
        return judgement;
    judgement.message += open_or_closed({instance, network, proposal}, judgement.outcome);
    if (judge_as_written({instance, network, reversed(proposal)}).outcome == Outcome::feasible)
        judgement.message += fmt::format("; {}, so it may be stored backwards ({}{} reads it so)",
                                         proposal.cost || judgement.outcome == Outcome::misreported
                                             ? "the stated cost fits the reversed solution"
                                             : "the reversed solution is feasible",
                                         spelling() == Spelling::flags ? "certify " : "", spelled("reverse"));
    return judgement;
}

} // namespace routecert
