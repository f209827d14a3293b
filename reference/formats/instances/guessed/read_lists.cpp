/// Matrices as nested lists, alone or within the JSON of a routing service or a solver (docs/formats.md).
#include "base/lists.hpp"
#include "base/wording.hpp"
#include "formats/parts/instance_text.hpp"
#include "formats/parts/json_matrix.hpp"
#include "formats/parts/labels.hpp"
#include "formats/parts/stated_fleet.hpp"
#include "formats/text/words.hpp"
#include "options/spelling.hpp"

#include <fmt/format.h>

#include <array>
#include <iterator>

namespace routecert::readers::lists {

namespace {

constexpr auto row_place_keys =
    std::to_array<std::string_view>({"sources", "origin_addresses", "originAddresses", "index", "labels", "names"});
constexpr auto column_place_keys = std::to_array<std::string_view>(
    {"destinations", "targets", "destination_addresses", "destinationAddresses", "columns"});

/// Keys that bear neither on the costs nor on what is feasible.
constexpr auto descriptive_keys = std::to_array<std::string_view>(
    {"code", "status", "units", "algorithm", "id", "name", "data_version", "metadata", "locations", "coordinates",
     "addresses", "num_locations", "sources_to_targets", "rows"});

/// A list of rows of numbers, or of an object for each pair.
CostMatrix read_listed_matrix(Text& text, JsonValue list, std::string_view weight)
{
    auto first = list;
    while (first.is_list() && first.begin() != first.end())
        first = *first.begin();
    if (first.is_object())
        return read_pair_objects(text, list, weight);
    if (!weight.empty())
        text.notice(list.source(), fmt::format("the file has one matrix, so {} has no effect", spelled("weight")));
    return read_number_rows(text, list);
}

CostMatrix read_matrix_in_object(Text& text, JsonValue root, std::string_view weight)
{
    for (auto const* const key : {"code", "status"})
        if (auto const state = root.find(key); state && state->is_string() && upper_case(state->text()) != "OK")
            state->fail(fmt::format("is {}, so the request for the matrix failed", quoted_text(state->text())));
    for (auto const* const key : {"sources_to_targets", "rows"})
        if (auto const inner = root.find(key); inner && inner->is_list())
            return read_listed_matrix(text, *inner, weight);
    auto const members = root.members();
    auto const is_inner_row = [&](auto const& member) {
        return member.second.is_object() && member.second.members().size() + 1 >= members.size();
    };
    if (members.size() > 1 && std::ranges::all_of(members, is_inner_row))
        root.fail(R"(is an object of objects, which may be rows or columns; write a list of rows, as pandas does )"
                  R"(with orient="split")");
    return read_named_matrix(text, root.find("sources_to_targets").value_or(root), weight);
}

/// What tells a place from others: its name, or else its position.
std::string place_identity(JsonValue place)
{
    if (place.is_string())
        return place.text();
    std::string identity(place.atom());
    if (place.is_list())
        for (auto const part : place)
            identity += place_identity(part) + ' ';
    if (place.is_object())
        for (auto const* const key : {"location", "lat", "lon"})
            if (auto const part = place.find(key))
                identity += place_identity(*part) + ' ';
    return identity;
}

/// Services compute a matrix between any two lists of places, and it may be square although they differ.
void require_same_places(JsonValue rows, JsonValue columns)
{
    auto column = columns.begin();
    for (auto const row : rows) {
        if (column == columns.end() || place_identity(row) != place_identity(*column))
            row.fail("is not the place of the same column; the origins must be the destinations, in the same order");
        ++column;
    }
}

/// Places that have different names are called by them.
Numbering numbering_of_places(Text const& text, JsonValue places, int n)
{
    std::vector<Label> labels;
    std::set<std::string> names;
    for (auto const place : places)
        if (!place.is_list() && !place.is_object()) {
            labels.push_back({place_identity(place), place.source()});
            names.insert(labels.back().name);
        }
    bool const are_labels = std::ssize(labels) == n && std::ssize(names) == n && !names.contains("");
    return are_labels ? numbering_of(text, labels) : Numbering();
}

void read_places(Text& text, JsonValue root, Instance& instance)
{
    auto const rows = root.find_any(row_place_keys);
    auto const columns = root.find_any(column_place_keys);
    if (rows && columns)
        require_same_places(*rows, *columns);
    if (rows)
        instance.numbering = numbering_of_places(text, *rows, instance.n);
}

/// Adds what the data dictionary of OR-Tools' guides says of the fleet, and returns the keys that it accounts for.
std::vector<std::string_view> read_data_fleet(Text& text, JsonValue data, ReadOptions const& options,
                                              Instance& instance)
{
    std::vector<std::string_view> used;
    auto const entries = [&](std::initializer_list<std::string_view> keys) {
        std::vector<JsonValue> all;
        for (auto const key : keys)
            if (auto const value = data.find(key)) {
                used.push_back(key);
                std::ranges::copy(value->is_list() ? value->entries() : std::vector{*value}, std::back_inserter(all));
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

/// No key is dropped in silence, since any may state a constraint.
void account_for_other_keys(Text& text, JsonValue root, std::vector<std::string_view> known, ReadOptions const& options)
{
    known.insert(known.end(), descriptive_keys.begin(), descriptive_keys.end());
    known.insert(known.end(), row_place_keys.begin(), row_place_keys.end());
    known.insert(known.end(), column_place_keys.begin(), column_place_keys.end());
    known.emplace_back(options.weight);
    std::vector<std::string> ignored;
    auto const members = root.members();
    bool const has_named_matrix =
        std::ranges::any_of(members, [](auto const& member) { return is_named_matrix(member.first, member.second); });
    for (auto const& [key, value] : members) {
        bool const is_empty = value.is_null() || (value.is_list() && value.size() == 0);
        if (is_empty || is_among(known, key) || is_named_matrix(key, value))
            continue;
        if (key == "time_windows" || key == "pickups_deliveries")
            value.fail("is a constraint that routecert does not model; without it, the lower bound still holds");
        if (key == "fallback_speed_cells")
            text.notice(value.source(), "fallback_speed_cells lists pairs without a route; their estimates are costs");
        else if (has_named_matrix || !is_large_square(value)) // or else it was offered as the costs
            ignored.push_back(quoted_text(key));
    }
    if (!ignored.empty())
        text.notice(root.source(), fmt::format("not modelled, and ignored: {}", fmt::join(ignored, ", ")));
}

} // namespace

bool recognises(InstanceText& text)
{
    return looks_like_json(text.content()) || looks_like_printed_lists(text.content());
}

Instance read(InstanceText& text, ReadOptions const& options)
{
    auto const root = text.json(JsonDialect::printed);
    Instance instance{.costs = root.is_object() ? read_matrix_in_object(text, root, options.weight)
                                                : read_listed_matrix(text, root, options.weight)};
    instance.n = instance.costs->size();
    if (root.is_object()) {
        read_places(text, root, instance);
        account_for_other_keys(text, root, read_data_fleet(text, root, options, instance), options);
    }
    return instance;
}

} // namespace routecert::readers::lists
