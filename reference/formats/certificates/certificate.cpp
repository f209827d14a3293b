#include "formats/certificates/certificate.hpp"

#include "algorithms/atsp/laminar/engines.hpp"
#include "formats/certificates/json_derivation.hpp"
#include "formats/instances/json_instance.hpp"
#include "formats/solutions/write_solution.hpp"
#include "model/fields.hpp"

#include <algorithm>
#include <array>

namespace routecert {

namespace {

void write_dual_keys(JsonWriter& json, Dual const& dual)
{
    if (dual.vehicle_price != 0)
        json.member("vehicle_price", dual.vehicle_price);
    json.member("potentials", dual.potentials).break_line().key("sets").begin_array();
    for (auto const& set : dual.sets) {
        json.break_line().begin_object().member("members", set.members).member("y", set.y);
        if (set.routes != 1)
            json.member("routes", set.routes);
        if (set.excused_by != none)
            json.member("for", set.excused_by);
        if (set.rooted)
            json.member("rooted", true);
        json.end_object();
    }
    json.end_array();
}

void write_part(JsonWriter& json, Bound::Shape shape, std::variant<Dual, Fork> const& part)
{
    json.break_line().begin_object();
    if (auto const* dual = std::get_if<Dual>(&part)) {
        if (shape == Bound::Shape::tree)
            json.member("multipliers", dual->multipliers);
        else if (shape == Bound::Shape::cases)
            json.member("root", dual->roots.front());
        else
            json.member("roots", dual->roots);
        write_dual_keys(json, *dual);
    } else {
        auto const& fork = std::get<Fork>(part);
        json.key("branch").begin_object();
        if (fork.tails.empty())
            json.member("members", fork.members);
        else
            json.member("tails", fork.tails).member("heads", fork.members).member("at_most", fork.at_most);
        json.end_object();
    }
    json.end_object();
}

void write_weighted_sets(JsonWriter& json, std::vector<WeightedSet> const& sets)
{
    json.break_line().key("sets").begin_array();
    for (auto const& [members, y] : sets)
        json.break_line().begin_object().member("members", members).member("y", y).end_object();
    json.end_array();
}

void write_link_dual(JsonWriter& json, LinkDual const& dual)
{
    json.begin_object().member("potentials", dual.potentials);
    write_weighted_sets(json, dual.sets);
    json.end_object();
}

void write_route_dual(JsonWriter& json, RouteDual const& dual)
{
    json.begin_object().member("load_unit", dual.load_unit).member("scale", dual.scale);
    if (dual.vehicle_price != 0)
        json.member("fleet", dual.vehicle_price);
    json.break_line().member("weights", dual.weights).break_line().member("prices", dual.prices);
    write_weighted_sets(json, dual.sets);
    json.end_object();
}

void write_bound(JsonWriter& json, Bound const& bound)
{
    constexpr std::array keys = {"", "cases", "pairs", "root_sets", "tree"};
    json.begin_object().member("value", bound.value);
    if (bound.unit)
        json.member("unit", *bound.unit);
    json.break_line();
    if (bound.shape == Bound::Shape::single) {
        write_dual_keys(json, std::get<Dual>(bound.parts.front()));
    } else {
        json.key(keys.at(static_cast<std::size_t>(bound.shape))).begin_array();
        for (auto const& part : bound.parts)
            write_part(json, bound.shape, part);
        json.end_array();
    }
    if (bound.link_dual)
        write_link_dual(json.break_line().key("link_dual"), *bound.link_dual);
    if (bound.route_dual)
        write_route_dual(json.break_line().key("route_dual"), *bound.route_dual);
    json.end_object();
}

void write_guarantee(JsonWriter& json, Guarantee const& guarantee)
{
    auto const engine = guarantee.connector.engine;
    json.begin_object().member("factor", guarantee.factor).member("engine", engine_name(engine));
    if (engine == Engine::traub_vygen)
        json.member("epsilon", guarantee.connector.epsilon);
    if (guarantee.paper)
        json.member("paper", true);
    json.end_object();
}

/// The oldest version that can hold the certificate, so that as many checkers as possible can read it.
std::string format_for(Instance const& instance, Result const& result)
{
    std::array const additions_in_use = {
        result.bound.link_dual.has_value(),
        result.bound.route_dual.has_value(),
        result.bound.unit && result.bound.shape == Bound::Shape::single,
        result.guarantee && result.guarantee->connector.engine == Engine::hajiaghayi_yun,
    };
    int const for_result = std::ranges::count(additions_in_use, true) > 0 ? 2 : 1;
    return "routecert/" + std::to_string(std::max(certificate_version(instance), for_result));
}

} // namespace

std::string write_certificate(Instance const& instance, Result const& result, Detail detail)
{
    JsonWriter json;
    json.begin_object().member("format", format_for(instance, result));
    write_instance(json.break_line().key("instance"), instance);
    write_solution(json.break_line().key("solution"), instance, result.solution);
    write_bound(json.break_line().key("bound"), result.bound);
    if (result.guarantee)
        write_guarantee(json.break_line().key("guarantee"), *result.guarantee);
    if (result.guarantee && detail != Detail::omitted)
        write_derivation(json.break_line().key("derivation"), instance, result.derivation, detail);
    return json.end_object().finish();
}

} // namespace routecert
