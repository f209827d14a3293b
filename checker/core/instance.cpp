#include "core/instance.hpp"
#include "base/limits.hpp"

namespace routecert::checker {
namespace {

Arc read_arc(int tail, int head, Json entry)
{
    auto cost = entry.number();
    require<malformed>(tail == head || cost >= 0, "cost-nonnegative", entry, " is ", cost, ", which is less than 0");
    return {head, std::move(cost)};
}

Graph read_matrix(Json costs, int n)
{
    require<malformed>(n <= limit::matrix_vertices, "limit-matrix", costs, " is for ", n,
                       " vertices, but a matrix has at most ", limit::matrix_vertices);
    std::vector<std::vector<Arc>> arcs;
    for (auto const row : costs.sized(n)) {
        int const tail = static_cast<int>(arcs.size());
        int head = 0;
        arcs.emplace_back().reserve(n);
        for (auto const entry : row.sized(n)) {
            if (!entry.is_null())
                arcs[tail].push_back(read_arc(tail, head, entry));
            ++head;
        }
    }
    return Graph(std::move(arcs));
}

Graph read_links(Json links, int n)
{
    require<malformed>(links.size() <= limit::links, "limit-links", links, " has more than ", limit::links, " entries");
    std::vector<std::vector<Arc>> arcs(n);
    for (auto const link : links) {
        int const from = link["from"].index(n);
        int const to = link["to"].index(n);
        auto const arc = read_arc(from, to, link["cost"]);
        arcs[from].push_back(arc);
        if (auto const two_way = link.find("two_way"); two_way && two_way->boolean())
            arcs[to].push_back({from, arc.cost});
    }
    return Graph(std::move(arcs));
}

} // namespace

Graph read_graph(Json instance)
{
    auto const count = instance["n"];
    require<malformed>(count.integer() >= 1 && count.integer() <= limit::vertices, "limit-vertices", count, " is ",
                       count.integer(), ", but must be from 1 to ", limit::vertices);
    int const n = count.index(limit::vertices + 1);
    bool const has_matrix = instance.find("costs").has_value();
    require<malformed>(has_matrix != instance.find("links").has_value(), "one-graph", instance,
                       R"( must have exactly one of "costs" and "links")");
    return has_matrix ? read_matrix(instance["costs"], n) : read_links(instance["links"], n);
}

} // namespace routecert::checker
