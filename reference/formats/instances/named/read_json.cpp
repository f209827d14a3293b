/// Instances in JSON (docs/formats.md).
#include "formats/instances/named/read_json.hpp"

#include "base/limits.hpp"
#include "base/lists.hpp"
#include "formats/instances/named/json_vertices.hpp"
#include "formats/parts/instance_text.hpp"
#include "formats/parts/json_matrix.hpp"
#include "model/fields.hpp"

#include <fmt/core.h>

#include <climits>

namespace routecert::readers::json {

namespace {

using Keys = std::vector<std::string_view>;

/// `keys`, and those of the fields that `problem` takes, or that any problem does.
Keys with_keys_of(auto const& fields, std::optional<Problem> problem, Keys keys)
{
    for (auto const& field : fields)
        if (!problem || field.taken_by.has(*problem))
            keys.push_back(field.key);
    return keys;
}

Keys instance_keys(std::optional<Problem> problem)
{
    return with_keys_of(instance_fields(), problem,
                        {"problem", "name", "n", "labels", "costs", "links", "coordinates"});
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

Ends read_ends(JsonValue object, JsonVertices const& vertices)
{
    object.allow_keys(std::to_array<std::string_view>({"from", "to"}));
    auto const end = [&](std::string_view key) {
        auto const value = object.find(key);
        return value && !value->is_null() ? std::optional(vertices.vertex(*value)) : std::nullopt;
    };
    return {end("from"), end("to")};
}

FieldValue read_field(JsonValue value, auto const& field, JsonVertices const& vertices)
{
    switch (field.kind) {
    case FieldKind::flag:
        return value.boolean();
    case FieldKind::ends:
        return read_ends(value, vertices);
    case FieldKind::count: // any large k acts as n/2
        return field.key == "k" && value.number() > INT_MAX ? INT_MAX : value.integer(1, INT_MAX);
    case FieldKind::vertex:
        return vertices.vertex(value);
    case FieldKind::vertices:
        return mapped(value, [&](JsonValue entry) { return vertices.vertex(entry); });
    case FieldKind::amounts:
        require_entry_per_vertex(value, vertices.count());
        return mapped(value, [&](JsonValue entry) { return read_amount(entry, field.noun); });
    case FieldKind::positive_amount:
        if (value.number() <= 0)
            value.fail(fmt::format("is {}, but must be positive", value.number().str()));
        break;
    case FieldKind::amount:
        break;
    }
    return read_amount(value, field.noun);
}

/// Into an instance or a link.
void read_fields(JsonValue object, auto const& fields, Problem problem, JsonVertices const& vertices, auto& owner)
{
    for (auto const& field : fields)
        if (field.taken_by.has(problem) && (field.needed_by.has(problem) || object.find(field.key)))
            field.set(owner, read_field(object[field.key], field, vertices));
}

Link read_link(JsonValue object, JsonVertices const& vertices, Problem problem)
{
    Link link{vertices.vertex(object["from"]), vertices.vertex(object["to"])};
    if (auto const two_way = object.find("two_way"))
        link.two_way = two_way->boolean();
    read_fields(object, link_fields(), problem, vertices, link);
    // A loop that is no task is ignored like the diagonal, whatever number it holds.
    bool const ignored = link.from == link.to && !link.is_task();
    link.cost = ignored ? std::max<Rational>(0, object["cost"].number()) : object["cost"].cost();
    if (link.service && *link.service < link.cost)
        object["service"].fail("is less than the link's cost, which it includes");
    return link;
}

std::vector<Link> read_links(JsonValue list, JsonVertices const& vertices, Problem problem)
{
    auto const count = list.size();
    if (count > limits::links)
        list.fail(fmt::format("has more than {} entries, the limit", limits::links));
    std::vector<Link> links;
    links.reserve(count);
    auto const keys = with_keys_of(link_fields(), problem, {"from", "to", "cost", "two_way"});
    for (auto const object : list) {
        object.allow_keys(keys);
        links.push_back(read_link(object, vertices, problem));
    }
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
        instance.links = read_links(*links, vertices, instance.problem);
    else
        root.fail(R"(lacks a graph: give "costs" or "links")");
}

std::vector<Coordinates> read_coordinates(JsonValue list, int n)
{
    require_entry_per_vertex(list, n);
    std::vector<Coordinates> points;
    for (auto const pair : list) {
        if (pair.size() != 2)
            pair.fail(fmt::format("has length {}, but must be a pair [x, y]", pair.size()));
        auto const axes = pair.entries();
        points.push_back({axes[0].number(), axes[1].number()});
    }
    return points;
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
    read_fields(root, instance_fields(), instance.problem, vertices, instance);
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
