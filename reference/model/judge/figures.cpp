/// Whether the costs and loads that a proposal states are true.
#include "exact/arithmetic.hpp"
#include "exact/exact_text.hpp"
#include "model/judge/inspection.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

namespace routecert {

namespace {

/// Whether the costs are distances that were rounded down at nine decimals, as Round::unrounded leaves them.
bool has_unrounded_distances(Inspection const& in)
{
    auto const within = [&](int places) {
        auto const scale = power(10, places);
        return std::ranges::all_of(in.network.costs(), [&](auto const& cost) { return (cost * scale).is_integer(); });
    };
    return !in.instance.coordinates.empty() && !within(8) && within(9);
}

/// Each term of a sum of doubles is rounded once when it is read and once when it is added, each time by at most 2^-53
/// of the sum. Integers that add up to an integer have no such excuse.
bool figure_fits(Inspection const& in, Figure const& figure, Rational const& actual, std::int64_t terms)
{
    auto const excess = figure.value - actual;
    auto slack = figure.rounding;
    if (!actual.is_integer() || !figure.value.is_integer() || figure.rounding > 0)
        slack += actual * terms * power(2, -52);
    if (abs(excess) <= slack)
        return true;
    return figure.kind == Figure::Kind::cost && excess > 0 && excess <= slack + terms * power(10, -9) &&
           has_unrounded_distances(in);
}

std::int64_t terms_in(std::span<Walk const> walks)
{
    std::int64_t terms = 0;
    for (auto const& walk : walks)
        terms += std::ssize(walk.vertices) + std::ssize(walk.served_links);
    return terms;
}

Rational load_of(std::span<Walk const> walks)
{
    return sum_over(walks, &Walk::load);
}

/// With the service of its links, and without the cost per route.
Rational cost_of_steps(Inspection const& in, std::span<Walk const> walks)
{
    auto const& links = in.instance.links;
    Rational cost;
    for (auto const& walk : walks) {
        if (walk.links.empty())
            cost += in.network.cost_along(walk.vertices);
        for (int const link : walk.links)
            cost += links[link].cost;
        for (int const link : walk.served_links)
            cost += links[link].service.value_or(links[link].cost) - links[link].cost;
    }
    return cost;
}

std::string figure_name(Figure const& figure)
{
    if (!figure.name.empty())
        return figure.name;
    return figure.kind == Figure::Kind::cost ? "cost" : "load";
}

std::optional<std::string> misreport_of_whole(Inspection const& in, Solution const& solution, Figure const& figure)
{
    bool const is_cost = figure.kind == Figure::Kind::cost;
    auto const actual = is_cost ? solution.cost : load_of(solution.walks);
    if (figure_fits(in, figure, actual, terms_in(solution.walks) + std::ssize(in.instance.penalties)))
        return std::nullopt;
    return fmt::format("the stated {} is {}, but the solution {} {}", figure_name(figure), exact_text(figure.value),
                       is_cost ? "costs" : "serves", exact_text(actual));
}

/// Programs differ on whether the cost of a route includes the cost per route, so both are right.
std::optional<std::string> misreport_of_walk(Inspection const& in, Solution const& solution, int index,
                                             Figure const& figure)
{
    auto const rest = std::span(solution.walks).subspan(index);
    auto const walks = rest.first(std::clamp<std::ptrdiff_t>(figure.walks, 1, std::ssize(rest)));
    bool const is_cost = figure.kind == Figure::Kind::cost;
    auto const actual = is_cost ? cost_of_steps(in, walks) : load_of(walks);
    if (figure_fits(in, figure, actual, terms_in(walks)) ||
        (is_cost && figure_fits(in, figure, actual + in.instance.route_cost * walks.size(), terms_in(walks))))
        return std::nullopt;
    return fmt::format("the stated {} of {}{} is {}, but it {} {}", figure_name(figure), in.walk(index),
                       walks.size() > 1 ? " with the rest of its list" : "", exact_text(figure.value),
                       is_cost ? "costs" : "serves", exact_text(actual));
}

} // namespace

std::optional<std::string> misreport(Inspection const& inspection, Solution const& solution)
{
    auto const& proposal = inspection.proposal;
    auto totals = proposal.figures;
    if (proposal.cost)
        totals.insert(totals.begin(), {.value = *proposal.cost, .rounding = proposal.rounding});
    for (auto const& figure : totals)
        if (auto fault = misreport_of_whole(inspection, solution, figure))
            return fault;
    for (int index = 0; index < std::ssize(proposal.walks); ++index) {
        auto figures = proposal.walks[index].figures;
        if (auto const& load = proposal.walks[index].load)
            figures.push_back({Figure::Kind::load, *load});
        for (auto const& figure : figures)
            if (auto fault = misreport_of_walk(inspection, solution, index, figure))
                return fault;
    }
    return std::nullopt;
}

} // namespace routecert
