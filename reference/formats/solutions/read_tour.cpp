/// TSPLIB tours, with LKH's copies of the depot.
#include "formats/parts/tsplib_file.hpp"
#include "formats/solutions/solution_readers.hpp"
#include "formats/text/words.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

#include <climits>
#include <map>
#include <set>
#include <utility>

namespace routecert {

namespace {

/// "Length = 1108", LKH's "Cost = PENALTY_COST", or TSPLIB's "Optimal solution for gr24 (1272)".
void read_comment(Proposal& proposal, Text& text, std::string_view comment)
{
    comment = trim(comment.substr(std::min(comment.find_first_not_of(":= \t"), comment.size())));
    auto words = comment.substr(0, comment.find_first_of("0123456789"));
    if (words.ends_with(" -") || words.ends_with("=-")) // a cost that overflowed is still a stated cost
        words.remove_suffix(1);
    KeyPhrase const key(words);
    auto rest = comment.substr(words.size());
    auto const value = take_field(rest, ")");
    bool const is_apart = !words.empty() && std::string_view(" \t:=(").find(words.back()) != words.npos;
    if (key.measure() == Figure::Kind::cost && is_apart && !value.empty() && value.find(',') >= value.size() - 1) {
        auto const figure = read_figure(text, key, value);
        if (proposal.cost && proposal.cost != figure.value)
            fail_on_two_figures(text, value, {.value = *proposal.cost}, figure);
        proposal.cost = figure.value;
        proposal.rounding = figure.rounding;
    } else if (auto const open = comment.rfind('(');
               upper_case(comment).starts_with("OPTIM") && open < comment.size()) {
        if (auto const inside = comment.substr(open + 1, comment.size() - open - 2);
            comment.ends_with(')') && !inside.empty() && leading_numeral(inside) == inside)
            state_cost(proposal, text, inside);
    } else if (key.measure()) {
        text.notice(comment, "the comment is not read as a cost");
    }
}

/// TSPLIB lets a file hold several tours. Lists that do not each have all vertices are the parts of one solution.
void choose_tour(Proposal& proposal, std::optional<int> chosen, Text& text, std::string_view place,
                 Instance const& instance)
{
    auto& tours = proposal.walks;
    bool const are_alternatives =
        instance.problem != Problem::cycle_cover && std::ranges::all_of(tours, [&](auto const& tour) {
            return std::ssize(std::set(tour.vertices.begin(), tour.vertices.end())) >= instance.n;
        });
    if (chosen && (*chosen < 1 || *chosen > std::ssize(tours)))
        text.fail(fmt::format("{} is {}, but the file has {}", spelled("tour"), *chosen, tours.size()));
    if (tours.size() < 2 || !(chosen || are_alternatives))
        return;
    if (!chosen)
        text.notice(place, fmt::format("the file has {} tours; the first is judged, and {} picks another", tours.size(),
                                       spelled("tour", "N")));
    if (chosen > 1 && std::exchange(proposal.cost, std::nullopt))
        text.notice(place, "the stated cost is taken to be that of the first tour, and is not checked");
    tours = std::vector{tours[chosen.value_or(1) - 1]};
}

/// The vertex, counted from 1, of each label. Empty unless the tour has only labels, and they cannot all be places.
std::map<std::string_view, int> labels_in_use(std::string_view data, Text& text, Instance const& instance)
{
    std::map<std::string_view, int> numbers;
    for (int number = 0; auto const& label : instance.numbering.labels)
        numbers[label] = ++number;
    auto const start = data;
    bool are_places = true;
    bool differ_from_places = false;
    for (auto word = take_word(data); !word.empty(); word = take_word(data)) {
        auto const labelled = numbers.find(word);
        if (labelled == numbers.end() && word == "-1")
            continue;
        if (labelled == numbers.end())
            return {};
        auto const place = Numbering().vertex(word, instance.n + 1);
        are_places = are_places && place;
        differ_from_places = differ_from_places || place != labelled->second;
    }
    if (!are_places)
        return numbers;
    if (differ_from_places)
        text.notice(start, "the numbers are read as places in the instance's order; for its labels, give a plain list");
    return {};
}

} // namespace

bool looks_like_tour(std::string_view content)
{
    return has_keyword(content, {"TOUR_SECTION", "DIMENSION"});
}

Interpretations read_tour(Text& text, Instance const& instance, SolutionOptions const& options)
{
    TsplibFile file(text);
    file.find("NAME");
    if (auto const type = file.find("TYPE"))
        file.require_one_of(*type, {"TOUR"});
    auto const stated = file.find("DIMENSION");
    int const dimension = stated ? text.integer(first_word(stated->value), "DIMENSION", 0, INT_MAX) : 0;
    auto const section = file.require("TOUR_SECTION").value;
    auto data = section;
    file.finish();

    Proposal proposal{.walks = {{}}};
    for (auto rest = text.content(); !rest.empty();)
        if (auto line = take_line(rest); upper_case(take_field(line, ":=")) == "COMMENT")
            read_comment(proposal, text, line);

    auto& walks = proposal.walks;
    auto const labelled = labels_in_use(data, text, instance);
    int first = 1;
    int count = 0;
    for (auto word = take_word(data); !word.empty(); word = take_word(data)) {
        int const number = labelled.contains(word) ? labelled.at(word) : vertex_number(text, word);
        first = number == 0 ? 0 : first;
        count += number == -1 ? 0 : 1;
        if (number != -1)
            walks.back().vertices.push_back(number);
        else if (!walks.back().vertices.empty())
            walks.emplace_back();
    }
    if (!walks.back().vertices.empty() && count < dimension)
        text.fail(data,
                  fmt::format("the file is cut short: it ends without -1, after {} of {} vertices", count, dimension));
    if (walks.back().vertices.empty())
        walks.pop_back();
    for (int number = 0; auto& walk : walks) {
        walk.name = walks.size() == 1 ? "the tour" : fmt::format("tour {}", ++number);
        for (int& vertex : walk.vertices) {
            vertex -= first;
            if (instance.has_fleet() && instance.n <= vertex && vertex < (stated ? dimension : count))
                vertex = instance.depot;
        }
    }
    choose_tour(proposal, options.tour, text, section, instance);
    close_walks(walks, instance, {.is_cyclic = true, .is_split = true});
    if (labelled.empty())
        proposal.vertex_name = counted_from(first);
    keep_own_numbering(text, options);
    return {Interpretation{std::move(proposal), first == 0 ? "with vertices counted from 0" : ""}};
}

} // namespace routecert
