/// Instances in JSON (docs/formats.md).
#include "formats/instances/named/read_json.hpp"

#include "base/limits.hpp"
#include "formats/instances/named/json_vertices.hpp"
#include "formats/parts/instance_text.hpp"
#include "formats/parts/json_matrix.hpp"
#include "model/ends.hpp"

#include <fmt/core.h>

#include <climits>

namespace routecert::readers::json {

namespace {

using Keys = std::vector<std::string_view>;

/// The keys that `problem` takes, or that any problem does.
Keys instance_keys(std::optional<Problem> problem)
{
    Keys keys = {"problem", "name", "n", "labels", "costs", "links", "coordinates"};
    if (!problem || problem == Problem::atsp || problem == Problem::cvrp)
        keys.emplace_back("revisits");
    if (!problem || can_be_open(*problem))
        keys.emplace_back("ends");
    if (!problem || problem == Problem::steiner_cycle)
        keys.emplace_back("terminals");
    if (!problem || problem == Problem::cvrp || problem == Problem::carp)
        keys.insert(keys.end(), {"depot", "capacity", "demands", "must_serve", "route_cost", "vehicles"});
    if (!problem || problem == Problem::prize_collecting)
        keys.emplace_back("penalties");
    if (!problem || problem == Problem::cycle_cover)
        keys.emplace_back("k");
    return keys;
}

Keys link_keys(Problem problem)
{
    Keys keys = {"from", "to", "cost", "two_way"};
    if (problem == Problem::rural_postman)
        keys.emplace_back("required");
    if (problem == Problem::carp)
        keys.insert(keys.end(), {"demand", "service"});
    return keys;
}

void require_entry_per_vertex(JsonValue list, int n)
{
    if (auto const size = list.size(); size != std::size_t(n))
        list.fail(fmt::format("has length {}, but n is {}", size, n));
}

CostMatrix read_costs(JsonValue rows, int n)
{
    if (n > limits::matrix_vertices)
        rows.fail(fmt::format("may have at most {} rows, but n is {}; use links", limits::matrix_vertices, n));
    require_entry_per_vertex(rows, n);
    for (auto const row : rows)
        require_entry_per_vertex(row, n);

    CostMatrix costs(n);
    for (int from = 0; auto const row : rows) {
        for (int to = 0; auto const entry : row) {
            if (!is_absent(entry))
                costs.set(from, to, from == to ? entry.number() : entry.cost());
            ++to;
        }
        ++from;
    }
    return costs;
}

Link read_link(JsonValue object, JsonVertices const& vertices, Keys const& keys)
{
    object.allow_keys(keys);
    Link link{vertices.vertex(object["from"]), vertices.vertex(object["to"])};
    if (auto const two_way = object.find("two_way"))
        link.two_way = two_way->boolean();
    if (auto const required = object.find("required"))
        link.required = required->boolean();
    if (auto const demand = object.find("demand"))
        link.demand = read_amount(*demand, "demand");
    // A loop that is no task is ignored like the diagonal, whatever number it holds.
    bool const ignored = link.from == link.to && !link.is_task();
    link.cost = ignored ? std::max<Rational>(0, object["cost"].number()) : object["cost"].cost();
    if (auto const service = object.find("service"); service && (link.service = service->number()) < link.cost)
        service->fail("is less than the link's cost, which it includes");
    return link;
}

std::vector<Link> read_links(JsonValue list, JsonVertices const& vertices, Keys const& keys)
{
    auto const count = list.size();
    if (count > limits::links)
        list.fail(fmt::format("has more than {} entries, the limit", limits::links));
    std::vector<Link> links;
    links.reserve(count);
    for (auto const object : list)
        links.push_back(read_link(object, vertices, keys));
    return links;
}

void read_graph(JsonValue root, JsonVertices const& vertices, Instance& instance)
{
    auto const costs = root.find("costs");
    auto const links = root.find("links");
    if (costs && links)
        root.fail(R"(gives the graph twice, as "costs" and as "links")");
    if (costs)
        instance.costs = read_costs(*costs, instance.n);
    else if (links)
        instance.links = read_links(*links, vertices, link_keys(instance.problem));
    else
        root.fail(R"(lacks a graph: give "costs" or "links")");
}

std::vector<Rational> read_per_vertex(JsonValue list, int n, std::string_view kind)
{
    require_entry_per_vertex(list, n);
    std::vector<Rational> amounts;
    for (auto const entry : list)
        amounts.push_back(read_amount(entry, kind));
    return amounts;
}

std::vector<Coordinates> read_coordinates(JsonValue list, int n)
{
    require_entry_per_vertex(list, n);
    std::vector<Coordinates> points;
    for (auto const pair : list) {
        if (pair.size() != 2)
            pair.fail(fmt::format("has length {}, but must be a pair [x, y]", pair.size()));
        auto entry = pair.begin();
        auto x = (*entry).number();
        ++entry;
        points.push_back({std::move(x), (*entry).number()});
    }
    return points;
}

void read_fleet(JsonValue root, JsonVertices const& vertices, Instance& instance)
{
    instance.depot = vertices.vertex(root["depot"]);
    if ((instance.capacity = root["capacity"].number()) <= 0)
        root["capacity"].fail(fmt::format("is {}, but must be positive", instance.capacity.str()));
    if (instance.problem == Problem::cvrp || root.find("demands"))
        instance.demands = read_per_vertex(root["demands"], instance.n, "demand");
    if (auto const must_serve = root.find("must_serve"))
        for (auto const vertex : *must_serve)
            instance.must_serve.push_back(vertices.vertex(vertex));
    if (auto const route_cost = root.find("route_cost"))
        instance.route_cost = read_amount(*route_cost, "cost");
    if (auto const vehicles = root.find("vehicles"))
        instance.vehicles = vehicles->integer(1, INT_MAX);
}

Ends read_ends(JsonValue object, JsonVertices const& vertices)
{
    object.allow_keys(std::to_array<std::string_view>({"from", "to"}));
    auto const end = [&](std::string_view key) {
        auto const value = object.find(key);
        return value && !value->is_null() ? std::optional(vertices.vertex(*value)) : std::nullopt;
    };
    return {end("from"), end("to")};
}

void read_problem_keys(JsonValue root, JsonVertices const& vertices, Instance& instance)
{
    if (auto const revisits = root.find("revisits"))
        instance.revisits = revisits->boolean();
    if (auto const ends = root.find("ends"))
        instance.ends = read_ends(*ends, vertices);
    if (instance.problem == Problem::steiner_cycle)
        for (auto const terminal : root["terminals"])
            instance.terminals.push_back(vertices.vertex(terminal));
    if (instance.has_fleet())
        read_fleet(root, vertices, instance);
    if (instance.problem == Problem::prize_collecting)
        instance.penalties = read_per_vertex(root["penalties"], instance.n, "penalty");
    if (instance.problem == Problem::cycle_cover)
        instance.k = root["k"].number() > INT_MAX ? INT_MAX : root["k"].integer(1, INT_MAX); // all act as n/2
}

Problem read_problem(Text const& text, JsonValue value)
{
    auto const name = value.text();
    try {
        return parse_problem(name);
    } catch (InputError const& error) {
        text.fail(value.source(), error.what());
    }
}

Instance read_object(Text const& text, JsonValue root)
{
    // An unknown problem explains its unknown keys, and a misspelt key explains a missing problem.
    if (!root.find("problem"))
        root.allow_keys(instance_keys(std::nullopt));
    Instance instance;
    instance.problem = read_problem(text, root["problem"]);
    root.allow_keys(instance_keys(instance.problem));

    if (auto const name = root.find("name"); name && !name->is_null())
        instance.name = name->text();
    JsonVertices const vertices(text, root);
    instance.n = vertices.count();
    instance.numbering = vertices.numbering();
    read_graph(root, vertices, instance);
    read_problem_keys(root, vertices, instance);
    if (auto const coordinates = root.find("coordinates"))
        instance.coordinates = read_coordinates(*coordinates, instance.n);
    return instance;
}

/// Two of our three main keys tell our format from other programs' JSON.
bool has_main_keys(auto const& has)
{
    return int(has("problem")) + int(has("n")) + int(has("costs") || has("links")) >= 2;
}

bool is_certificate(JsonValue root)
{
    return root.find("format") && root.find("instance");
}

} // namespace

/// Our keys in the text ask for strict JSON, so that a damaged file is refused.
bool recognises(InstanceText& text)
{
    auto const in_text = [&](std::string const& key) {
        return text.content().find('"' + key + '"') != std::string::npos;
    };
    if (!looks_like_json(text.content()) || !has_main_keys(in_text))
        return false;
    auto const root = text.json(JsonDialect::non_finite);
    return !root.is_object() || is_certificate(root) ||
           has_main_keys([&](auto key) { return root.find(key).has_value(); });
}

Instance read(InstanceText& text, ReadOptions const& /*options*/)
{
    auto const root = text.json(JsonDialect::non_finite);
    if (is_certificate(root))
        root.fail("is a certificate, not an instance; `routecert check` verifies it");
    auto instance = read_object(text, root);
    if (auto const& names = instance.numbering; !root.find("labels") && (names.first != 0 || !names.labels.empty()))
        text.notice(root["links"].source(), fmt::format("the vertices are the {} ends of the links, from {} to {}",
                                                        instance.n, names.name(0), names.name(instance.n - 1)));
    return instance;
}

} // namespace routecert::readers::json

routecert::Instance routecert::read_certified_instance(Text const& text)
{
    JsonDocument const document(text);
    return readers::json::read_object(text, document.root()["instance"]);
}
