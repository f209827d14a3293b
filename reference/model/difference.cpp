#include "model/difference.hpp"

#include "exact/exact_text.hpp"
#include "model/fields.hpp"
#include "model/network.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace routecert {

namespace {

class Comparison {
public:
    Comparison(Instance const& first, Instance const& second) : first_(first), second_(second) {}

    std::optional<Difference> run()
    {
        compare("the problem", [](auto const& side) { return std::string(problem_name(side.problem)); });
        compare("the number of vertices", [](auto const& side) { return std::to_string(side.n); });
        if (found_)
            return found_;
        for (auto const& field : instance_fields())
            if (field.get(first_) != field.get(second_))
                compare_field(field);
        first_.costs || second_.costs ? compare_steps() : compare_links();
        return found_;
    }

private:
    std::string name(Vertex vertex) const { return "vertex " + first_.numbering.name(vertex); }

    void note(std::string subject, std::string in_first, std::string in_second)
    {
        if (!found_ && in_first != in_second)
            found_ = {std::move(subject), std::move(in_first), std::move(in_second)};
    }

    void compare(std::string const& subject, auto const& describe)
    {
        note(subject, describe(first_), describe(second_));
    }

    void compare_field(Field const& field)
    {
        auto const presence = [&](Instance const& side) {
            return std::string(field.is_set(side) ? field.with : field.without);
        };
        auto const end_name = [&](std::optional<int> end) { return end ? name(*end) : "free"; };
        switch (field.kind) {
        case FieldKind::flag:
            return compare(fmt::format("a {}", field.noun), presence);
        case FieldKind::ends:
            compare(field.subject(), presence);
            compare("the start", [&](auto const& side) { return end_name(side.ends.value_or(Ends()).from); });
            return compare("the end", [&](auto const& side) { return end_name(side.ends.value_or(Ends()).to); });
        case FieldKind::vertices:
            return compare_sets(field);
        case FieldKind::amounts:
            return compare_amounts(field);
        default:
            return compare(field.subject(), [&](auto const& side) { return number_text(field, field.get(side)); });
        }
    }

    std::string number_text(Field const& field, FieldValue const& value) const
    {
        if (auto const* const number = std::get_if<int>(&value))
            return field.kind == FieldKind::vertex ? name(*number) : std::to_string(*number);
        auto const* const amount = std::get_if<Rational>(&value);
        return amount != nullptr ? exact_text(*amount) : std::string(field.without);
    }

    void compare_amounts(Field const& field)
    {
        auto const amounts_of = [&](Instance const& side) {
            return field.is_set(side) ? std::get<std::vector<Rational>>(field.get(side))
                                      : std::vector<Rational>(side.n);
        };
        auto const first = amounts_of(first_);
        auto const second = amounts_of(second_);
        for (Vertex vertex = 0; vertex < first_.n && !found_; ++vertex)
            note(field.subject() + " of " + name(vertex), exact_text(first[vertex]), exact_text(second[vertex]));
    }

    void compare_sets(Field const& field)
    {
        auto const set_of = [&](Instance const& side) {
            return as_set(field.part_in_effect ? field.part_in_effect(side)
                                               : std::get<std::vector<int>>(field.get(side)));
        };
        std::vector<Vertex> odd;
        std::ranges::set_symmetric_difference(set_of(first_), set_of(second_), std::back_inserter(odd));
        if (!odd.empty())
            compare(name(odd.front()), [&](auto const& side) {
                return std::string(std::ranges::count(set_of(side), odd.front()) > 0 ? field.with : field.without);
            });
    }

    void compare_steps()
    {
        compare("the number of links to serve",
                [](auto const& side) { return std::to_string(std::ranges::count_if(side.links, &Link::is_task)); });
        auto const first = network_of(first_);
        auto const second = network_of(second_);
        auto const cost = [](CostGraph const& graph, Vertex tail, Vertex head) {
            Arc const arc = graph.find(tail, head);
            return arc == none ? std::nullopt : std::optional(graph.cost(arc));
        };
        auto const text = [](std::optional<Rational> const& value) { return value ? value->str() : "absent"; };
        for (Vertex tail = 0; tail < first_.n && !found_; ++tail)
            for (auto const* graph : {&first, &second})
                for (Arc const arc : graph->out(tail))
                    if (Vertex const head = graph->head(arc); cost(first, tail, head) != cost(second, tail, head))
                        note(fmt::format("the cost from {} to {}", name(tail), name(head)),
                             text(cost(first, tail, head)), text(cost(second, tail, head)));
    }

    std::string describe(Link const& link) const
    {
        return fmt::format("{} {} from {} to {} with cost {}", link.required ? "a required" : "an",
                           link.two_way ? "edge" : "arc", name(link.from), name(link.to), exact_text(link.cost)) +
               (link.demand > 0 ? fmt::format(", demand {} and service cost {}", exact_text(link.demand),
                                              exact_text(link.service.value_or(link.cost)))
                                : "");
    }

    void compare_links()
    {
        for (std::size_t index = 0; index < std::min(first_.links.size(), second_.links.size()); ++index)
            if (first_.links[index] != second_.links[index])
                compare(fmt::format("link {} (counted from 0)", index),
                        [&](auto const& side) { return describe(side.links[index]); });
        compare("the number of links", [](auto const& side) { return std::to_string(side.links.size()); });
    }

    Instance const& first_;
    Instance const& second_;
    std::optional<Difference> found_;
};

} // namespace

std::optional<Difference> first_difference(Instance const& first, Instance const& second)
{
    return Comparison(first, second).run();
}

} // namespace routecert
