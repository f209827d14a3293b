#include "formats/instances/change_problem.hpp"

#include "base/limits.hpp"
#include "formats/parts/labels.hpp"
#include "model/ends.hpp"
#include "options/spelling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <utility>

namespace routecert {

namespace {

Problem wanted_problem(Problem in_file, ReadOptions const& options)
{
    if (options.k && options.terminals)
        throw InputError(fmt::format("{} is for cycle-cover and {} for steiner-cycle, so give only one", spelled("k"),
                                     spelled("terminals")));
    if (!options.k && !options.terminals)
        return options.problem.value_or(in_file);
    auto const implied = options.k ? Problem::cycle_cover : Problem::steiner_cycle;
    if (options.problem.value_or(implied) != implied)
        throw InputError(fmt::format("{} is for {}, not for {}", spelled(options.k ? "k" : "terminals"),
                                     problem_name(implied), problem_name(*options.problem)));
    return implied;
}

/// What `problem` needs that neither the file's different problem nor the options have; empty if nothing.
std::string missing_for(Problem problem, Instance const& instance, ReadOptions const& options)
{
    switch (problem) {
    case Problem::atsp:
    case Problem::rural_postman:
        break;
    case Problem::steiner_cycle:
        return options.terminals ? "" : "terminals; give them with " + spelled("terminals");
    case Problem::cycle_cover:
        return options.k ? "" : "k; give it with " + spelled("k");
    case Problem::prize_collecting:
        return R"(penalties; give them as "penalties" in a JSON instance)";
    case Problem::cvrp:
    case Problem::carp:
        if (!instance.has_fleet())
            return fmt::format(R"(a depot, a capacity and demands; give a column "demand" and {}, or a JSON instance)",
                               spelled("capacity"));
        return instance.demands.empty() ? R"(demands at vertices; give them as "demands" in a JSON instance)" : "";
    }
    return "";
}

/// Clears the fields that `instance.problem` does not use, and names those that held something.
std::vector<std::string_view> drop_unused(Instance& instance, bool had_fleet)
{
    std::vector<std::string_view> dropped;
    auto const drop = [&]<class Field>(Field& field, std::string_view name) {
        if (std::exchange(field, Field()) != Field() && std::count(dropped.begin(), dropped.end(), name) == 0)
            dropped.push_back(name);
    };
    drop(instance.terminals, "terminals");
    drop(instance.penalties, "penalties");
    drop(instance.k, "k");
    bool const can_forbid_revisits = instance.problem == Problem::atsp || instance.problem == Problem::cvrp;
    if (!can_forbid_revisits && !std::exchange(instance.revisits, true))
        dropped.emplace_back("ban on revisits");
    if (!can_be_open(instance.problem))
        drop(instance.ends, "open ends");
    if (had_fleet && !instance.has_fleet()) {
        instance.named_vehicles.reset();
        drop(instance.vehicles, "limit on the vehicles");
        instance.depot = 0;
        dropped.emplace_back("depot");
        drop(instance.capacity, "capacity");
        drop(instance.demands, "demands at vertices");
        drop(instance.must_serve, "demands at vertices");
        drop(instance.route_cost, "cost per route");
    }
    for (auto& link : instance.links) {
        if (instance.problem == Problem::rural_postman)
            link.required = link.is_task();
        else
            drop(link.required, "marks on required links");
        if (instance.problem != Problem::carp) {
            drop(link.demand, "demands on links");
            drop(link.service, "service costs");
        }
    }
    return dropped;
}

/// A matrix becomes a list of its arcs.
void require_every_link(Instance& instance)
{
    auto const costs = std::exchange(instance.costs, std::nullopt);
    for (int from = 0; costs && from < instance.n; ++from) {
        for (int to = 0; to < instance.n; ++to)
            if (costs->has(from, to))
                instance.links.push_back({.from = from, .to = to, .cost = costs->at(from, to)});
        if (instance.links.size() > limits::links)
            throw InputError(fmt::format("the matrix has more than {} arcs, the limit on links", limits::links));
    }
    for (auto& link : instance.links)
        link.required = true;
}

void pose_problem(Instance& instance, ReadOptions const& options, std::vector<std::string>& notices)
{
    auto const problem = wanted_problem(instance.problem, options);
    if (problem == instance.problem && !options.k && !options.terminals)
        return;
    auto const before = problem_name(instance.problem);
    if (auto const missing = missing_for(problem, instance, options); !missing.empty())
        throw InputError(
            fmt::format("the file's problem is {}, and {} needs {}", before, problem_name(problem), missing));

    bool const had_fleet = instance.has_fleet();
    instance.problem = problem;
    if (auto const dropped = drop_unused(instance, had_fleet); !dropped.empty())
        notices.push_back(
            fmt::format("read as {}, without the file's {}", problem_name(problem), fmt::join(dropped, ", ")));
    instance.k = options.k.value_or(0);
    for (auto const& terminal : options.terminals.value_or(std::vector<std::string>()))
        instance.terminals.push_back(vertex_named(instance, "terminal", terminal));
    if (problem == Problem::rural_postman &&
        std::none_of(instance.links.begin(), instance.links.end(), std::mem_fn(&Link::is_task))) {
        bool const was_matrix = instance.costs.has_value();
        require_every_link(instance);
        notices.push_back(fmt::format("no link is marked as required, so all {} are{}", instance.links.size(),
                                      was_matrix ? ": each entry of the matrix is a one-way link" : ""));
    }
}

void move_depot(Instance& instance, int depot, bool visits_all, std::vector<std::string>& notices)
{
    auto const& numbering = instance.numbering;
    std::erase(instance.must_serve, depot);
    if (int const before = std::exchange(instance.depot, depot); before != depot && instance.problem == Problem::cvrp) {
        if (visits_all) {
            instance.must_serve.push_back(before);
            std::sort(instance.must_serve.begin(), instance.must_serve.end());
        }
        notices.push_back(fmt::format("the file's depot {} becomes a vertex without demand, which {} be visited",
                                      numbering.name(before), visits_all || !instance.revisits ? "must" : "need not"));
    }
    if (depot < std::ssize(instance.demands) && instance.demands[depot] != 0)
        notices.push_back(fmt::format("the demand {} of {} is left out, since it is the depot",
                                      std::exchange(instance.demands[depot], 0).decimal(), numbering.name(depot)));
}

/// The flags replace both of the file's ends, so one that they do not give is free.
void open_the_walk(Instance& instance, ReadOptions const& options, std::vector<std::string>& notices)
{
    if (!can_be_open(instance.problem))
        throw InputError(fmt::format("{}, {} and {} are for atsp, steiner-cycle and rural-postman, not for {}",
                                     spelled("open"), spelled("start"), spelled("end"),
                                     problem_name(instance.problem)));
    auto const vertex = [&](std::string_view role, std::optional<std::string> const& name) {
        return name ? std::optional(vertex_named(instance, role, *name)) : std::nullopt;
    };
    instance.ends = {vertex("start", options.start), vertex("end", options.end)};
    if (!instance.revisits && options.start && instance.ends->from == instance.ends->to) {
        instance.ends.reset();
        notices.emplace_back(
            fmt::format("{} and {} are the same and no vertex is revisited, so the walk is a closed tour",
                        spelled("start"), spelled("end")));
    }
}

void limit_the_fleet(Instance& instance, ReadOptions const& options)
{
    if (!instance.has_fleet())
        throw InputError(
            fmt::format("{} is for cvrp and carp, not for {}", spelled("vehicles"), problem_name(instance.problem)));
    if (options.vehicles)
        instance.vehicles = options.vehicles;
    else if (!instance.vehicles)
        instance.vehicles = instance.named_vehicles;
    if (!instance.vehicles)
        throw InputError(fmt::format("the file names no number of vehicles; give {} a number", spelled("vehicles")));
}

} // namespace

std::vector<std::string> change_problem(Instance& instance, ReadOptions const& options, bool visits_all)
{
    std::vector<std::string> notices;
    pose_problem(instance, options, notices);
    instance.revisits = instance.revisits && !options.hamiltonian;
    if (options.open || options.start || options.end)
        open_the_walk(instance, options, notices);
    if (options.vehicles || options.vehicles_of_file)
        limit_the_fleet(instance, options);
    if (instance.has_fleet()) {
        instance.capacity = options.capacity.value_or(instance.capacity);
        if (options.depot)
            move_depot(instance, vertex_named(instance, "depot", *options.depot), visits_all, notices);
        return notices;
    }
    for (auto const& [given, option] :
         {std::pair(options.capacity.has_value(), "capacity"), {options.depot.has_value(), "depot"}})
        if (given)
            notices.push_back(fmt::format("{} has no effect: the problem is {}, which has no vehicles and no demands",
                                          spelled(option), problem_name(instance.problem)));
    return notices;
}

} // namespace routecert
