#include "formats/instances/json_instance.hpp"

#include "model/fields.hpp"
#include "routecert/formats.hpp"

namespace routecert {

namespace {

void write_costs(JsonWriter& json, CostMatrix const& costs)
{
    json.key("costs").begin_array();
    for (int from = 0; from < costs.size(); ++from) {
        json.break_line().begin_array();
        for (int to = 0; to < costs.size(); ++to)
            costs.has(from, to) ? json.number(costs.at(from, to)) : json.null();
        json.end_array();
    }
    json.end_array();
}

/// Nothing, if there is no value.
void write_field(JsonWriter& json, std::string_view key, FieldValue const& field_value)
{
    auto const write = [&]<class Type>(Type const& value) {
        if constexpr (std::same_as<Type, Ends>) {
            write_ends(json, value);
        } else if constexpr (std::same_as<Type, Rational>) {
            json.key(key).number(value);
        } else if constexpr (std::same_as<Type, std::vector<Rational>>) {
            json.break_line().key(key).begin_array();
            for (auto const& amount : value)
                json.number(amount);
            json.end_array();
        } else if constexpr (!std::same_as<Type, std::monostate>) {
            json.member(key, value);
        }
    };
    std::visit(write, field_value);
}

void write_links(JsonWriter& json, std::vector<Link> const& links)
{
    json.key("links").begin_array();
    for (auto const& link : links) {
        json.break_line().begin_object().member("from", link.from).member("to", link.to).key("cost").number(link.cost);
        if (link.two_way)
            json.member("two_way", true);
        for (auto const& field : link_fields())
            if (field.is_set(link))
                write_field(json, field.key, field.get(link));
        json.end_object();
    }
    json.end_array();
}

void write_coordinates(JsonWriter& json, std::vector<Coordinates> const& points)
{
    if (points.empty())
        return;
    json.break_line().key("coordinates").begin_array();
    for (auto const& [x, y] : points)
        json.begin_array().number(x).number(y).end_array();
    json.end_array().break_line();
}

} // namespace

void write_ends(JsonWriter& json, Ends const& ends)
{
    json.key("ends").begin_object().member("from", ends.from).member("to", ends.to).end_object();
}

void write_instance(JsonWriter& json, Instance const& instance)
{
    json.begin_object().member("problem", problem_name(instance.problem));
    if (!instance.name.empty())
        json.member("name", instance.name);
    json.member("n", instance.n);
    for (auto const& field : instance_fields())
        write_field(json, field.key, stated_value(instance, field));
    write_coordinates(json, instance.coordinates);
    if (instance.costs)
        write_costs(json, *instance.costs);
    else
        write_links(json, instance.links);
    json.end_object();
}

std::string to_json(Instance const& instance)
{
    JsonWriter json;
    write_instance(json, instance);
    return json.finish();
}

} // namespace routecert
