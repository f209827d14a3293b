/// The steps of a derivation as an indented tree, with what each one paid.
#include "algorithms/atsp/connectors/connector.hpp"
#include "algorithms/atsp/laminar/engines.hpp"
#include "base/lists.hpp"
#include "base/lookup.hpp"
#include "tools/report/family.hpp"
#include "tools/report/markup.hpp"
#include "tools/report/sections.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <span>

namespace routecert::report {

namespace {

constexpr std::size_t open_rows = 12;
constexpr std::size_t most_listed_recursion_steps = 100;
constexpr int deepest_indent = 8;

struct Step {
    JsonValue record;
    int depth = 0;
    Rational backbone; ///< its cost
    Rational lift;
};

/// Measures lists of the derivation's arcs by its sets.
class Tolls {
public:
    Tolls(JsonValue derivation, Family const& family) : family_(family)
    {
        for (auto const arc : derivation["x"]) {
            auto const ends = arc.entries();
            int const tail = ends[0].integer(0, static_cast<int>(family.innermost.size()));
            heads_.push_back(ends[1].integer(0, static_cast<int>(family.innermost.size())));
            costs_.push_back(family.arc_cost(tail, heads_.back()));
        }
    }

    Rational cost(std::optional<JsonValue> arcs) const
    {
        return arcs ? sum_over(indices(*arcs), [&](int arc) { return costs_.at(arc); }) : 0;
    }

    /// Σ 2y over the sets that a closed walk meets.
    Rational covered(JsonValue arcs) const
    {
        std::set<int> met;
        Rational sum;
        for (int const arc : indices(arcs))
            for (int set = family_.innermost.at(heads_.at(arc)); set != no_set && met.insert(set).second;
                 set = family_.sets[set].parent)
                sum += family_.sets[set].worth();
        return sum;
    }

private:
    Family const& family_;
    std::vector<int> heads_;
    std::vector<Rational> costs_;
};

/// Each step is followed by those of the sets that it misses.
std::vector<Step> steps_in_preorder(JsonValue derivation, Family const& family, Tolls const& tolls)
{
    std::set<int> missed_sets;
    for (auto const record : derivation["steps"])
        for (int const set : indices(record["missed"]))
            missed_sets.insert(set);
    std::map<int, JsonValue> step_of_set;
    std::vector<std::pair<JsonValue, int>> waiting;
    for (auto const record : derivation["steps"]) {
        auto const listed = record.find("set");
        if (int const set = listed ? listed->integer(0, static_cast<int>(family.sets.size())) : no_set;
            missed_sets.contains(set))
            step_of_set.emplace(set, record);
        else
            waiting.emplace_back(record, 0);
    }
    std::ranges::reverse(waiting);
    std::vector<Step> steps;
    while (!waiting.empty()) {
        auto const [record, depth] = waiting.back();
        waiting.pop_back();
        steps.push_back({record, depth, tolls.cost(record.find("backbone")), tolls.cost(record.find("lift"))});
        auto missed = indices(record["missed"]);
        std::ranges::reverse(missed);
        for (int const set : missed)
            waiting.emplace_back(step_of_set.at(set), depth + 1);
    }
    return steps;
}

std::string subject(Step const& step, Family const& family, Nodes const& nodes, bool only_top)
{
    if (auto const set = step.record.find("set")) {
        auto const& members = family.sets.at(set->integer(0, static_cast<int>(family.sets.size()))).members;
        auto const roots = step.record.find("roots");
        return fmt::format("<span class='step' style='margin-left:{}em'>{}{} <span class='note'>{}{}</span></span>",
                           std::clamp(step.depth - 1, 0, deepest_indent), step.depth > 0 ? "↳ " : "",
                           nodes.count(members.size()), nodes.list(members),
                           roots ? ", from " + counted(roots->size(), "root") : "");
    }
    if (only_top)
        return "all: " + nodes.count(nodes.names.size());
    return "the component of " + nodes.names.at(step.record["first"].integer(0, static_cast<int>(nodes.names.size())));
}

Rational atsp_factor(JsonValue guarantee)
{
    Connector connector{static_cast<Engine>(place_of(guarantee["engine"].text(), engine_names, "unknown engine"))};
    if (auto const epsilon = guarantee.find("epsilon"))
        connector.epsilon = epsilon->number();
    return connector.factor();
}

/// The two walks from the start to the end, of which the derivation completes one.
std::string crossings(JsonValue certificate, Family const& family, Tolls const& tolls, std::vector<Step> const& steps)
{
    auto const derivation = certificate["derivation"];
    auto const alpha = atsp_factor(certificate["guarantee"]);
    Rational diameters;
    for (auto const& step : steps)
        diameters += step.depth == 0 ? step.record["diameter"].number() : 0;
    auto const cost = [&](std::string_view name) { return tolls.cost(derivation[name]) - derivation["gap"].number(); };
    auto const promise = [&](std::string_view name) {
        return cost(name) + alpha * family.total + 2 * diameters - (alpha - 2) * tolls.covered(derivation[name]);
    };
    std::string const chosen = promise("keep") <= promise("wide") ? "keep" : "wide";
    std::vector<Row> rows;
    for (std::string const name : {"keep", "wide"})
        rows.push_back({name == chosen ? "<b>" + name + "</b>, chosen" : name, right + number(cost(name), Round::up),
                        right + number(tolls.covered(derivation[name])) + " of " + number(family.total),
                        right + number(promise(name), Round::up)});
    return paragraph(
               "The derivation first lays two walks from the start to the end. <i>Keep</i> follows two paths that "
               "share no set, and <i>wide</i> takes the longest passage through each strong component. Each promises "
               "a limit on the cost once all else is joined to it, and the lower promise is chosen.") +
           table({"Walk", "\tCost", "\tTolls of the sets met", "\tPromise"}, rows);
}

std::string what_steps_do(JsonValue certificate, std::size_t count)
{
    auto const derivation = certificate["derivation"];
    std::string text = "The derivation records " + counted(count, "step") + ". ";
    if (certificate["guarantee"]["engine"].text() == "hajiaghayi-yun")
        text +=
            "A step joins its set to some roots by a lifted connector, and recurses into the sets that have no root. "
            "Those inherit the roots that the connector’s passage through them leaves, or lay their widest loop as a "
            "backbone if that is worth more.";
    else
        text +=
            "A step lays a backbone through its set, joins the rest to it by a lifted connector, and recurses into the "
            "sets that the backbone missed.";
    text += " The costs are the tolls of the derivation’s own sets, before any shortcut, split or polishing.";
    if (derivation.find("circulation"))
        text += " Here the top step has the bare roots as its backbone.";
    if (derivation.find("keep"))
        text += " Each strong component has a top step, whose roots are those on the chosen walk.";
    return paragraph(text);
}

std::string unlisted_steps(std::span<Step const> steps)
{
    if (steps.empty())
        return "";
    return note(fmt::format("Not listed: the last {}, with {} for backbones and {} for lifts in all.",
                            counted(steps.size(), "step"), number(sum_over(steps, &Step::backbone)),
                            number(sum_over(steps, &Step::lift))));
}

} // namespace

std::string recursion_section(Instance const& instance, JsonValue certificate, Facts const& facts)
{
    constexpr auto heading = "The recorded recursion";
    auto const derivation = certificate.find("derivation");
    if (!derivation)
        return section(heading, paragraph("This certificate records no derivation, so there is no recursion to show "
                                          "and no lemma to measure. The verdict needs neither."));
    if (!facts.audited())
        return section(heading, paragraph("The derivation is empty, so there is no recursion to show and no lemma to "
                                          "measure. The bound alone proves the solution optimal."));

    auto const nodes = derivation_nodes(instance, *derivation);
    Family const family((*derivation)["sets"], nodes.names.size());
    Tolls const tolls(*derivation, family);
    auto const steps = steps_in_preorder(*derivation, family, tolls);
    auto html = instance.ends ? crossings(certificate, family, tolls, steps) : "";
    if (instance.ends && steps.empty())
        return section(heading,
                       html + paragraph("Each strong component is a single node, so nothing is left to join."));
    Rational dearest;
    for (auto const& step : steps)
        dearest = std::max(dearest, step.backbone + step.lift);
    bool const only_top = std::ranges::count(steps, 0, &Step::depth) == 1;
    std::vector<Row> first;
    std::vector<Row> rest;
    auto const listed = std::min(steps.size(), most_listed_recursion_steps);
    for (auto const& step : std::span(steps).first(listed))
        (first.size() < open_rows ? first : rest)
            .push_back(
                {subject(step, family, nodes, only_top),
                 meter({{"proved", drawn_share(step.backbone, dearest)}, {"single", drawn_share(step.lift, dearest)}}),
                 right + number(step.backbone), right + number(step.lift),
                 right + std::to_string(step.record["missed"].size())});

    Row const headings = {"Set", "Cost", right + key("proved", "Backbone"), right + key("single", "Lift"), "\tMissed"};
    html += what_steps_do(certificate, steps.size()) + table(headings, first);
    if (!rest.empty())
        html += "<details><summary>" + counted(rest.size(), "more step") + "</summary>\n" + table(headings, rest) +
                "</details>\n";
    return section(heading, html + unlisted_steps(std::span(steps).subspan(listed)));
}

} // namespace routecert::report
