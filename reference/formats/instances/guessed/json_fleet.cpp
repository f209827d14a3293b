#include "formats/instances/guessed/json_fleet.hpp"

#include "formats/parts/json_matrix.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <set>

namespace routecert {

namespace {

/// What a file says of its vehicles and their stops.
struct StatedFleet {
    JsonValue place;
    std::size_t vehicles = 1;
    std::set<int> ends;            ///< where routes start and end
    std::set<Rational> capacities; ///< empty if the file has none
    std::vector<Rational> demands; ///< per vertex; empty if the file has none
    std::vector<bool> is_stop;     ///< per vertex
    std::optional<Ends> open;      ///< the ends of the one vehicle, if it does not return
};

std::string open_walks_only()
{
    return fmt::format("an open walk ({}, {}, {}) is for one vehicle without loads", spelled("start"), spelled("end"),
                       spelled("open"));
}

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

/// The entries of a list, or a single value.
std::vector<JsonValue> one_or_more(JsonValue value)
{
    if (!value.is_list())
        return {value};
    std::vector<JsonValue> entries;
    for (auto const entry : value)
        entries.push_back(entry);
    return entries;
}

/// Whatever else VROOM reads changes the costs or what is feasible. An empty list states nothing.
void allow_vroom_keys(JsonValue object, std::initializer_list<std::string_view> modelled)
{
    for (auto const& [key, value] : object.members())
        if (std::count(modelled.begin(), modelled.end(), key) == 0 && !(value.is_list() && value.size() == 0))
            value.fail("is a part of VROOM's input that routecert does not model");
}

Rational vroom_quantity(JsonValue list)
{
    if (list.size() != 1)
        list.fail("must have one entry: routecert models one of VROOM's dimensions of load");
    return read_amount(*list.begin(), "quantity");
}

CostMatrix read_vroom_matrix(Text& text, JsonValue root, std::string_view weight)
{
    if (!root.find("matrices") && !root.find("matrix"))
        root.fail(R"(is VROOM's input without "matrices", and routecert asks no server for travel times)");
    if (!root.find("matrices"))
        return read_named_matrix(text, root, weight);
    std::set<std::string> profiles;
    for (auto const vehicle : root["vehicles"])
        profiles.insert(vehicle.find("profile") ? vehicle["profile"].text() : "car");
    if (profiles.size() != 1)
        root["vehicles"].fail("must all have one of VROOM's profiles, since routecert models one matrix");
    auto const matrices = root["matrices"][*profiles.begin()];
    // VROOM minimises "costs" where they are given.
    return read_named_matrix(text, matrices, weight.empty() && matrices.find("costs") ? "costs" : weight);
}

/// VROOM leaves an end free if the vehicle does not name it.
std::optional<int> vroom_end(JsonValue vehicle, std::string const& key, int n)
{
    auto const index = vehicle.find(key + "_index");
    if (!index && vehicle.find(key))
        vehicle.fail(fmt::format(R"(needs "{}_index", its place in VROOM's matrix)", key));
    return index ? std::optional(index->integer(0, n - 1)) : std::nullopt;
}

void read_vroom_vehicles(JsonValue vehicles, int n, StatedFleet& fleet)
{
    fleet.vehicles = vehicles.size();
    if (fleet.vehicles == 0)
        vehicles.fail("is empty, but VROOM's input needs a vehicle");
    for (auto const vehicle : vehicles) {
        allow_vroom_keys(vehicle,
                         {"id", "description", "profile", "start", "end", "start_index", "end_index", "capacity"});
        Ends const ends{vroom_end(vehicle, "start", n), vroom_end(vehicle, "end", n)};
        if (!ends.from && !ends.to)
            vehicle.fail(R"(has neither "start_index" nor "end_index", but VROOM's input needs one)");
        for (auto const end : {ends.from, ends.to})
            if (end)
                fleet.ends.insert(*end);
        if (ends.from != ends.to)
            fleet.open = ends;
        else if (fleet.ends.size() > 1)
            vehicle.fail("starts or ends elsewhere, but routecert reads VROOM's input only with one depot");
        if (auto const capacity = vehicle.find("capacity"))
            fleet.capacities.insert(vroom_quantity(*capacity));
    }
}

void read_vroom_jobs(Text& text, JsonValue jobs, int n, StatedFleet& fleet)
{
    std::set<bool> directions;
    std::vector<Rational> demands(n);
    std::optional<JsonValue> service;
    fleet.is_stop.resize(n);
    for (auto const job : jobs) {
        allow_vroom_keys(job, {"id", "description", "location", "location_index", "service", "setup", "amount",
                               "delivery", "pickup"});
        int const vertex = job["location_index"].integer(0, n - 1);
        fleet.is_stop[vertex] = true;
        for (auto const& [key, value] : job.members()) {
            if (!service && (key == "service" || key == "setup"))
                service = value;
            bool const is_load = key == "amount" || key == "delivery" || key == "pickup";
            if (!is_load || value.size() == 0 || vroom_quantity(value) == 0)
                continue;
            if (demands[vertex] != 0 || fleet.ends.contains(vertex))
                value.fail("is at the depot or beside another load, which VROOM allows but routecert does not model");
            demands[vertex] = vroom_quantity(value);
            directions.insert(key == "pickup");
        }
    }
    if (directions.size() > 1)
        jobs.fail("has both pickups and deliveries, which VROOM allows but routecert does not model");
    if (!directions.empty())
        fleet.demands = std::move(demands);
    if (service)
        text.notice(service->source(), "service and setup are not modelled: they take no time and add no cost");
}

} // namespace

std::vector<std::string_view> read_data_fleet(Text& text, JsonValue data, ReadOptions const& options,
                                              Instance& instance)
{
    std::vector<std::string_view> used;
    auto const entries = [&](std::initializer_list<std::string_view> keys) {
        std::vector<JsonValue> all;
        for (auto const key : keys)
            if (auto const value = data.find(key)) {
                used.push_back(key);
                std::ranges::copy(one_or_more(*value), std::back_inserter(all));
            }
        return all;
    };
    StatedFleet fleet{.place = data, .is_stop = std::vector(instance.n, true)};
    for (auto const end : entries({"depot", "depots", "starts", "ends"}))
        fleet.ends.insert(end.integer(0, instance.n - 1));
    if (auto const starts = entries({"starts"}), ends = entries({"ends"});
        starts.size() == 1 && ends.size() == 1 && fleet.ends.size() == 2) {
        Ends const stated{starts[0].integer(0, instance.n - 1), ends[0].integer(0, instance.n - 1)};
        fleet.open = stated.from != stated.to ? std::optional(stated) : std::nullopt;
    }
    for (auto const count : entries({"num_vehicles"}))
        fleet.vehicles = count.integer(1, INT32_MAX);
    for (auto const demand : entries({"demands", "demand"}))
        fleet.demands.push_back(read_amount(demand, "demand"));
    std::vector<JsonValue> capacities;
    if (!fleet.demands.empty())
        capacities = entries({"vehicle_capacities", "vehicle_capacity", "capacities", "capacity"});
    for (auto const capacity : capacities)
        fleet.capacities.insert(read_amount(capacity, "capacity"));
    if (!fleet.demands.empty() && std::ssize(fleet.demands) != instance.n)
        data.fail(fmt::format("has {} demands, but the matrix has {} rows", fleet.demands.size(), instance.n));

    pose_stated_fleet(text, fleet, options, instance);
    bool const has_one_each = capacities.size() > 1 || (!capacities.empty() && data.find("vehicle_capacities"));
    if (instance.has_fleet() && data.find("num_vehicles"))
        instance.named_vehicles = static_cast<int>(fleet.vehicles);
    else if (instance.has_fleet() && has_one_each)
        instance.named_vehicles = static_cast<int>(capacities.size());
    return used;
}

bool is_vroom_input(JsonValue root)
{
    return root.is_object() && root.find("vehicles") && (root.find("jobs") || root.find("shipments"));
}

Instance read_vroom_input(Text& text, JsonValue root, ReadOptions const& options)
{
    allow_vroom_keys(root, {"vehicles", "jobs", "matrices", "matrix", "options"});
    Instance instance{.costs = read_vroom_matrix(text, root, options.weight)};
    instance.n = instance.costs->size();
    StatedFleet fleet{.place = root};
    read_vroom_vehicles(root["vehicles"], instance.n, fleet);
    read_vroom_jobs(text, root["jobs"], instance.n, fleet);
    if (fleet.open && (fleet.vehicles > 1 || !fleet.demands.empty()))
        root["vehicles"].fail(fmt::format("have an open route, which VROOM allows, but {}", open_walks_only()));
    if (fleet.capacities.size() > 1 && !fleet.demands.empty() && !options.capacity)
        root["vehicles"].fail(fmt::format("have unequal capacities, which VROOM allows but routecert does not model; "
                                          "{} gives them all one",
                                          spelled("capacity")));
    pose_stated_fleet(text, fleet, options, instance);
    if (instance.has_fleet())
        instance.named_vehicles = static_cast<int>(fleet.vehicles);
    return instance;
}

} // namespace routecert
