/// Instances in JSON (docs/formats.md).
#include "exact/limits.hpp"
#include "formats/json_document.hpp"
#include "formats/readers.hpp"
#include "formats/words.hpp"

#include <fmt/core.h>

#include <array>

namespace routecert {

namespace {

constexpr auto instance_keys = std::to_array<std::string_view>({"problem", "name", "n", "costs", "links"});
constexpr auto link_keys = std::to_array<std::string_view>({"from", "to", "cost", "two_way"});

Rational read_cost(JsonValue value)
{
    auto cost = value.number();
    if (cost < 0)
        value.fail(fmt::format("is {}, but a cost cannot be negative", cost.str()));
    return cost;
}

int read_vertex(JsonValue value, int n)
{
    return value.integer(0, n - 1);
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
            if (!entry.is_null())
                costs.set(from, to, from == to ? entry.number() : read_cost(entry));
            ++to;
        }
        ++from;
    }
    return costs;
}

Link read_link(JsonValue object, int n)
{
    object.allow_keys(link_keys);
    Link link{read_vertex(object["from"], n), read_vertex(object["to"], n), read_cost(object["cost"])};
    if (auto const two_way = object.find("two_way"))
        link.two_way = two_way->boolean();
    return link;
}

std::vector<Link> read_links(JsonValue list, int n)
{
    auto const count = list.size();
    if (count > limits::links)
        list.fail(fmt::format("has more than {} entries, the limit", limits::links));
    std::vector<Link> links;
    links.reserve(count);
    for (auto const object : list)
        links.push_back(read_link(object, n));
    return links;
}

void read_graph(JsonValue root, Instance& instance)
{
    auto const costs = root.find("costs");
    auto const links = root.find("links");
    if (costs && links)
        root.fail(R"(gives the graph twice, as "costs" and as "links")");
    if (costs)
        instance.costs = read_costs(*costs, instance.n);
    else if (links)
        instance.links = read_links(*links, instance.n);
    else
        root.fail(R"(lacks a graph: give "costs" or "links")");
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

} // namespace

bool looks_like_json(std::string_view content)
{
    content = skip_blanks(content);
    return content.starts_with('{') || content.starts_with('[');
}

Instance read_json(Text& text)
{
    JsonDocument const document(text);
    auto const root = document.root();
    if (root.find("format") && root.find("instance"))
        root.fail("is a certificate, not an instance; `routecert check` verifies it");

    // An unknown problem explains its unknown keys, and a misspelt key explains a missing problem.
    if (!root.find("problem"))
        root.allow_keys(instance_keys);
    Instance instance;
    instance.problem = read_problem(text, root["problem"]);
    root.allow_keys(instance_keys);

    if (auto const name = root.find("name"); name && !name->is_null())
        instance.name = name->text();
    instance.n = root["n"].integer(1, limits::vertices);
    read_graph(root, instance);
    return instance;
}

} // namespace routecert
