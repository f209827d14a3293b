/// Fills an entry from the verdict, and from the certificate for what the verdict does not hold.
#include "base/limits.hpp"
#include "formats/instances/named/read_json.hpp"
#include "tools/report/escape.hpp"
#include "tools/report/markup.hpp"
#include "tools/report/sections.hpp"

#include <map>

namespace routecert::report {

namespace {

std::optional<int> fixed_end(JsonValue ends, std::string_view key)
{
    auto const vertex = ends.find(key);
    return vertex && !vertex->is_null() ? std::optional(vertex->integer(0, limits::vertices)) : std::nullopt;
}

Facts facts_of(checker::Verdict const& verdict)
{
    Facts facts{verdict.problem, verdict_number(verdict.cost), verdict_number(verdict.lower_bound)};
    if (verdict.ratio)
        facts.ratio = verdict_number(*verdict.ratio);
    if (verdict.guarantee)
        facts.factor = verdict_number(*verdict.guarantee);
    for (auto const& one : verdict.inequalities)
        facts.comparisons.push_back({one.name, one.checks, verdict_number(one.left), verdict_number(one.right)});
    return facts;
}

} // namespace

void describe(Entry& entry, checker::Verdict const& verdict, std::string_view certificate, Pictures pictures)
{
    auto const& facts = entry.facts.emplace(facts_of(verdict));
    Text const text(certificate, entry.file);
    JsonDocument const document(text);
    auto const root = document.root();
    if (auto const name = root["instance"].find("name"); name && !name->is_null())
        entry.name = name->text();
    entry.vertices = root["instance"]["n"].integer(1, limits::vertices);
    if (auto const revisits = root["instance"].find("revisits"))
        entry.revisits = revisits->boolean();
    if (auto const ends = root["instance"].find("ends"))
        entry.ends = {fixed_end(*ends, "from"), fixed_end(*ends, "to")};
    if (auto const vehicles = root["instance"].find("vehicles"))
        entry.vehicles = vehicles->number();
    if (facts.factor)
        entry.engine = root["guarantee"]["engine"].text();
    if (pictures == Pictures::left_out)
        return;
    try {
        auto const instance = read_certified_instance(text);
        entry.pictures = routes_section(instance, root) + bound_section(instance, root, facts) +
                         recursion_section(instance, root, facts);
    } catch (InputError const& error) { // the checker takes more than the reader of instances, such as longer numbers
        entry.pictures = section("No pictures", paragraph("The verdict stands, but the certificate cannot be drawn: " +
                                                          html_text(error.what())));
    }
}

void give_titles(std::span<Entry> entries)
{
    std::map<std::string, int> uses;
    for (auto& entry : entries) {
        entry.title = entry.name.empty() ? entry.file.substr(entry.file.rfind('/') + 1) : entry.name;
        ++uses[entry.title];
    }
    for (auto& entry : entries)
        if (uses[entry.title] > 1)
            entry.title = entry.name.empty() ? entry.file : entry.name + " (" + entry.file + ')';
}

std::string problem_label(Entry const& entry)
{
    if (!entry.facts)
        return "";
    return entry.facts->problem + (entry.ends ? ", open" : "") + (entry.vehicles ? ", limited fleet" : "") +
           (entry.revisits ? "" : ", no revisits");
}

} // namespace routecert::report
