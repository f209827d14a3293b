/// Solving, certifying and checking.
#include "binding/module.hpp"
#include "formats/solutions/solution_readers.hpp"
#include "model/judge/inspection.hpp"
#include "model/network.hpp"
#include "solver/size_limits.hpp"
#include "solver/solver.hpp"
#include "tools/certify/aimed_certify.hpp"
#include "tools/report/report.hpp"
#include "tools/verdict/checked_verdict.hpp"

#include <array>

namespace routecert::python {

namespace {

Aim aim_of(OptionValues const& values)
{
    return {.plain = !values.search.tight, .name_of_stop = [] { return "the time limit"; }};
}

/// Those of Python's class Verdict.
py::dict verdict_fields(checker::Verdict const& verdict)
{
    constexpr std::array outcome_names = {"verified", "rejected", "malformed"};
    auto const figure = [](std::string_view text) -> py::object {
        return text.empty() ? py::none() : py::module_::import("fractions").attr("Fraction")(number_of(text));
    };
    py::dict fields;
    fields["outcome"] = outcome_names.at(static_cast<std::size_t>(verdict.outcome));
    fields["rule"] = verdict.rule;
    fields["message"] = text_of(verdict.message);
    fields["problem"] = verdict.problem;
    fields["conditions"] = py::tuple(texts_of(verdict.conditions));
    fields["cost"] = figure(verdict.cost);
    fields["lower_bound"] = figure(verdict.lower_bound);
    fields["ratio"] = figure(verdict.ratio.value_or(""));
    fields["guarantee"] = figure(verdict.guarantee.value_or(""));
    fields["optimal"] = verdict.optimal;
    fields["layers"] = py::tuple(texts_of(verdict.layers));
    return fields;
}

/// A tuple for each walk. In a graph of links, it names the link of every step.
py::list walk_rows(Instance const& instance, Solution const& solution)
{
    auto walks = solution.walks;
    if (!instance.costs) {
        auto const network = network_of(instance);
        auto const cheapest = cheapest_links(instance, network);
        for (auto& walk : walks)
            for (auto step = walk.links.size(); step + 1 < walk.vertices.size(); ++step)
                walk.links.push_back(cheapest.at(network.find(walk.vertices[step], walk.vertices[step + 1])));
    }
    py::list rows;
    for (auto const& walk : walks)
        rows.append(py::make_tuple(walk.vertices, walk.links, walk.served_vertices, walk.served_links, walk.load));
    return rows;
}

py::dict solve_checked(Instance const& instance, OptionValues const& values, py::object progress)
{
    Supervisor supervisor(values.search, values.time_limit, std::move(progress));
    std::vector<std::string> routine_notices;
    auto const aim = aim_of(values);
    auto const answer = supervisor.run([&] {
        Ledger ledger;
        auto const result = run_solver(instance, supervisor.options(), ledger, aim);
        for (auto const& [text, kind] : result.notices)
            if (kind == Notice::Kind::routine)
                routine_notices.push_back(text);
        return answer_of(result, instance, supervisor.options(), aim);
    });
    auto fields = checked_fields(supervisor, instance, answer);
    fields["routine_notices"] = texts_of(routine_notices);
    return fields;
}

py::dict certify_checked(Instance const& instance, Judgement const& judgement, OptionValues const& values,
                         py::object progress)
{
    constexpr std::array outcome_names = {"proved", "refuted", "undecided"};
    Supervisor supervisor(values.search, values.time_limit, std::move(progress));
    auto aim = aim_of(values);
    aim.claim = values.claim;
    auto const [answer, claim] =
        supervisor.run([&] { return aimed_certify(instance, judgement.solution, aim, supervisor.options()); });
    auto fields = checked_fields(supervisor, instance, answer);
    if (claim)
        fields["claim"] = py::make_tuple(
            outcome_names.at(static_cast<std::size_t>(claim->outcome)), claim->best_cost, claim->best_is_optimal,
            claim->witness ? py::object(checked_fields(supervisor, instance, *claim->witness)) : py::none());
    return fields;
}

py::tuple judge_given(Instance const& instance, py::dict const& given)
{
    constexpr std::array outcome_names = {"feasible", "undecided", "misreported", "infeasible"};
    auto proposal = proposal_of(instance, given);
    if (Figure stated; take(given, "cost", stated.value)) // beside any that a file states
        proposal.figures.push_back(stated);
    auto const judgement = without_gil([&] { return judge(instance, proposal); });
    return py::make_tuple(judgement, outcome_names.at(static_cast<std::size_t>(judgement.outcome)),
                          text_of(judgement.message), judgement.solution.cost, texts_of(proposal.notices));
}

std::string report_page(std::string_view certificate)
{
    py::gil_scoped_release const released;
    auto const verdict = checker::check_with(certificate, {.unlimited = true});
    if (verdict.outcome != checker::Outcome::verified)
        throw InputError("the certificate is not verified: " + verdict.message);
    std::array entries = {report::Entry{.file = "answer", .verdict = "verified"}};
    report::describe(entries[0], verdict, certificate, report::Pictures::drawn);
    report::give_titles(entries);
    return report::html_page(entries);
}

} // namespace

Proposal proposal_of(Instance const& instance, py::dict const& given)
{
    Proposal proposal;
    OptionValues values;
    take(given, "options", values);
    auto& options = values.solution;
    if (std::string bytes; take(given, "bytes", bytes)) {
        take(given, "file_name", options.file_name);
        return without_gil([&] { return read_solution(bytes, instance, options); });
    }
    for (auto const item : given["walks"]) {
        auto const fields = item.cast<py::dict>();
        auto& walk = proposal.walks.emplace_back();
        take(fields, "name", walk.name);
        take(fields, "vertices", walk.vertices);
        take(fields, "links", walk.links);
        walk.lists_served = take(fields, "served_vertices", walk.served_vertices);
        take(fields, "served_links", walk.served_links);
    }
    if (bool is_split = false; take(given, "close_and_split", is_split))
        close_walks(proposal.walks, instance, {.is_split = is_split});
    return options.reverse ? reversed(std::move(proposal)) : proposal;
}

py::dict checked_fields(Supervisor& supervisor, Instance const& instance, Answer const& answer)
{
    auto const verdict = without_gil([&] {
        supervisor.report({"checking", 0, 0, answer.lower_bound, answer.solution.cost});
        supervisor.rethrow();
        return checked_verdict(answer);
    });
    auto fields = verdict_fields(verdict);
    fields["walks"] = walk_rows(instance, answer.solution);
    fields["unpolished_cost"] = answer.unpolished_cost;
    fields["stopped"] = answer.stopped;
    fields["notices"] = texts_of(answer.notices);
    fields["certificate"] = answer.certificate;
    return fields;
}

void define_answers(py::module_& module)
{
    py::class_<Judgement> const opaque(module, "Judgement");
    module.def("notice_of_size", [](Instance const& instance, OptionValues const& values) {
        return notice_of_size(instance, values.search);
    });
    module.def("solve", solve_checked);
    module.def("judge", judge_given);
    module.def("certify", certify_checked);
    module.def("check", [](std::string_view certificate, bool unlimited) {
        return verdict_fields(without_gil([&] {
            return checker::check_with(certificate, {unlimited, "unlimited=True"});
        }));
    });
    module.def("report", report_page);
}

} // namespace routecert::python
