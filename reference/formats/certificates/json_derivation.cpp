#include "formats/certificates/json_derivation.hpp"

#include "base/lists.hpp"

namespace routecert {

namespace {

void write_arc(JsonWriter& json, Vertex tail, Vertex head, Rational const& value)
{
    json.begin_array().value(tail).value(head).value(value).end_array();
}

void write_form(JsonWriter& json, LaminarForm const& form)
{
    auto const& graph = form.instance.graph;
    json.break_line().key("x").begin_array();
    for (Arc arc = 0; arc < graph.arc_count(); ++arc)
        write_arc(json, graph.tail(arc), graph.head(arc), form.instance.x[arc]);
    json.end_array().break_line().member("potentials", form.potentials).break_line().key("sets").begin_array();
    for (auto const& [members, y] : form.instance.family.sets())
        json.break_line().begin_object().member("members", members).member("y", y).end_object();
    json.end_array();
}

void write_rounds(JsonWriter& json, Connection const& connection, Connector const& connector)
{
    json.key("rounds").begin_array();
    for (auto const& round : connection.rounds) {
        std::string_view const outcome = round.restarts ? "restart" : "added";
        json.break_line().begin_object().member("cover", round.cover);
        if (connector.keeps_passages()) {
            json.break_line().member("walks", round.useful);
            json.break_line().member(outcome, round.kept);
            if (!round.restarts)
                json.break_line().member("cheap", round.cheap);
        } else {
            json.member(outcome, round.arcs);
        }
        json.end_object();
    }
    json.end_array();
}

void write_step(JsonWriter& json, Step const& step, Recursion const& recursion, Detail detail)
{
    auto const& region = step.region;
    json.break_line().begin_object();
    if (region.set != none)
        json.member("set", region.set);
    if (region.first != none) {
        json.member("first", region.first).member("last", region.last).member("diameter", region.diameter);
        json.member(step.backbone ? "backbone" : "roots", step.backbone.value_or(step.roots));
    }
    auto const missed = mapped(step.missed, [&](int inner) { return recursion.steps[inner].region.set; });
    json.member("missed", as_set(missed)).member("connector", step.connection.arcs).member("lift", step.lifted);
    if (recursion.connector.keeps_passages()) {
        json.break_line().member("paths", step.paths);
        json.break_line().member("circuits", step.routes.circuits);
        json.break_line().member("last_cover", step.routes.last_cover);
    }
    if (detail == Detail::full)
        write_rounds(json, step.connection, recursion.connector);
    json.end_object();
}

void write_open_start(JsonWriter& json, OpenStart const& start)
{
    json.break_line().member("gap", start.gap);
    json.break_line().member("disjoint", start.disjoint);
    json.break_line().member("keep", start.keep).break_line().member("wide", start.wide);
}

void write_prize_case(JsonWriter& json, Derivation const& derivation)
{
    json.member("case", derivation.part).break_line().key("relaxed").begin_object().key("x").begin_array();
    for (auto const& [tail, head, value] : derivation.relaxed)
        write_arc(json, tail, head, value);
    json.end_array().break_line().member("s", derivation.visited).end_object();
    json.break_line().member("threshold", derivation.threshold).member("kept", derivation.kept);
}

} // namespace

void write_derivation(JsonWriter& json, Instance const& instance, Derivation const& derivation, Detail detail)
{
    json.begin_object();
    if (auto const& rounding = derivation.rounding) {
        if (instance.problem == Problem::prize_collecting)
            write_prize_case(json, derivation);
        if (instance.problem == Problem::cycle_cover)
            json.member("roots", derivation.roots);
        write_form(json, rounding->form);
        if (derivation.open)
            write_open_start(json, *derivation.open);
        json.break_line().key("steps").begin_array();
        for (auto const& step : rounding->recursion.steps)
            write_step(json, step, rounding->recursion, detail);
        json.end_array();
        if (derivation.is_forest)
            json.break_line().member("circulation", derivation.circulation);
        json.break_line().member("walks", rounding->closed_walks());
        if (!derivation.order.empty())
            json.break_line().member("order", derivation.order);
        if (instance.has_fleet())
            json.break_line().member("routes", derivation.routes);
    }
    json.end_object();
}

} // namespace routecert
