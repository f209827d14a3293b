/// The one place where instances are validated.
#include "routecert/instance.hpp"

#include "base/integer_text.hpp"
#include "base/limits.hpp"
#include "base/lookup.hpp"
#include "base/wording.hpp"
#include "exact/exact_text.hpp"
#include "model/fields.hpp"
#include "options/names.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace routecert {

namespace {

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
                                             exact_text(costs.at(from, to))));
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
        fail("has the negative cost " + exact_text(link.cost));
    for (auto const& field : link_fields()) {
        if (!field.is_set(link))
            continue;
        if (!field.taken_by.has(instance.problem))
            fail(fmt::format(R"(has "{}", which only {} allows)", field.key, field.taken_by.in_words()));
        if (field.kind == FieldKind::amount)
            if (auto const amount = std::get<Rational>(field.get(link)); amount < 0)
                fail(fmt::format("has the negative {} {}", field.noun, exact_text(amount)));
    }
    if (link.service && *link.service < link.cost)
        fail(fmt::format("has the service cost {}, less than its cost {}", exact_text(*link.service),
                         exact_text(link.cost)));
}

void validate_vertex(Instance const& instance, std::string_view role, int vertex)
{
    if (vertex < 0 || vertex >= instance.n)
        throw InputError(fmt::format("the {} {} is not one of the vertices {} to {}", role,
                                     instance.numbering.name(vertex), instance.numbering.name(0),
                                     instance.numbering.name(instance.n - 1)));
}

void require_entry_per_vertex(Instance const& instance, std::string_view name, std::size_t entries)
{
    if (entries != std::size_t(instance.n))
        throw InputError(fmt::format("{} has {} entries, but n is {}", name, entries, instance.n));
}

void validate_per_vertex(Instance const& instance, std::string_view name, std::vector<Rational> const& values)
{
    require_entry_per_vertex(instance, name, values.size());
    for (int vertex = 0; vertex < instance.n; ++vertex)
        if (values[vertex] < 0)
            throw InputError(fmt::format("{} has the negative entry {} for vertex {}", name, exact_text(values[vertex]),
                                         instance.numbering.name(vertex)));
}

void validate_distinct_vertices(Instance const& instance, std::string_view role, std::vector<int> const& vertices)
{
    std::vector<bool> seen(instance.n);
    for (int const vertex : vertices) {
        validate_vertex(instance, role, vertex);
        if (seen[vertex])
            throw InputError(fmt::format("the {} {} is listed twice", role, instance.numbering.name(vertex)));
        seen[vertex] = true;
    }
}

void validate_ends(Instance const& instance, Ends const& ends)
{
    if (ends.from)
        validate_vertex(instance, "start", *ends.from);
    if (ends.to)
        validate_vertex(instance, "end", *ends.to);
    if (!instance.revisits && instance.n > 1 && ends.from && ends.from == ends.to)
        throw InputError("without revisits, an open walk cannot end where it begins; for a round trip, give no ends");
}

void validate_field(Instance const& instance, Field const& field)
{
    if (!field.taken_by.has(instance.problem))
        throw InputError(fmt::format("{} takes no {}", problem_name(instance.problem), field.name));
    auto const value = field.get(instance);
    switch (field.kind) {
    case FieldKind::flag:
        return;
    case FieldKind::ends:
        return validate_ends(instance, std::get<Ends>(value));
    case FieldKind::vertex:
        return validate_vertex(instance, field.noun, std::get<int>(value));
    case FieldKind::vertices:
        return validate_distinct_vertices(instance, field.noun, std::get<std::vector<int>>(value));
    case FieldKind::amounts:
        return validate_per_vertex(instance, field.key, std::get<std::vector<Rational>>(value));
    case FieldKind::count:
        if (int const count = std::get<int>(value); count < 1)
            throw InputError(fmt::format("{} is {}, but must be at least 1", field.subject(), count));
        return;
    case FieldKind::amount:
        if (auto const& amount = std::get<Rational>(value); amount < 0)
            throw InputError(field.subject() + " is negative: " + exact_text(amount));
        return;
    case FieldKind::positive_amount:
        if (auto const& amount = std::get<Rational>(value); amount <= 0)
            throw InputError(field.subject() + " is " + exact_text(amount) + ", but must be positive");
    }
}

void validate_depot(Instance const& instance)
{
    if (std::ranges::count(instance.must_serve, instance.depot) > 0)
        throw InputError("must_serve lists the depot " + instance.numbering.name(instance.depot));
    if (!instance.demands.empty() && instance.demands[instance.depot] != 0)
        throw InputError(fmt::format("the depot {} has the demand {}, but must have none",
                                     instance.numbering.name(instance.depot),
                                     exact_text(instance.demands[instance.depot])));
}

} // namespace

std::string_view problem_name(Problem problem)
{
    return problem_names.at(static_cast<std::size_t>(problem));
}

Problem parse_problem(std::string_view name)
{
    return static_cast<Problem>(place_of(name, problem_names, "unknown problem"));
}

std::string Numbering::name(int vertex) const
{
    if (vertex < 0 || vertex >= std::ssize(labels))
        return std::to_string(std::int64_t(vertex) + first);
    auto const label = printable(labels[vertex]);
    return label.find(' ') == std::string::npos ? label : '"' + label + '"'; // so that a list of names stays clear
}

std::optional<int> Numbering::vertex(std::string_view text, int n) const
{
    std::int64_t index = std::find(labels.begin(), labels.end(), text) - labels.begin();
    if (labels.empty()) {
        auto const number = parse_integer<int>(text);
        index = number ? std::int64_t(*number) - first : n;
    }
    return 0 <= index && index < n ? std::optional(static_cast<int>(index)) : std::nullopt;
}

void validate(Instance const& instance)
{
    if (instance.n < 1 || instance.n > limits::vertices)
        throw InputError(fmt::format("n is {}, but must be from 1 to {}", instance.n, limits::vertices));
    if (!instance.coordinates.empty())
        require_entry_per_vertex(instance, "coordinates", instance.coordinates.size());
    if (!instance.numbering.labels.empty())
        require_entry_per_vertex(instance, "labels", instance.numbering.labels.size());
    if (instance.costs)
        validate_matrix(instance);
    for (auto const& link : instance.links)
        validate_link(instance, link);
    for (auto const& field : instance_fields())
        if (has_field(instance, field))
            validate_field(instance, field);
    validate_depot(instance);
    if (!instance.revisits && instance.n > limits::matrix_vertices)
        throw InputError(
            fmt::format("n is {}, but without revisits the limit is {}", instance.n, limits::matrix_vertices));
}

} // namespace routecert
