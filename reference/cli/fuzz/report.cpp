#include "cli/fuzz/report.hpp"

#include "algorithms/atsp/laminar/engines.hpp"
#include "base/wording.hpp"
#include "cli/io/output.hpp"
#include "cli/summaries/failure.hpp"
#include "cli/summaries/verdict.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace routecert::cli {

namespace {

using enum fuzz::Trial::Outcome;

std::string score_text(Rational const& score)
{
    return score.is_integer() ? score.str() : score.str() + " = " + score.decimal(4);
}

/// Opens the object, with the keys that all commands share.
JsonWriter begin_json(Exit exit, std::optional<Problem> problem)
{
    JsonWriter json;
    json.begin_object().member("verdict", verdict_of(exit));
    json.member("problem", problem ? std::optional(problem_name(*problem)) : std::nullopt);
    for (auto const* const key : {"cost", "lower_bound", "ratio", "guarantee"})
        json.key(key).null();
    return json;
}

std::string branch_rows(fuzz::Tally const& tally)
{
    std::string reached;
    std::string missed;
    for (auto const& [name, cases] : tally.branches)
        reached += fmt::format("{}{}:{}", reached.empty() ? "" : ", ", printable(name), cases);
    for (auto const& branch : branches())
        if (!tally.branches.contains(std::string(branch.name)))
            missed += fmt::format("{}{}", missed.empty() ? "" : ", ", branch.name);
    return summary_row("branches", reached.empty() ? "none" : reached) +
           (missed.empty() ? "" : summary_row("not reached", missed));
}

/// A row for each variant. The engines' columns count the cases in which the whole chain of inequalities was tested.
std::string reply_rows(fuzz::Tally const& tally)
{
    using Reply = fuzz::Trial::Reply;
    std::vector<std::string_view> headings(engine_names.begin(), engine_names.end());
    headings.insert(headings.end(), fuzz::reply_names.begin() + 1, fuzz::reply_names.end());
    std::map<Variant, std::map<std::string_view, int>> counts;
    for (auto const& [combination, cases] : tally.replies) {
        auto const [variant, engine, reply] = combination;
        auto const reply_name = fuzz::reply_names.at(static_cast<std::size_t>(reply));
        counts[variant][reply == Reply::within_factor ? engine_name(engine) : reply_name] += cases;
    }
    auto text =
        summary_row("by variant", "under each engine, the cases with bound <= optimum <= cost <= factor * bound");
    text += fmt::format("  {:10}", "");
    for (auto const heading : headings)
        text += fmt::format(" {:>6}", heading);
    for (auto& [variant, row] : counts) {
        text += fmt::format("\n  {:10}", variant_name(variant));
        for (auto const heading : headings)
            text += fmt::format(" {:>{}}", row[heading], std::max<std::size_t>(heading.size(), 6));
    }
    return text + '\n';
}

std::string coverage_rows(fuzz::Settings const& settings, fuzz::Tally const& tally)
{
    if (!settings.against.empty())
        return "";
    if (settings.engine.empty())
        return branch_rows(tally) +
               summary_row("left out",
                           "open walks, limited fleets and the engine hajiaghayi-yun; --variant all adds them");
    return reply_rows(tally) + branch_rows(tally);
}

} // namespace

void Summary::add_finding(Results const& holder, std::string const& group)
{
    auto const& [drawn, trial] = tally.groups.at(group).best;
    if (auto const note = holder.note(group))
        entries.push_back({group, holder.finding_path(group), *note});
    else
        entries.push_back({group, "", {drawn.index, drawn.n, trial.message, trial.score}});
}

Summary summary_of(Results const& results)
{
    Summary summary{results.plan, results.tally, results.path};
    for (auto const& [name, group] : results.tally.groups)
        summary.add_finding(results, name);
    return summary;
}

Exit Summary::exit() const
{
    if (tally.count(failed) > 0)
        return Exit::rejected;
    bool const is_open =
        tally.cases < plan.size() || tally.count(undecided) > 0 || (tally.cases > 0 && tally.count(passed) == 0) ||
        std::ranges::any_of(entries, [](Entry const& entry) { return entry.folder.empty() || entry.note.interrupted; });
    return is_open ? Exit::undecided : Exit::verified;
}

std::string Summary::text() const
{
    auto counts = fmt::format("{} of {}: {} passed, {} failed", tally.cases, plan.size(), tally.count(passed),
                              tally.count(failed));
    if (tally.count(undecided) > 0)
        counts += fmt::format(", {} undecided", tally.count(undecided));
    if (tally.count(skipped) > 0)
        counts += fmt::format(", {} skipped for want of a solution", tally.count(skipped));
    auto text = summary_row("cases", counts) + coverage_rows(plan.settings, tally);
    for (auto const& [name, path, note] : entries) {
        auto const& group = tally.groups.at(name);
        auto const size = fmt::format("case {} with n = {}", note.index, note.n);
        if (group.best.trial.failed())
            text += summary_row("finding", fmt::format("{}, in {} of the cases; {}", name, group.cases, size)) +
                    summary_row("", printable(note.message));
        else
            text += summary_row("maximum", fmt::format("{}; {}, {}", score_text(note.score.value_or(0)),
                                                       problem_name(group.best.drawn.problem), size));
        if (note.interrupted)
            text += summary_row("", "shrinking was interrupted");
        if (!note.reproduced)
            text += summary_row("", "it did not happen again, so it is not shrunk");
        text += summary_row("", path.empty() ? "not yet stored" : printable(path));
    }
    if (plan.settings.steps > 0 && entries.empty())
        text += summary_row("maximum", "none, since no case had a score");
    return text + (folder.empty() ? "" : summary_row("results", printable(folder)));
}

std::string Summary::json() const
{
    auto const unless_empty = [](std::string const& text) { return text.empty() ? std::nullopt : std::optional(text); };
    auto json = begin_json(exit(), plan.settings.problem);
    json.break_line().member("planned", plan.size()).member("cases", tally.cases).member("passed", tally.count(passed));
    json.member("failed", tally.count(failed)).member("undecided", tally.count(undecided));
    json.member("skipped", tally.count(skipped)).member("folder", unless_empty(folder));
    json.break_line().key("branches").begin_object();
    for (auto const& [name, cases] : tally.branches)
        json.member(name, cases);
    json.end_object().break_line().key("replies").begin_array();
    for (auto const& [combination, cases] : tally.replies) {
        auto const [variant, engine, reply] = combination;
        json.break_line().begin_object().member("variant", variant_name(variant)).member("engine", engine_name(engine));
        json.member("reply", fuzz::reply_names.at(static_cast<std::size_t>(reply))).member("cases", cases).end_object();
    }
    json.end_array();
    for (bool const failures : {true, false}) {
        json.break_line().key(failures ? "findings" : "maxima").begin_array();
        for (auto const& [name, path, note] : entries) {
            auto const& group = tally.groups.at(name);
            if (group.best.trial.failed() != failures)
                continue;
            json.break_line().begin_object().member("group", name);
            json.member("problem", problem_name(group.best.drawn.problem)).member("cases", group.cases);
            json.member("case", note.index).member("n", note.n).member("folder", unless_empty(path));
            if (failures)
                json.member("kind", group.best.trial.kind).member("message", note.message).end_object();
            else
                json.member("score", note.score).end_object();
        }
        json.end_array();
    }
    return json.end_object().finish();
}

Exit report_trial(fuzz::Trial const& trial, Problem problem, bool as_json)
{
    auto const exit = trial.failed() ? Exit::rejected : trial.outcome == passed ? Exit::verified : Exit::undecided;
    if (as_json) {
        auto json = begin_json(exit, problem);
        if (trial.failed())
            json.member("kind", trial.kind).member("message", trial.message);
        print(json.member("score", trial.score).end_object().finish());
        return exit;
    }
    if (trial.failed())
        print(summary_row("finding", trial.kind) + summary_row("", printable(trial.message)));
    else if (trial.outcome == skipped)
        print(summary_row("outcome", "skipped for want of a solution"));
    else
        print(summary_row("outcome", trial.outcome == passed ? "passed" : "undecided"));
    if (trial.score)
        print(summary_row("score", score_text(*trial.score)));
    return exit;
}

} // namespace routecert::cli
