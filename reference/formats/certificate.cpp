#include "formats/certificate.hpp"

#include "formats/json_instance.hpp"

namespace routecert {

namespace {

void write_solution(JsonWriter& json, Solution const& solution)
{
    json.begin_object().member("cost", solution.cost).key("walks").begin_array();
    for (auto const& walk : solution.walks)
        json.break_line().begin_object().member("vertices", walk.vertices).end_object();
    json.end_array().end_object();
}

void write_bound(JsonWriter& json, Bound const& bound)
{
    json.begin_object().member("value", bound.value).break_line().key("potentials").begin_array();
    for (auto const& potential : bound.dual.potentials)
        json.value(potential);
    json.end_array().break_line().key("sets").begin_array();
    for (auto const& set : bound.dual.sets)
        json.break_line().begin_object().member("members", set.members).member("y", set.y).end_object();
    json.end_array().end_object();
}

void write_guarantee(JsonWriter& json, Guarantee const& guarantee)
{
    bool const is_vygen = guarantee.connector.engine == Engine::vygen;
    json.begin_object().member("factor", guarantee.factor).member("engine", is_vygen ? "vygen" : "traub-vygen");
    if (!is_vygen)
        json.member("epsilon", guarantee.connector.epsilon);
    json.end_object();
}

} // namespace

std::string write_certificate(Instance const& instance, Result const& result)
{
    JsonWriter json;
    json.begin_object().member("format", "routecert/1");
    write_instance(json.break_line().key("instance"), instance);
    write_solution(json.break_line().key("solution"), result.solution);
    write_bound(json.break_line().key("bound"), result.bound);
    if (result.guarantee)
        write_guarantee(json.break_line().key("guarantee"), *result.guarantee);
    return json.end_object().finish();
}

} // namespace routecert
