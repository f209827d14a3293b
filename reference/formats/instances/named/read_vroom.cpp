/// The input of VROOM, with its matrix (docs/formats.md).
#include "base/lists.hpp"
#include "formats/parts/instance_text.hpp"
#include "formats/parts/json_matrix.hpp"
#include "formats/parts/stated_fleet.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

#include <set>

namespace routecert::readers::vroom {

namespace {

/// Whatever else VROOM reads changes the costs or what is feasible. An empty list states nothing.
void allow_keys(JsonValue object, std::initializer_list<std::string_view> modelled)
{
    for (auto const& [key, value] : object.members())
        if (!is_among(modelled, key) && !(value.is_list() && value.size() == 0))
            value.fail("is a part of VROOM's input that routecert does not model");
}

Rational quantity(JsonValue list)
{
    if (list.size() != 1)
        list.fail("must have one entry: routecert models one of VROOM's dimensions of load");
    return read_amount(*list.begin(), "quantity");
}

CostMatrix read_matrix(Text& text, JsonValue root, std::string_view weight)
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
std::optional<int> vehicle_end(JsonValue vehicle, std::string const& key, int n)
{
    auto const index = vehicle.find(key + "_index");
    if (!index && vehicle.find(key))
        vehicle.fail(fmt::format(R"(needs "{}_index", its place in VROOM's matrix)", key));
    return index ? std::optional(index->integer(0, n - 1)) : std::nullopt;
}

void read_vehicles(JsonValue vehicles, int n, StatedFleet& fleet)
{
    fleet.vehicles = vehicles.size();
    if (fleet.vehicles == 0)
        vehicles.fail("is empty, but VROOM's input needs a vehicle");
    for (auto const vehicle : vehicles) {
        allow_keys(vehicle, {"id", "description", "profile", "start", "end", "start_index", "end_index", "capacity"});
        Ends const ends{vehicle_end(vehicle, "start", n), vehicle_end(vehicle, "end", n)};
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
            fleet.capacities.insert(quantity(*capacity));
    }
}

void read_jobs(Text& text, JsonValue jobs, int n, StatedFleet& fleet)
{
    std::set<bool> directions;
    std::vector<Rational> demands(n);
    std::optional<JsonValue> service;
    fleet.is_stop.resize(n);
    for (auto const job : jobs) {
        allow_keys(job, {"id", "description", "location", "location_index", "service", "setup", "amount", "delivery",
                         "pickup"});
        int const vertex = job["location_index"].integer(0, n - 1);
        fleet.is_stop[vertex] = true;
        for (auto const& [key, value] : job.members()) {
            if (!service && (key == "service" || key == "setup"))
                service = value;
            bool const is_load = key == "amount" || key == "delivery" || key == "pickup";
            if (!is_load || value.size() == 0 || quantity(value) == 0)
                continue;
            if (demands[vertex] != 0 || fleet.ends.contains(vertex))
                value.fail("is at the depot or beside another load, which VROOM allows but routecert does not model");
            demands[vertex] = quantity(value);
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

bool recognises(InstanceText& text)
{
    return text.has_root_key("vehicles") && (text.has_root_key("jobs") || text.has_root_key("shipments"));
}

Instance read(InstanceText& text, ReadOptions const& options)
{
    auto const root = text.json(JsonDialect::printed);
    allow_keys(root, {"vehicles", "jobs", "matrices", "matrix", "options"});
    Instance instance{.costs = read_matrix(text, root, options.weight)};
    instance.n = instance.costs->size();
    StatedFleet fleet{.place = root};
    read_vehicles(root["vehicles"], instance.n, fleet);
    read_jobs(text, root["jobs"], instance.n, fleet);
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

} // namespace routecert::readers::vroom
