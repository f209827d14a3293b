#include "cli/summaries/verdict.hpp"

#include "exact/exact_text.hpp"
#include "formats/text/words.hpp"
#include "tools/report/report.hpp"

#include <fmt/format.h>

namespace routecert::cli {

namespace {

using checker::Outcome;
using checker::Verdict;

/// "1473", "1807.5" or "4372/3 (about 1457.333)".
std::string with_decimal(std::string const& exact)
{
    auto const value = report::verdict_number(exact);
    auto const shown = exact_text(value);
    return shown.find('/') == std::string::npos ? shown : exact + " (about " + value.decimal() + ")";
}

/// As both checkers print it.
std::string ratio_text(Verdict const& verdict)
{
    if (verdict.optimal)
        return "1 (optimal)";
    if (!verdict.ratio)
        return "none, as the bound is not positive";
    return rounded_up(report::verdict_number(*verdict.ratio)) + " (the cost is at most this times the optimum)";
}

void write_shared_keys(JsonWriter& json, std::string_view name, Verdict const& verdict)
{
    auto const if_verified = [&](std::string const& text) {
        return verdict.outcome == Outcome::verified ? std::optional(text) : std::nullopt;
    };
    json.member("verdict", name).member("layers", verdict.layers);
    json.member("problem", if_verified(verdict.problem)).member("cost", if_verified(verdict.cost));
    json.member("lower_bound", if_verified(verdict.lower_bound));
    json.member("ratio", verdict.ratio).member("guarantee", verdict.guarantee);
}

} // namespace

std::string_view verdict_name(Outcome outcome)
{
    if (outcome == Outcome::verified)
        return "verified";
    return outcome == Outcome::rejected ? "rejected" : "malformed";
}

std::string summary_row(std::string_view label, std::string_view value)
{
    auto row = fmt::format("{:{}}{}", label, label_width, take_word(value));
    std::size_t line_start = 0;
    for (auto word = take_word(value); !word.empty(); word = take_word(value)) {
        if (row.size() - line_start + 1 + word.size() > line_width) {
            line_start = row.size() + 1;
            row.append(1, '\n').append(label_width - 1, ' ');
        }
        row.append(1, ' ').append(word);
    }
    return row + '\n';
}

std::string verified_rows(Verdict const& verdict)
{
    return summary_row("cost", with_decimal(verdict.cost)) +
           summary_row("lower bound", with_decimal(verdict.lower_bound)) + summary_row("ratio", ratio_text(verdict)) +
           summary_row("guarantee", verdict.guarantee ? with_decimal(*verdict.guarantee) : "none claimed") +
           summary_row("verdict", fmt::format("verified ({})", fmt::join(verdict.layers, ", "))) +
           (verdict.inequalities.empty()
                ? ""
                : summary_row("derivation", "meets the lemmas as recorded; its origin is not checked"));
}

void write_verdict(JsonWriter& json, Verdict const& verdict, std::string_view name)
{
    write_shared_keys(json, name.empty() ? verdict_name(verdict.outcome) : name, verdict);
    if (!verdict.conditions.empty())
        json.member("conditions", verdict.conditions);
    if (verdict.outcome == Outcome::verified)
        json.member("optimal", verdict.optimal);
    else
        json.member("rule", verdict.rule).member("message", verdict.message);
}

void write_failure(JsonWriter& json, std::string_view verdict, std::string_view message)
{
    write_shared_keys(json, verdict, {});
    json.member("message", message);
}

std::string failure_json(std::string_view verdict, std::string_view message)
{
    JsonWriter json;
    write_failure(json.begin_object(), verdict, message);
    return json.end_object().finish();
}

} // namespace routecert::cli
