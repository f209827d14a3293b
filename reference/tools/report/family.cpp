#include "tools/report/family.hpp"

#include "base/lists.hpp"
#include "model/customers.hpp"
#include "tools/report/numbers.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <climits>

namespace routecert::report {

std::vector<int> indices(JsonValue list)
{
    return mapped(list, [](JsonValue entry) { return entry.integer(0, INT_MAX); });
}

std::string Nodes::count(std::size_t size) const
{
    return are_tasks ? counted(size, "task") : counted(size, "vertex", "vertices");
}

std::string Nodes::list(std::vector<int> const& members) const
{
    constexpr std::size_t most = 6;
    std::string text;
    for (std::size_t i = 0; i < std::min(members.size(), most); ++i)
        text += (i == 0 ? "" : ", ") + names.at(members[i]);
    return '{' + text + (members.size() > most ? ", …}" : "}");
}

Nodes bound_nodes(Instance const& instance)
{
    Nodes nodes;
    std::vector<bool> is_node(instance.n,
                              instance.problem != Problem::steiner_cycle && instance.problem != Problem::rural_postman);
    for (int const terminal : instance.terminals)
        is_node[terminal] = true;
    if (instance.has_fleet()) {
        nodes.names.push_back(std::to_string(instance.depot));
        is_node[instance.depot] = false;
        for (int const vertex : optional_vertices(instance))
            is_node[vertex] = false;
    }
    for (int vertex = 0; vertex < instance.n; ++vertex)
        if (is_node[vertex])
            nodes.names.push_back(std::to_string(vertex));
    for (auto const& link : instance.links) {
        if (!link.is_task())
            continue;
        nodes.names.push_back(fmt::format("{}{}{}", link.from, link.two_way ? "↔" : "→", link.to));
        nodes.are_tasks = true;
    }
    return nodes;
}

Nodes cycle_nodes(Instance const& instance)
{
    auto nodes = bound_nodes(instance);
    if (instance.ends)
        nodes.names.emplace_back("ends");
    return nodes;
}

Nodes derivation_nodes(Instance const& instance, JsonValue derivation)
{
    auto const kept = derivation.find("kept");
    if (!kept)
        return cycle_nodes(instance);
    Nodes nodes;
    for (int const vertex : indices(*kept))
        nodes.names.push_back(std::to_string(vertex));
    return nodes;
}

Family::Family(JsonValue list, std::size_t nodes) : innermost(nodes, no_set)
{
    for (auto const object : list) {
        WeightedSet set{indices(object["members"]), object["y"].number()};
        std::ranges::sort(set.members);
        if (auto const routes = object.find("routes"))
            set.routes = routes->number();
        total += set.worth();
        if (set.y > 0)
            positive.push_back(static_cast<int>(sets.size()));
        sets.push_back(std::move(set));
    }
    std::ranges::stable_sort(positive, std::greater(), [&](int index) { return sets[index].members.size(); });
    for (int const index : positive) {
        auto& set = sets[index];
        int const around = innermost.at(set.members.front());
        set.crosses = std::ranges::any_of(set.members, [&](int node) { return innermost.at(node) != around; });
        if (set.crosses)
            continue;
        set.parent = around;
        set.depth = around == no_set ? 0 : sets[around].depth + 1;
        for (int const node : set.members)
            innermost[node] = index;
    }
}

Rational Family::arc_cost(int tail, int head) const
{
    auto const depth = [&](int set) { return set == no_set ? -1 : sets[set].depth; };
    Rational cost;
    for (int first = innermost.at(tail), second = innermost.at(head); first != second;) {
        int& deeper = depth(first) > depth(second) ? first : second;
        cost += sets[deeper].y;
        deeper = sets[deeper].parent;
    }
    return cost;
}

} // namespace routecert::report
