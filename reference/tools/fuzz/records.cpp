#include "tools/fuzz/records.hpp"

#include "algorithms/atsp/laminar/engines.hpp"
#include "base/lookup.hpp"
#include "base/wording.hpp"
#include "formats/json/json_document.hpp"
#include "formats/json/json_writer.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <climits>

namespace routecert::fuzz {

namespace {

constexpr std::string_view first_format = "routecert-fuzz/1";
/// For a campaign that names variants or engines. A release that knows neither would resume it with other cases.
constexpr std::string_view second_format = "routecert-fuzz/2";
constexpr std::array<std::string_view, 4> outcome_names = {"passed", "skipped", "undecided", "failed"};

void require_format(JsonValue root)
{
    if (auto const tag = root["format"]; tag.text() != first_format && tag.text() != second_format)
        tag.fail(fmt::format("is {}, but this release reads {} and {}", quoted_text(tag.text()), first_format,
                             second_format));
}

std::optional<Rational> optional_number(JsonValue object, std::string_view key)
{
    auto const value = object.find(key);
    return value && !value->is_null() ? std::optional(value->number()) : std::nullopt;
}

/// Each setting under the name of its flag. One that is not set is empty.
std::vector<std::pair<std::string_view, std::string>> as_flags(Settings const& settings)
{
    return {{"problem", settings.problem ? std::string(problem_name(*settings.problem)) : ""},
            {"family", settings.family},
            {"min-n", std::to_string(settings.min_n)},
            {"max-n", std::to_string(settings.max_n)},
            {"hamiltonian", settings.hamiltonian ? "yes" : ""},
            {"seed", std::to_string(settings.seed)},
            {"against", settings.against},
            {"claim", settings.claim ? settings.claim->str() : ""},
            {"input-format", settings.tsplib ? "tsplib" : "json"},
            {"count-from", settings.count_from ? std::to_string(*settings.count_from) : ""},
            {"timeout", settings.timeout.str()},
            {"maximize", settings.steps > 0 ? "yes" : ""},
            {"steps", std::to_string(settings.steps)},
            {"contract", settings.contract},
            {"variant", settings.variant},
            {"engine", settings.engine}};
}

Settings read_settings(JsonValue flags)
{
    auto const text = [&](std::string_view key) { return flags[key].text(); };
    auto const added = [&](std::string_view key) { return flags.find(key) ? text(key) : ""; };
    auto const whole = [&](std::string_view key) {
        auto const number = flags[key].number().to_int64();
        if (!number || *number < 0 || *number > INT_MAX)
            flags[key].fail("is out of range");
        return static_cast<int>(*number);
    };
    return {.problem = text("problem").empty() ? std::nullopt : std::optional(parse_problem(text("problem"))),
            .family = text("family"),
            .min_n = whole("min-n"),
            .max_n = whole("max-n"),
            .hamiltonian = !text("hamiltonian").empty(),
            .seed = std::strtoull(text("seed").c_str(), nullptr, 10),
            .against = text("against"),
            .claim = text("claim").empty() ? std::nullopt : std::optional(flags["claim"].number()),
            .tsplib = text("input-format") == "tsplib",
            .count_from = text("count-from").empty() ? std::nullopt : std::optional(whole("count-from")),
            .timeout = flags["timeout"].number(),
            .steps = whole("steps"),
            .contract = text("contract"),
            .variant = added("variant"),
            .engine = added("engine")};
}

bool is_better(Record const& one, Record const& other)
{
    if (!one.trial.failed() && one.trial.score != other.trial.score)
        return one.trial.score > other.trial.score;
    return std::pair(one.drawn.n, one.drawn.index) < std::pair(other.drawn.n, other.drawn.index);
}

} // namespace

std::string plan_json(Plan const& plan)
{
    bool const is_second = !plan.settings.variant.empty() || !plan.settings.engine.empty();
    JsonWriter json;
    json.begin_object().member("format", is_second ? second_format : first_format).member("count", plan.count);
    json.member("shard", plan.shard).member("shards", plan.shards).key("settings").begin_object();
    for (auto const& [flag, value] : as_flags(plan.settings))
        if (is_second || (flag != "variant" && flag != "engine"))
            json.break_line().member(flag, value);
    return json.end_object().end_object().finish();
}

Plan read_plan(std::string_view json, std::string const& file_name)
{
    Text const text(json, file_name);
    JsonDocument const document(text);
    auto const root = document.root();
    require_format(root);
    int const shards = root["shards"].integer(1, INT_MAX);
    return {read_settings(root["settings"]), root["count"].integer(0, INT_MAX), root["shard"].integer(1, shards),
            shards};
}

std::string difference(Settings const& stored, Settings const& given)
{
    auto const shown = [](std::string const& value) { return value.empty() ? "not given" : quoted_text(value); };
    auto const others = as_flags(given);
    for (auto other = others.begin(); auto const& [flag, value] : as_flags(stored))
        if (auto const& wanted = (other++)->second; value != wanted)
            return fmt::format("{} is {} there, and {} here", spelled(flag), shown(value), shown(wanted));
    return "";
}

std::string Record::group() const
{
    if (!trial.failed() && !trial.score)
        return "";
    return fmt::format("{}-{}", problem_name(drawn.problem), trial.failed() ? trial.kind : "maximum");
}

std::string record_json(Record const& record)
{
    auto const& [drawn, trial] = record;
    JsonWriter json;
    json.begin_object().member("case", drawn.index).member("problem", problem_name(drawn.problem));
    json.member("family", drawn.family).member("n", drawn.n).member("seed", drawn.seed);
    json.member("hamiltonian", drawn.hamiltonian).member("large", drawn.large);
    if (drawn.variant != Variant::plain)
        json.member("variant", variant_name(drawn.variant)).member("disturbed", drawn.disturbed);
    if (drawn.engine)
        json.member("engine", engine_name(*drawn.engine));
    if (drawn.engine && trial.reply)
        json.member("reply", reply_names.at(static_cast<std::size_t>(*trial.reply)));
    json.member("outcome", outcome_names.at(static_cast<std::size_t>(trial.outcome)));
    if (trial.failed())
        json.member("kind", trial.kind).member("message", trial.message);
    if (trial.score)
        json.member("score", trial.score);
    if (!trial.branches.empty())
        json.member("branches", trial.branches);
    return json.end_object().finish();
}

Record read_record(std::string_view line)
{
    Text const text(line, "record");
    JsonDocument const document(text);
    auto const root = document.root();
    Case drawn{root["case"].integer(0, INT_MAX), parse_problem(root["problem"].text()), root["family"].text(),
               root["n"].integer(1, INT_MAX),    root["seed"].integer(0, INT_MAX),      root["hamiltonian"].boolean(),
               root["large"].boolean()};
    if (auto const variant = root.find("variant")) {
        drawn.variant = parse_variant(variant->text());
        drawn.disturbed = root["disturbed"].boolean();
    }
    if (auto const engine = root.find("engine"))
        drawn.engine = static_cast<Engine>(place_of(engine->text(), engine_names, "unknown engine"));
    auto const* const outcome = std::ranges::find(outcome_names, root["outcome"].text());
    if (outcome == outcome_names.end())
        root["outcome"].fail("is unknown");
    Trial trial{.outcome = static_cast<Trial::Outcome>(outcome - outcome_names.begin()),
                .score = optional_number(root, "score")};
    if (trial.failed())
        trial.fail(root["kind"].text(), root["message"].text());
    if (trial.kind.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") != std::string::npos)
        root["kind"].fail("cannot name a folder");
    if (auto const reply = root.find("reply"))
        trial.reply = static_cast<Trial::Reply>(place_of(reply->text(), reply_names, "unknown reply"));
    if (auto const branches = root.find("branches"))
        for (auto const branch : *branches)
            trial.branches.push_back(branch.text());
    return {drawn, std::move(trial)};
}

std::string note_json(Note const& note, std::string const& group)
{
    JsonWriter json;
    json.begin_object().member("format", first_format).member("group", group).member("case", note.index);
    json.member("n", note.n).member("score", note.score).member("reproduced", note.reproduced);
    if (note.interrupted)
        json.member("interrupted", true);
    return json.break_line().member("message", note.message).end_object().finish();
}

Note read_note(std::string_view json, std::string const& file_name)
{
    Text const text(json, file_name);
    JsonDocument const document(text);
    auto const root = document.root();
    require_format(root);
    return {root["case"].integer(0, INT_MAX), root["n"].integer(1, INT_MAX), root["message"].text(),
            optional_number(root, "score"),   root["reproduced"].boolean(),  root.find("interrupted").has_value()};
}

bool Tally::add(Record const& record)
{
    ++cases;
    ++outcomes[record.trial.outcome];
    for (auto const& branch : record.trial.branches)
        ++branches[branch];
    if (record.drawn.engine && record.trial.reply && !record.trial.failed())
        ++replies[{record.drawn.variant, *record.drawn.engine, *record.trial.reply}];
    if (record.group().empty())
        return false;
    auto& group = groups[record.group()];
    if (group.cases++ > 0 && !is_better(record, group.best))
        return false;
    group.best = record;
    return true;
}

} // namespace routecert::fuzz
