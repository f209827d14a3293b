#include "formats/json_instance.hpp"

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

void write_links(JsonWriter& json, std::vector<Link> const& links)
{
    json.key("links").begin_array();
    for (auto const& link : links) {
        json.break_line().begin_object().member("from", link.from).member("to", link.to).key("cost").number(link.cost);
        if (link.two_way)
            json.member("two_way", true);
        json.end_object();
    }
    json.end_array();
}

} // namespace

void write_instance(JsonWriter& json, Instance const& instance)
{
    json.begin_object().member("problem", problem_name(instance.problem));
    if (!instance.name.empty())
        json.member("name", instance.name);
    json.member("n", instance.n);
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
