/// The one place where instances are validated.
#include "routecert/instance.hpp"

#include "exact/limits.hpp"
#include "exact/wording.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace routecert {

namespace {

constexpr std::array<std::string_view, 1> problem_names = {"atsp"};

void validate_matrix(Instance const& instance)
{
    auto const& costs = *instance.costs;
    if (!instance.links.empty())
        throw InputError("the graph is given twice, as costs and as links");
    if (costs.size() != instance.n)
        throw InputError(fmt::format("costs has {} rows, but n is {}", costs.size(), instance.n));
    for (int from = 0; from < instance.n; ++from)
        for (int to = 0; to < instance.n; ++to)
            if (costs.at(from, to) < 0)
                throw InputError(fmt::format("the arc from {} to {} has the negative cost {}",
                                             instance.numbering.name(from), instance.numbering.name(to),
                                             costs.at(from, to).str()));
}

void validate_link(Instance const& instance, Link const& link)
{
    auto const fail = [&](std::string const& cause) {
        throw InputError(fmt::format("the link from {} to {} {}", instance.numbering.name(link.from),
                                     instance.numbering.name(link.to), cause));
    };
    if (std::min(link.from, link.to) < 0 || std::max(link.from, link.to) >= instance.n)
        fail(fmt::format("has an end outside the {} vertices", instance.n));
    if (link.cost < 0)
        fail("has the negative cost " + link.cost.str());
}

} // namespace

std::string_view problem_name(Problem problem)
{
    return problem_names.at(static_cast<std::size_t>(problem));
}

Problem parse_problem(std::string_view name)
{
    auto const* const found = std::find(problem_names.begin(), problem_names.end(), name);
    if (found == problem_names.end())
        throw InputError("unknown problem " + quoted_text(name) + suggestion(name, problem_names));
    return static_cast<Problem>(found - problem_names.begin());
}

void validate(Instance const& instance)
{
    if (instance.n < 1 || instance.n > limits::vertices)
        throw InputError(fmt::format("n is {}, but must be from 1 to {}", instance.n, limits::vertices));
    if (instance.costs)
        validate_matrix(instance);
    for (auto const& link : instance.links)
        validate_link(instance, link);
}

} // namespace routecert
