/// Chooses the reader for a solution, and then the interpretation.
#include "base/wording.hpp"
#include "exact/exact_text.hpp"
#include "formats/solutions/solution_readers.hpp"
#include "formats/text/words.hpp"
#include "model/judge/inspection.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

#include <array>

namespace routecert {

namespace {

/// Only its rows tell CVRPLIB's routes from other lists.
Interpretations read_free_text(Text& text, Instance const& instance, SolutionOptions const& options)
{
    auto listing = read_listing(text, instance);
    if (!is_sol(listing, instance))
        return read_vertex_list(std::move(listing), text, instance, options.first);
    auto interpretations = read_sol(std::move(listing), text, instance);
    keep_own_numbering(text, options);
    return interpretations;
}

struct SolutionReader {
    bool (*recognises)(std::string_view content);
    Interpretations (*read)(Text& text, Instance const& instance, SolutionOptions const& options);
    bool takes_tour = false;
};

/// The first that recognises a file reads it.
constexpr std::array solution_readers = {
    SolutionReader{looks_like_json_solution, read_json_solution},
    SolutionReader{looks_like_tour, read_tour, true},
    SolutionReader{looks_like_services, read_services},
    SolutionReader{[](std::string_view) { return true; }, read_free_text},
};

Interpretations interpretations_of(Text& text, Instance const& instance, SolutionOptions const& options)
{
    auto const content = skip_blanks(text.content());
    if (content.empty())
        text.fail("the file is empty");
    auto const& reader =
        *std::ranges::find_if(solution_readers, [&](auto const& row) { return row.recognises(content); });
    if (options.tour && !reader.takes_tour)
        text.fail(spelled("tour") + " picks one tour of a TSPLIB file, and this is none");
    return reader.read(text, instance, options);
}

bool stays_in_graph(Proposal const& proposal, int n)
{
    return std::ranges::all_of(proposal.walks, [&](auto const& walk) {
        return std::ranges::all_of(walk.vertices, [&](int vertex) { return 0 <= vertex && vertex < n; });
    });
}

/// The interpretation that is best for the file's author, so that no fault comes from a guess.
Interpretation& kindest(Interpretations& interpretations, Text const& text, Instance const& instance)
{
    std::vector<Interpretation*> possible;
    for (auto& interpretation : interpretations)
        if (stays_in_graph(interpretation.proposal, instance.n))
            possible.push_back(&interpretation);
    if (possible.size() <= 1)
        return possible.empty() ? interpretations.front() : *possible.front();

    auto* best = possible.front();
    auto held = judge(instance, best->proposal);
    for (auto* const other : std::span(possible).subspan(1)) {
        auto judgement = judge(instance, other->proposal);
        if (judgement.outcome < held.outcome) {
            best = other;
            held = std::move(judgement);
        } else if (judgement.outcome == Judgement::Outcome::feasible && judgement.solution.cost != held.solution.cost) {
            text.fail(fmt::format("the solution is ambiguous: it costs {} {}, and {} {}. Add a line such as "
                                  "\"Cost {}\", or give a plain list with {}",
                                  exact_text(held.solution.cost), best->assumption, exact_text(judgement.solution.cost),
                                  other->assumption, exact_text(held.solution.cost), spelled("count-from")));
        }
    }
    return *best;
}

/// That is allowed, but a closed tour given by mistake is likelier, unless the ends ask for it.
bool returns_unasked(Proposal const& proposal, Instance const& instance)
{
    bool const has_free_end = instance.ends && !(instance.ends->from && instance.ends->to);
    return has_free_end && instance.revisits && returns_to_start(proposal);
}

} // namespace

Proposal read_solution(std::string_view bytes, Instance const& instance, SolutionOptions const& options)
{
    Text text(bytes, options.file_name);
    auto interpretations = interpretations_of(text, instance, options);
    if (options.reverse)
        for (auto& interpretation : interpretations)
            interpretation.proposal = reversed(std::move(interpretation.proposal));
    auto& [proposal, assumption] = kindest(interpretations, text, instance);
    proposal.notices = text.notices();
    if (!assumption.empty())
        proposal.notices.push_back(fmt::format("{}: read {}", printable(options.file_name), assumption));
    if (returns_unasked(proposal, instance))
        proposal.notices.push_back(printable(options.file_name) +
                                   ": the walk returns to its first vertex, which an open walk need not; "
                                   "that step is counted");
    return std::move(proposal);
}

} // namespace routecert
