/// The inequalities of the audit, and how close each came to equality.
#include "base/lists.hpp"
#include "contracts/lemmas.hpp"
#include "tools/report/escape.hpp"
#include "tools/report/markup.hpp"
#include "tools/report/sections.hpp"

#include <fmt/core.h>

#include <array>

namespace routecert::report {

namespace {

/// The rules of the audit that are no contract of the solver, or have another form there.
constexpr auto audit_statements = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"derived-cost", "the solution costs no more than the derived one"},
    {"guarantee", "derived cost ≤ factor·bound"},
    {"lp-no-gap", "LP ≤ bound"},
    {"cover-degree", "a cover’s components off B enter a vertex with y > 0 at most twice"},
    {"width", "d_W ≤ value(W)"},
    {"widest-loop", "c(B) ≤ 2·d_W"},
    {"missed-choice", "c(B_L) + (α − 2)·max(A_L, credit_L) ≤ (α − 2)·cov(R_L)"},
    {"lifted-circuits", "c(lifted H) ≤ paid(H)"},
    {"priced-cover-cost", "c(F) ≤ 2·LP(J)"},
    {"cheap-circuits", "the k-th dearest cheap circuit costs at most the k-th highest slack"},
    {"two-paths", "T ≤ cov(P₁ + P₂)"},
    {"two-paths-cost", "max(0, 2·gap) ≤ T"},
    {"open-cost", "the walk costs at most its promise"},
});

std::string_view statement(std::string_view rule)
{
    for (auto const& [name, text] : audit_statements)
        if (name == rule)
            return text;
    for (auto const& lemma : lemmas())
        if (lemma.name == rule)
            return lemma.statement;
    return "";
}

/// What the derivation's numbers have to do with the verdict's.
std::string ties_to_verdict(Facts const& facts)
{
    auto const comparison = [&](std::string_view rule) { return find_row(facts.comparisons, rule, &Comparison::rule); };
    std::string text;
    if (auto const* const derived = comparison("derived-cost"))
        text = fmt::format("The derivation describes a solution of cost {}. The verified one costs {}, and only these "
                           "costs tie the two.",
                           number(derived->right, Round::up), number(facts.cost, Round::up));
    // A cycle cover may come from roots whose LP is dearer than the bound, so only `paper` has such a rule.
    if (!comparison("lp-no-gap") && !comparison("capacity-dual"))
        text += fmt::format(" <b>LP below is not tied to the lower bound, {}.</b> It is the cost of the derivation’s "
                            "own LP solution, which may be higher. Only the row <code>guarantee</code> uses the bound.",
                            number(facts.bound));
    return text;
}

std::string symbols(Entry const& entry)
{
    std::string text = entry.engine == "hajiaghayi-yun"
                           ? "W is the set of a step, R its roots, d_W its diameter, and value(W) the sum of 2·y "
                             "inside it. cov(R) is that "
                             "sum over the sets that R meets, L a missed set, and A_L the most that one passage "
                             "through L covers. F is a "
                             "subtour cover, and H the connector. α = 62/5, and η is about 5.9."
                           : "W is the set of a step, D_W its diameter, and value(W) the sum of 2·y inside it. B is "
                             "its backbone, cov(B) the "
                             "sum of 2·y over the sets that B meets, F a subtour cover, and H the connector. α is the "
                             "factor for ATSP, and "
                             "η = α − 8.";
    if (entry.ends)
        text += " A top step’s roots R stand for B. M is the sum of all 2·y, gap is M − LP, T the cost of the two "
                "paths that share no set, and D the sum "
                "of the "
                "components’ diameters.";
    return note(text + " routecert’s certificates/derivation.md defines every symbol.");
}

} // namespace

std::string lemmas_section(Entry const& entry, Facts const& facts)
{
    if (!facts.audited())
        return "";
    std::vector<Row> rows;
    rows.reserve(facts.comparisons.size());
    for (auto const& comparison : facts.comparisons)
        rows.push_back({fmt::format("<code>{}</code><br><span class='note'>{}</span>", html_text(comparison.rule),
                                    html_text(statement(comparison.rule))),
                        meter({{"proved", drawn_share(comparison.left, comparison.right)}}),
                        right + (comparison.right == 0 ? "–" : percent(comparison.left, comparison.right)),
                        right + number(comparison.left), right + number(comparison.right),
                        right + std::to_string(comparison.checks)});
    return section(
        "How tight each lemma is on this derivation",
        paragraph("The audit recomputed these inequalities, left ≤ right, from the recorded derivation. Each row shows "
                  "the check that came closest to equality, which is 100%. Anyone can write a derivation, so <b>100% "
                  "does not show that an algorithm attains that limit</b>.") +
            paragraph(ties_to_verdict(facts)) +
            table({"Lemma", "Left / right", "", "\tLeft", "\tRight", "\tChecks"}, rows) + symbols(entry));
}

} // namespace routecert::report
