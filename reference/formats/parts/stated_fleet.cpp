#include "formats/parts/stated_fleet.hpp"

#include "options/spelling.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

Rational common_capacity(StatedFleet const& fleet, ReadOptions const& options)
{
    if (options.capacity)
        return *options.capacity;
    if (fleet.capacities.empty())
        fleet.place.fail("has demands but no capacity; give it with " + spelled("capacity"));
    auto const& largest = *fleet.capacities.rbegin();
    bool const is_needed = options.problem.value_or(Problem::cvrp) == Problem::cvrp;
    if (fleet.capacities.size() > 1 && is_needed)
        fleet.place.fail(fmt::format("has vehicles of unequal capacities, which routecert does not model; with "
                                     "{} all are the largest, and the lower bound holds for your fleet",
                                     spelled("capacity", largest.str())));
    return largest;
}

void pose_single_walk(StatedFleet const& fleet, Instance& instance)
{
    instance.ends = fleet.open;
    for (int vertex = 0; vertex < instance.n; ++vertex)
        if (fleet.ends.contains(vertex) || fleet.is_stop[vertex])
            instance.terminals.push_back(vertex);
    if (std::ssize(instance.terminals) == instance.n)
        instance.terminals.clear();
    else
        instance.problem = Problem::steiner_cycle;
}

} // namespace

std::string open_walks_only()
{
    return fmt::format("an open walk ({}, {}, {}) is for one vehicle without loads", spelled("start"), spelled("end"),
                       spelled("open"));
}

void pose_stated_fleet(Text& text, StatedFleet const& fleet, ReadOptions const& options, Instance& instance)
{
    if (fleet.demands.empty() && fleet.vehicles == 1 && (fleet.open || fleet.ends.size() <= 1))
        return pose_single_walk(fleet, instance);
    if (fleet.ends.size() > 1)
        fleet.place.fail(fmt::format(
            "has routes that start or end at different places, but routecert models one depot; {}", open_walks_only()));

    int const depot = fleet.ends.empty() ? 0 : *fleet.ends.begin();
    instance.problem = Problem::cvrp;
    instance.depot = depot;
    if (fleet.ends.empty() && !options.depot)
        text.notice(fleet.place.source(),
                    fmt::format("no depot is named, so it is the first vertex; {} names another", spelled("depot")));
    if (fleet.demands.empty()) {
        text.notice(fleet.place.source(),
                    fmt::format("several vehicles without demands are read as cvrp in which each stop has "
                                "the demand 1 and all fit in one vehicle; {} asks for one tour",
                                spelled("problem", "atsp")));
        for (int vertex = 0; vertex < instance.n; ++vertex)
            instance.demands.emplace_back(vertex != depot && fleet.is_stop[vertex] ? 1 : 0);
        instance.capacity = instance.n;
        return;
    }
    instance.demands = fleet.demands;
    instance.capacity = common_capacity(fleet, options);
    for (int vertex = 0; vertex < instance.n; ++vertex)
        if (vertex != depot && fleet.is_stop[vertex] && fleet.demands[vertex] == 0)
            instance.must_serve.push_back(vertex);
}

} // namespace routecert
