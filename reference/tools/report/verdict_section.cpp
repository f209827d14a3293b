/// The verdict, its numbers, and the bar from the bound over the cost to the guarantee.
#include "exact/exact_text.hpp"
#include "tools/report/escape.hpp"
#include "tools/report/markup.hpp"
#include "tools/report/sections.hpp"

#include <fmt/core.h>

namespace routecert::report {

namespace {

std::string tile(std::string_view label, std::optional<Rational> const& value, std::string const& shown)
{
    return fmt::format("<div><dt>{}</dt><dd>{}</dd>{}</div>\n", label, shown,
                       value && shown != exact_text(*value) ? "<dd class='exact'>exactly " + value->str() + "</dd>"
                                                            : "");
}

std::string meaning(Facts const& facts)
{
    if (facts.cost == facts.bound)
        return "The solution is feasible and optimal: its cost equals the lower bound.";
    if (!facts.ratio)
        return "The solution is feasible. The lower bound is not positive, so it proves no ratio.";
    return fmt::format("The solution is feasible, and costs at most {} times the optimum.", rounded_up(*facts.ratio));
}

std::string what_was_checked(Facts const& facts)
{
    return fmt::format("The checker confirmed in exact arithmetic the solution{}. {}",
                       facts.factor ? ", the bound, and that their ratio is within the guarantee" : " and the bound",
                       facts.audited() ? "The recorded derivation meets the lemmas. Where it came from, and whether it "
                                         "led to this solution, is not checked."
                                       : "No lemma was checked, as no steps are recorded.");
}

std::string ends(std::string_view last)
{
    return fmt::format("<div class='ends'><span>0</span><span>{}</span></div>\n", last);
}

/// The cost is often a fifteenth of the guarantee, so a second bar enlarges that part of the first.
std::string bar(Facts const& facts)
{
    if (facts.cost == 0)
        return note("The cost is 0, so there is no bar to draw.");
    auto const bound = std::max(facts.bound, Rational());
    auto const up_to = [&](Rational const& whole) {
        return meter({{"proved", drawn_share(bound, whole)}, {"gap", drawn_share(facts.cost - bound, whole)}}) + '\n';
    };
    std::string html = "<figure class='bar'>\n";
    auto keys = bound > 0 ? key("proved", "lower bound " + number(bound)) : "";
    if (facts.cost > bound)
        keys += key("gap", "gap of " + number(facts.cost - bound, Round::up) + ", in which the optimum lies");
    if (facts.factor) {
        auto const limit = *facts.factor * bound;
        html += ends(fmt::format("guarantee: {} × bound, <b>{}</b>", number(*facts.factor, Round::up),
                                 number(limit, Round::up)));
        html += up_to(limit);
        html += fmt::format("<svg class='lens' viewBox='0 0 100 10' preserveAspectRatio='none' aria-hidden='true'>"
                            "<path d='M0 0H{:.2f}L100 10H0Z'/></svg>\n",
                            drawn_share(facts.cost, limit));
        keys += key("room", "allowed by the guarantee, and not used");
    }
    html += up_to(facts.cost) + ends("cost <b>" + number(facts.cost, Round::up) + "</b>");
    return html + "<figcaption>" + keys + "</figcaption>\n</figure>\n";
}

} // namespace

std::string verdict_section(Entry const& entry)
{
    if (!entry.facts)
        return fmt::format("<div class='verdict refused'><strong>✕ {}</strong>\n<p>The file breaks the rule "
                           "<code>{}</code>. Nothing that it states is established.</p>\n"
                           "<p class='note'>The checker’s reason: <bdi>{}</bdi></p></div>\n",
                           entry.verdict == "rejected" ? "Rejected" : "Malformed", html_text(entry.rule),
                           html_text(entry.message));
    auto const& facts = *entry.facts;
    return "<div class='verdict verified'><strong>✓ Verified</strong>\n" + paragraph(meaning(facts)) +
           note(what_was_checked(facts)) + "</div>\n<dl class='tiles'>\n" +
           tile("Lower bound", facts.bound, brief(facts.bound, Round::down)) +
           tile("Cost", facts.cost, brief(facts.cost, Round::up)) +
           tile("Ratio", facts.ratio, facts.ratio ? rounded_up(*facts.ratio) : "none") +
           tile("Guarantee", facts.factor, facts.factor ? brief(*facts.factor, Round::up) : "none") + "</dl>\n" +
           bar(facts);
}

} // namespace routecert::report
