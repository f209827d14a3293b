/// Solutions in JSON: alone, in the output of `solve --json`, or in a certificate. Any other JSON is a listing.
#include "formats/json/json_document.hpp"
#include "formats/solutions/solution_readers.hpp"
#include "formats/text/words.hpp"

#include <fmt/core.h>

#include <climits>

namespace routecert {

namespace {

std::vector<int> read_indices(std::optional<JsonValue> const& list)
{
    std::vector<int> indices;
    if (list)
        for (auto const entry : *list)
            indices.push_back(entry.integer(0, INT_MAX));
    return indices;
}

ProposedWalk read_walk(JsonValue object, Instance const& instance)
{
    std::vector<std::string_view> keys = {"vertices", "links"};
    if (instance.has_fleet())
        keys.insert(keys.end(), {"serves", "load"});
    object.allow_keys(keys);
    ProposedWalk walk{.vertices = read_indices(object["vertices"]), .links = read_indices(object.find("links"))};
    if (auto const serves = object.find("serves")) {
        serves->allow_keys(std::span(keys).first(2));
        walk.lists_served = true;
        walk.served_vertices = read_indices(serves->find("vertices"));
        walk.served_links = read_indices(serves->find("links"));
    }
    if (auto const load = object.find("load"))
        walk.load = load->number();
    return walk;
}

Interpretation read_own_json(JsonValue solution, Text const& text, Instance const& instance)
{
    if (!solution.find("verdict"))
        solution.allow_keys(std::array<std::string_view, 2>{"cost", "walks"});

    Proposal proposal{.vertex_name = counted_from(0)};
    for (auto const object : solution["walks"]) {
        auto& walk = proposal.walks.emplace_back(read_walk(object, instance));
        walk.name = fmt::format("walks[{}]", proposal.walks.size() - 1);
    }
    if (auto const cost = solution.find("cost"); cost && !cost->is_null()) {
        proposal.cost = cost->number();
        if (!cost->is_string())
            state_cost(proposal, text, cost->atom());
    }
    return {std::move(proposal)};
}

} // namespace

/// Python's dictionaries are no JSON: their keys are numbers, or have single quotes.
bool looks_like_json_solution(std::string_view content)
{
    auto const brace = content.find('{');
    if (brace == content.npos)
        return false;
    auto const inside = skip_blanks(content.substr(brace + 1));
    return inside.starts_with('"') || (brace == 0 && inside.starts_with('}'));
}

Interpretations read_json_solution(Text& text, Instance const& instance, SolutionOptions const& options)
{
    JsonDocument const document(text);
    auto const root = document.root();
    if (root.is_object()) {
        auto const solution = root.find("walks") ? root : root.find("solution").value_or(root);
        if (solution.is_object() && (solution.find("walks") || solution.find("verdict"))) {
            keep_own_numbering(text, options);
            return {read_own_json(solution, text, instance)};
        }
        if (root.find("n") && (root.find("costs") || root.find("links")))
            root.fail("is an instance, not a solution");
    }
    return read_vertex_list(read_json_listing(root, text, instance), text, instance, options.first);
}

} // namespace routecert
