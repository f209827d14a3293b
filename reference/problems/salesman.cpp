#include "problems/salesman.hpp"

#include "graph/triangles.hpp"
#include "problems/network.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

std::string revisit_notice(Instance const& instance, CostGraph const& network, Detour const& detour)
{
    auto const name = [&](Vertex vertex) { return instance.numbering.name(vertex); };
    Arc const direct = network.find(detour.from, detour.to);
    return fmt::format("revisits are allowed, and the triangle inequality fails here: {0} -> {1} -> {2} costs {3}, but "
                       "{0} -> {2} {4}",
                       name(detour.from), name(detour.via), name(detour.to),
                       network.cost_along({detour.from, detour.via, detour.to}).str(),
                       direct == none ? "is absent" : "costs " + network.cost(direct).str());
}

} // namespace

Result solve_salesman(Instance const& instance, Connector const& connector, Ledger& ledger)
{
    auto const network = network_of(instance);
    require_mutual_reach(instance, network, indices(instance.n));
    auto const tour = solve_atsp(network, connector, ledger);
    auto const walk = shortcut(network, tour.walk);

    Result result{
        {{{walk}}, network.cost_along(walk)}, {tour.lp(), tour.form.bound}, {{connector, connector.factor()}}};
    if (auto const detour = cheaper_detour(network))
        result.notices.push_back(revisit_notice(instance, network, *detour));
    return result;
}

} // namespace routecert
