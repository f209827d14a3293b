#include "tools/report/family.hpp"

#include "algorithms/tasks.hpp"
#include "base/lists.hpp"
#include "base/wording.hpp"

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

Nodes vertex_nodes(std::vector<int> const& vertices)
{
    return {mapped(vertices, [](int vertex) { return std::to_string(vertex); })};
}

Nodes bound_nodes(Instance const& instance)
{
    if (instance.problem == Problem::prize_collecting || instance.problem == Problem::cycle_cover)
        return vertex_nodes(routecert::indices(instance.n));
    auto const name = [](Task const& task) {
        return task.link == none ? std::to_string(task.from)
                                 : fmt::format("{}{}{}", task.from, task.two_way ? "↔" : "→", task.to);
    };
    return {mapped(tasks_of(instance), name), std::ranges::any_of(instance.links, &Link::is_task)};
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
    return kept ? vertex_nodes(indices(*kept)) : cycle_nodes(instance);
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
