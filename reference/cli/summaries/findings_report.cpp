#include "cli/summaries/findings_report.hpp"

#include "algorithms/atsp/laminar/engines.hpp"
#include "exact/exact_text.hpp"
#include "formats/json/json_writer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace routecert::cli {

namespace {

using Kind = Finding::Kind;

constexpr auto caveat = "\"Held\" means on these instances. It is evidence, not a proof.";
constexpr std::array<std::string_view, 5> kind_names = {"claim", "contract", "literal", "repaired", "precondition"};

std::optional<Rational> ratio_of(Finding const& finding)
{
    return finding.tightest ? std::optional(finding.tightest->left / finding.tightest->right) : std::nullopt;
}

std::string columns(auto const&... cells)
{
    auto line = fmt::format("{:24}{:>9}  {:10}{:15}{}", cells...);
    line.erase(line.find_last_not_of(' ') + 1);
    return line + '\n';
}

std::string origin_text(Origin const& origin)
{
    auto const& [instance, engine, paper] = origin;
    return engine ? fmt::format("{} ({}{})", instance, engine_name(*engine), paper ? ", paper" : "") : instance;
}

std::string branch_table(Survey const& survey)
{
    auto text = "The rare branches of the algorithms, and the first run that reached each\n\n" +
                columns("branch", "runs", "", "", "instance");
    for (auto const& [branch, name] : branches()) {
        auto const& [runs, first] = survey.visits().at(static_cast<std::size_t>(branch));
        text += columns(name, runs, "", runs > 0 ? "reached" : "not reached", origin_text(first));
    }
    return text + '\n';
}

void write_origin(JsonWriter& json, Origin const& origin)
{
    auto const& [instance, engine, paper] = origin;
    json.member("instance", instance.empty() ? std::nullopt : std::optional(instance));
    json.member("engine", engine ? std::optional(engine_name(*engine)) : std::nullopt).member("paper", paper);
}

std::string row(Finding const& finding)
{
    auto const ratio = ratio_of(finding);
    // Rounded towards the side of 1 that it is on, so that 1 means equality.
    auto const shown = [](Rational const& value) { return value < 1 ? rounded_down(value) : rounded_up(value); };
    auto text = columns(finding.id, finding.checks, ratio ? shown(*ratio) : "-", finding.verdict(),
                        origin_text(finding.origin));
    if (finding.kind != Kind::contract)
        text += "    " + finding.statement + '\n';
    return finding.refuted() ? text + "    " + finding.failure + '\n' : text;
}

} // namespace

std::string findings_table(std::span<Finding const> findings, Survey const& survey)
{
    auto const& counts = survey.counts();
    std::string text;
    auto const section = [&](std::string_view title, std::string_view noun, Kind first, Kind last) {
        text += fmt::format("{}\n\n{}", title, columns(noun, "checks", "tightest", "verdict", "instance"));
        for (auto const& finding : findings)
            if (finding.kind == first || finding.kind == last)
                text += row(finding);
        text += '\n';
    };
    section("The preconditions: the hypotheses of the proofs, checked where each step begins", "precondition",
            Kind::precondition, Kind::precondition);
    section("The contracts, which every run checks (proofs-notes/)", "contract", Kind::contract, Kind::contract);
    text += branch_table(survey);
    section("Readings of our machine-extracted copy of the paper; each literal one is expected to be refuted",
            "reading", Kind::literal, Kind::repaired);
    section("The paper's claims, after repair, and the factors beyond it", "claim", Kind::claim, Kind::claim);

    auto const count = [&](std::string_view verdict) {
        return std::ranges::count_if(findings, [&](Finding const& finding) {
            return finding.kind != Kind::literal && finding.verdict() == verdict;
        });
    };
    text += "Tightest is the largest ratio of the left side to the right. An instance is a file, or the problem, "
            "family, n,\nseed and any variant for `routecert generate`. The readings' files are in "
            "docs/examples/readings/.\n\n";
    text += fmt::format("Instances: {}, of which {} were compared with the brute-force optimum. Runs: {}.\n",
                        counts.instances, counts.with_optimum, counts.runs);
    if (counts.without_paper > 0)
        text += fmt::format("--paper was left out on {} of them, where it needs more than {} LPs.\n",
                            counts.without_paper, Survey::most_paper_lps);
    return text + fmt::format("Literal readings aside: {} held, {} refuted, {} not exercised.\n{}\n", count("held"),
                              count("refuted"), count("not exercised"), caveat);
}

std::string findings_json(std::span<Finding const> findings, Survey const& survey)
{
    auto const& counts = survey.counts();
    auto const unless_empty = [](std::string_view text) { return text.empty() ? std::nullopt : std::optional(text); };
    JsonWriter json;
    json.begin_object().member("verdict", std::ranges::any_of(findings, &Finding::is_alarm) ? "failed" : "verified");
    json.member("note", caveat).member("instances", counts.instances).member("runs", counts.runs);
    json.member("with_optimum", counts.with_optimum).member("without_paper", counts.without_paper);
    json.key("claims").begin_array();
    for (auto const& finding : findings) {
        json.break_line().begin_object().member("id", finding.id);
        json.member("kind", kind_names.at(static_cast<std::size_t>(finding.kind)));
        json.member("checks", finding.checks).member("tightest", ratio_of(finding));
        json.member("verdict", finding.verdict());
        write_origin(json, finding.origin);
        json.member("statement", finding.statement).member("page", unless_empty(finding.page));
        json.member("message", unless_empty(finding.failure)).end_object();
    }
    json.end_array().break_line().key("branches").begin_array();
    for (auto const& [branch, name] : branches()) {
        auto const& [runs, first] = survey.visits().at(static_cast<std::size_t>(branch));
        write_origin(json.break_line().begin_object().member("id", name).member("runs", runs), first);
        json.end_object();
    }
    return json.end_array().end_object().finish();
}

} // namespace routecert::cli
