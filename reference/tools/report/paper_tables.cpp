/// The table of certificates in LaTeX and CSV.
#include "exact/exact_text.hpp"
#include "tools/report/escape.hpp"
#include "tools/report/numbers.hpp"
#include "tools/report/report.hpp"

#include <fmt/core.h>

namespace routecert::report {

namespace {

std::string latex_number(Rational const& value, Round direction)
{
    return '$' + fixed(value, value.is_integer() ? 0 : 3, direction) + '$';
}

std::string latex_cells(Entry const& entry)
{
    if (!entry.facts)
        return fmt::format("-- & -- & -- & -- & -- & -- & {} ({})", entry.verdict, latex_text(entry.rule));
    auto const& facts = *entry.facts;
    return fmt::format("{} & ${}$ & {} & {} & {} & {} & {}", problem_label(entry), entry.vertices,
                       latex_number(facts.bound, Round::down), latex_number(facts.cost, Round::up),
                       facts.ratio ? '$' + fixed(*facts.ratio, short_places, Round::up) + '$' : "--",
                       facts.factor ? latex_number(*facts.factor, Round::up) : "--", entry.verdict);
}

std::string csv_variant_cells(Entry const& entry)
{
    auto const end_cell = [](std::optional<int> vertex) { return vertex ? std::to_string(*vertex) : "free"; };
    return (entry.ends ? end_cell(entry.ends->from) + ',' + end_cell(entry.ends->to) : ",") + ',' +
           (entry.vehicles ? entry.vehicles->str() : "");
}

std::string csv_cells(Entry const& entry)
{
    if (!entry.facts)
        return ",,,,,,,,,,,";
    auto const& facts = *entry.facts;
    return fmt::format("{},{},{},{},{},{},{},{},{},{},{},{}", facts.audited() ? "core audit" : "core",
                       csv_text(entry.name), facts.problem, entry.vertices, entry.revisits, facts.bound.str(),
                       facts.cost.str(), facts.ratio ? facts.ratio->str() : "", facts.factor ? facts.factor->str() : "",
                       fixed(facts.bound, 6, Round::down), fixed(facts.cost, 6, Round::up),
                       facts.ratio ? fixed(*facts.ratio, 6, Round::up) : "");
}

} // namespace

std::string latex_table(std::span<Entry const> entries)
{
    std::string text = "% Bounds are rounded down, and costs, ratios and guarantees up.\n"
                       "% A row with numbers has a feasible solution, a true bound, and a ratio within any guarantee.\n"
                       "% Which algorithm found a solution is not checked.\n"
                       "\\begin{tabular}{llrrrrrl}\n\\hline\n"
                       "Instance & Problem & $n$ & Lower bound & Cost & Ratio & Guarantee & Verdict \\\\\n\\hline\n";
    for (auto const& entry : entries)
        text += fmt::format("{} & {} \\\\\n", latex_text(entry.title), latex_cells(entry));
    return text + "\\hline\n\\end{tabular}\n";
}

std::string csv_table(std::span<Entry const> entries)
{
    std::string text = "file,verdict,rule,layers,instance,problem,n,revisits,lower_bound,cost,ratio,guarantee,"
                       "lower_bound_decimal,cost_decimal,ratio_decimal,start,end,vehicles\n";
    for (auto const& entry : entries)
        text += fmt::format("{},{},{},{},{}\n", csv_text(entry.file), entry.verdict, entry.rule, csv_cells(entry),
                            csv_variant_cells(entry));
    return text;
}

} // namespace routecert::report
