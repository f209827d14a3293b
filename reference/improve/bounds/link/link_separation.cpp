#include "improve/bounds/link/link_separation.hpp"

#include "graph/cuts.hpp"
#include "graph/dijkstra.hpp"
#include "improve/bounds/link/link_parity.hpp"
#include "improve/bounds/link/link_tabu.hpp"

#include <utility>

namespace routecert {

namespace {

constexpr int fleet_cuts_per_round = 200;
constexpr int tour_cuts_per_round = 2000;
constexpr int ringed_sets = 8;
constexpr int rings_per_set = 10;
constexpr int rings_around_root = 100;
constexpr int tabu_starts_found = 100;
constexpr int tabu_starts_priced = 200;
constexpr double unused_link = 1e-6;
constexpr int steps_per_swept_link = 15;

} // namespace

LinkSeparator::LinkSeparator(LinkGraph const& graph, LinkProgram& program, long& steps)
    : graph_(graph), program_(program), steps_(steps), point_(graph), with_source_(graph.steps),
      in_out_(graph.link_count())
{
    Vertex const source = with_source_.add_vertex();
    for (Vertex vertex = 0; vertex < source; ++vertex)
        with_source_.add_arc(source, vertex);
}

std::vector<LinkCut> LinkSeparator::separate(std::vector<double> solution, RepairedLinkDual const& dual)
{
    solution_ = std::move(solution);
    found_.clear();
    found_keys_.clear();
    if (graph_.needs_several_routes())
        search_for_fleet(dual);
    else
        search_for_tour();

    // The tallies are in floating point, so the exact need has the last word.
    std::vector<LinkCut> cuts;
    for (auto& candidate : found_) {
        steps_ += graph_.vertex_count() / 4 + 2 * std::ssize(candidate.side);
        if (auto cut = graph_.cut(std::move(candidate.side)); cut.shortfall(solution_) > LinkPoint::least_shortfall / 2)
            cuts.push_back(std::move(cut));
    }
    return cuts;
}

void LinkSeparator::search_for_fleet(RepairedLinkDual const& dual)
{
    for (auto const* aim : {&in_out_.follow(solution_), &std::as_const(solution_)}) {
        point_.move_to(*aim, solution_);
        offer_retired(*aim);
        offer_single_vertices();
        offer_components();
        offer_overloaded_set(0.6 + 0.1 * random_.below(8)); // around 1, since rounding up may favour any set nearby
        offer_rings({graph_.root}, dual.slacks, rings_around_root);
        for (int count = 0; count < ringed_sets && !found_.empty(); ++count)
            offer_rings(std::vector(found_[random_.below(found_.size())].side), dual.slacks, rings_per_set);
        offer_neighbours(dual);
    }
    if (found_.empty()) {
        offer_unconnected_sets();
        offer_odd_sets();
    }

    // Each connected part rounds its demand up by itself, so the parts ask for more than the whole.
    keep_best(fleet_cuts_per_round);
    found_keys_.clear();
    for (auto& whole : std::exchange(found_, {})) {
        auto const before = found_.size();
        for (auto& part : far_parts(whole.side))
            offer_side(std::move(part));
        if (found_.size() == before)
            offer(std::move(whole));
        steps_ += 2L * graph_.link_count();
    }
}

void LinkSeparator::search_for_tour()
{
    auto const finds_cuts = [&](std::vector<double> const& aim) {
        point_.move_to(aim, solution_);
        offer_single_vertices();
        offer_components();
        offer_unconnected_sets();
        return !found_.empty();
    };
    if (!in_out_.search(solution_, finds_cuts))
        finds_cuts(solution_);
    point_.move_to(solution_, solution_);
    offer_retired(solution_);
    offer_single_vertices();
    offer_components();
    offer_odd_sets();
    keep_best(tour_cuts_per_round);
}

void LinkSeparator::offer_single_vertices()
{
    for (Vertex vertex = 0; vertex < graph_.vertex_count(); ++vertex)
        if (double const merit = point_.merit(point_.vertices[vertex]); merit > 0)
            offer({{vertex}, merit, point_.vertices[vertex].key});
}

/// Joins along the most crossed links first. Counting the tasks finds sets that too few routes enter, and leaving them
/// out finds sets that are crossed an odd number of times.
void LinkSeparator::offer_components()
{
    for (int const per_task : {1, 0}) {
        std::vector<TimedLink> used;
        for (int link = 0; link < graph_.link_count(); ++link)
            if (double const crossings = point_.links[link].aimed + per_task * point_.links[link].tasks;
                crossings > unused_link)
                used.push_back({-crossings, link});
        offer_sweep(std::move(used), graph_.needs_several_routes() ? fleet_cuts_per_round : tour_cuts_per_round);
    }
}

/// By maximum flows, the sets with a task that are crossed less than twice.
/// Parity takes care of those that a task crosses.
void LinkSeparator::offer_unconnected_sets()
{
    constexpr double there_and_back = 2;
    std::vector<ArcValue<double>> capacities;
    for (Arc step = 0; step < graph_.steps.arc_count(); ++step)
        if (auto const& link = point_.links[LinkGraph::link_of(step)]; link.tasks > 0 || link.aimed > unused_link)
            capacities.push_back(
                {graph_.steps.tail(step), graph_.steps.head(step), link.tasks > 0 ? there_and_back : link.aimed});
    std::vector<double> supply(graph_.vertex_count());
    supply[graph_.root] = there_and_back * graph_.vertex_count();
    std::vector<double> need;
    for (auto const& vertex : point_.vertices)
        need.push_back(vertex.inner_tasks + vertex.border.tasks > 0 ? there_and_back : 0);
    steps_ += 4L * steps_per_swept_link * graph_.link_count();
    for (auto& set : starved_sets(capacities, std::move(supply), need))
        offer_side(std::move(set.members));
}

void LinkSeparator::offer_odd_sets()
{
    for (auto& side : odd_sets(graph_, solution_, steps_))
        offer_side(std::move(side));
}

/// By one maximum flow, the set whose crossings fall farthest below 2·weight·demand/capacity.
void LinkSeparator::offer_overloaded_set(double weight)
{
    // Half of a link's load is at each end. The other half of one that leaves the set comes off its capacity.
    std::vector<ArcValue<double>> capacities;
    for (Arc step = 0; step < graph_.steps.arc_count(); ++step) {
        auto const& link = point_.links[LinkGraph::link_of(step)];
        if (double const room = link.aimed + link.tasks - weight * link.load; room > unused_link)
            capacities.push_back({graph_.steps.tail(step), graph_.steps.head(step), room});
    }
    Vertex const sink = graph_.vertex_count();
    std::vector<double> need(sink + 1);
    for (Vertex vertex = 0; vertex < sink; ++vertex) {
        auto const& tally = point_.vertices[vertex];
        if (double const wanted = weight * (2 * tally.inner_load + tally.border.load); wanted > 0) {
            capacities.push_back({vertex, sink, wanted});
            need[sink] += wanted;
        }
    }
    std::vector<double> supply(sink + 1);
    supply[graph_.root] = need[sink] + 1;
    steps_ += long(graph_.task_count) * graph_.link_count() / 4;
    for (auto& set : starved_sets(capacities, std::move(supply), need)) {
        std::erase(set.members, sink);
        for (auto& part : far_parts(set.members))
            offer_side(std::move(part));
    }
}

/// The LP evades a single cut by the next cheapest link. So we offer the sets at many distances from it, inwards and
/// outwards, measured in slack: all of these can be priced at once.
void LinkSeparator::offer_rings(std::vector<Vertex> const& side, std::vector<Ticks> const& slacks, int most)
{
    constexpr double tie_break = 0.01; // many links have no slack; the costs order those
    std::vector<double> lengths(with_source_.arc_count());
    for (Arc step = 0; step < graph_.steps.arc_count(); ++step) {
        int const link = LinkGraph::link_of(step);
        lengths[step] =
            static_cast<double>(slacks[link]) + tie_break * static_cast<double>(program_.cost_in_ticks(link)) + 1;
    }
    auto near = graph_.marks(side);
    auto far = near;
    for (char& mark : near[graph_.root] != 0 ? far : near)
        mark ^= 1;
    auto const from_near = distances_from(near, lengths);
    auto const from_far = distances_from(far, lengths);
    auto const time_of = [&](Vertex vertex) { return from_far[vertex] - from_near[vertex]; };

    std::vector<TimedLink> links;
    for (int index = 0; index < graph_.link_count(); ++index)
        if (auto const& link = graph_.links[index]; link.from != graph_.root && link.to != graph_.root)
            links.push_back({std::max(time_of(link.from), time_of(link.to)), index});
    steps_ += 2L * steps_per_swept_link * graph_.link_count();
    offer_sweep(std::move(links), most);
}

std::vector<double> LinkSeparator::distances_from(std::vector<char> const& sources,
                                                  std::vector<double> const& lengths) const
{
    auto const usable = [&](Arc arc) { return arc < graph_.steps.arc_count() || sources[with_source_.head(arc)] != 0; };
    auto const never = [](Vertex, double) { return false; };
    return dijkstra(with_source_, std::span(lengths), graph_.vertex_count(), usable, never).distance;
}

/// Searches around some of the sets found so far, and some of those that the dual pays for.
void LinkSeparator::offer_neighbours(RepairedLinkDual const& dual)
{
    auto const some = [&](std::size_t count, int most) {
        auto chosen = random_.shuffled(indices(count));
        chosen.resize(std::min<std::size_t>(count, most));
        return chosen;
    };
    auto const search_from = [&](std::vector<Vertex> const& side) {
        if (auto candidate = best_cut_nearby(point_, side, random_, steps_))
            offer(std::move(*candidate));
    };
    for (int const index : some(found_.size(), tabu_starts_found))
        search_from(found_[index].side);
    for (int const index : some(dual.bound.dual.sets.size(), tabu_starts_priced))
        search_from(dual.bound.dual.sets[index].members);
}

void LinkSeparator::offer_retired(std::vector<double> const& aim)
{
    for (auto const& cut : program_.retired()) {
        steps_ += std::ssize(cut.links) / 4;
        if (cut.shortfall(solution_) >= LinkPoint::least_shortfall && cut.shortfall(aim) > LinkPoint::least_shortfall)
            offer({cut.members, cut.shortfall(aim) / std::sqrt(static_cast<double>(cut.links.size())), cut.key});
    }
}

void LinkSeparator::offer_sweep(std::vector<TimedLink> links, int most)
{
    steps_ += long(steps_per_swept_link) * graph_.link_count();
    for (auto& candidate : sweep_components(point_, std::move(links), most))
        offer(std::move(candidate));
}

void LinkSeparator::offer_side(std::vector<Vertex> side)
{
    steps_ += 2 * std::ssize(side);
    auto const tally = point_.tally(side);
    offer({std::move(side), point_.merit(tally), tally.key});
}

void LinkSeparator::offer(LinkCandidate candidate)
{
    if (candidate.merit > 0 && found_keys_.insert(candidate.key).second)
        found_.push_back(std::move(candidate));
}

void LinkSeparator::keep_best(int most)
{
    std::ranges::stable_sort(found_, std::greater<>(), &LinkCandidate::merit);
    found_.resize(std::min<std::size_t>(found_.size(), most));
}

/// The connected parts of what the root cannot reach without crossing the cut.
std::vector<std::vector<Vertex>> LinkSeparator::far_parts(std::vector<Vertex> const& side) const
{
    auto const inside = graph_.marks(side);
    std::vector<char> seen(inside.size());
    auto const flood = [&](Vertex start, bool may_cross) {
        std::vector<Vertex> part = {start};
        seen[start] = 1;
        for (std::size_t next = 0; next < part.size(); ++next)
            for (Arc const step : graph_.steps.out(part[next]))
                if (Vertex const head = graph_.steps.head(step);
                    seen[head] == 0 && (may_cross || inside[head] == inside[start])) {
                    seen[head] = 1;
                    part.push_back(head);
                }
        return part;
    };
    flood(graph_.root, false);
    std::vector<std::vector<Vertex>> parts;
    for (Vertex vertex = 0; vertex < graph_.vertex_count(); ++vertex)
        if (seen[vertex] == 0)
            parts.push_back(flood(vertex, true));
    return parts;
}

} // namespace routecert
