#include "algorithms/capacitated/fleet.hpp"
#include "base/stopping.hpp"
#include "exact/arithmetic.hpp"
#include "formats/certificates/certificate.hpp"
#include "improve/bounds/route/route_bound.hpp"
#include "improve/bounds/route/route_flow.hpp"
#include "support/arbitrary.hpp"
#include "support/catch.hpp"
#include "tools/brute_force/brute_force.hpp"
#include "tools/verdict/checked_verdict.hpp"

#include <cmath>
#include <map>
#include <numeric>

using namespace routecert;
using namespace routecert::test;

namespace {

Instance cvrp_for_route_dual()
{
    auto instance = *between(0, 1) == 0 ? *any_instance(Problem::cvrp, 7) : *without_revisits(Problem::cvrp, 7);
    RC_PRE(within_brute_force(instance) && tasks_of(instance).size() > 1);
    return instance;
}

/// A search that is told to stop at its `patience`-th question, and for which no value is enough.
RouteBound searched_route_bound(Instance const& instance, int patience)
{
    Options const options;
    Ledger ledger;
    Run const run(instance, options, ledger);
    run.tasks(); // as in the solver, the distances are there before the search, and their checkpoints are past
    StopRequest request([&] { return patience-- <= 0; });
    StopScope const scope(&request);
    return route_bound(run, Rational::parse("1e100")).value();
}

/// Has the checker verify the dual beside the plain one, and returns whether it proves more. Then its value is exact.
bool checked_beside_plain_dual(Instance const& instance, Solution const& solution, RouteBound const& bound)
{
    Ledger ledger;
    Options const options;
    Run const run(instance, options, ledger);
    Result result{solution, fleet_bound(split_tour(run).rounding.value(), run)};
    bool const is_better = bound.value > result.bound.value;
    result.bound.route_dual = bound.dual;
    result.bound.value = std::max(result.bound.value, bound.value);
    checked_verdict({.solution = result.solution,
                     .lower_bound = result.bound.value,
                     .certificate = write_certificate(instance, result, Detail::summary)});
    return is_better;
}

using FactorTable = std::vector<std::vector<double>>; ///< g by tail and head; 0 where there is no arc

struct ListedPath {
    std::vector<int> nodes; ///< from the depot on
    double product;

    int last() const { return nodes.back(); }
    int last_but_one() const { return nodes[nodes.size() - 2]; }
};

/// By weight, each path that the recurrence of route_flow.hpp counts.
std::vector<std::vector<ListedPath>> listed_paths(RouteModel const& model, FactorTable const& g)
{
    std::vector<std::vector<ListedPath>> paths(model.most_weight + 1);
    auto const extend = [&](ListedPath path, int weight, int to) {
        path.product *= g[path.last()][to];
        path.nodes.push_back(to);
        if (path.product > 0 && weight + model.weights[to] <= model.most_weight)
            paths[weight + model.weights[to]].push_back(path);
    };
    for (int to = 1; to < model.nodes; ++to)
        extend({{0}, 1}, 0, to);
    for (int weight = 1; weight <= model.most_weight; ++weight) {
        FactorTable arriving(model.nodes, std::vector<double>(model.nodes));
        for (auto const& path : paths[weight])
            arriving[path.last()][path.last_but_one()] += path.product;
        for (auto const& path : paths[weight])
            for (int to = 1; to < model.nodes; ++to)
                if (auto const& terms = arriving[path.last()];
                    to != path.last_but_one() || terms[to] < std::ranges::max(terms))
                    extend(path, weight, to);
    }
    return paths;
}

} // namespace

TEST_CASE("the flow of the soft table is the plain sum over its routes")
{
    CHECK(holds_up_to(9, [](int customers, Random& random) {
        RouteModel model{.nodes = customers + 1, .weights = {0}, .most_weight = random.between(3, 5)};
        std::vector<VertexSet> neighbours(model.nodes);
        for (int customer = 1; customer <= customers; ++customer) {
            model.weights.push_back(random.between(1, 3));
            for (int other = 1; other < customer; ++other)
                if (random.one_in(2)) {
                    neighbours[customer].push_back(other);
                    neighbours[other].push_back(customer);
                }
        }
        RouteFlow table(model, neighbours);
        double const temperature = random.between(5, 50);
        FactorTable g(model.nodes, std::vector<double>(model.nodes));
        std::vector<double> costs;
        for (auto const [from, to] : table.arcs()) {
            costs.push_back(random.between(-1'000'000, 3'000'000) / 1e5);
            g[from][to] = from == to ? 0 : std::exp(-costs.back() / temperature);
        }
        auto const spread = table.spread(costs, temperature);

        double routes = 0, carried = 0;
        std::map<std::pair<int, int>, double> on_arc;
        for (int weight = 0; auto const& paths : listed_paths(model, g)) {
            for (auto const& [nodes, product] : paths) {
                double const flow = product * g[nodes.back()][0] * std::exp(spread.shift * weight / temperature);
                routes += flow;
                carried += weight * flow;
                for (std::size_t step = 0; step < nodes.size(); ++step)
                    on_arc[{nodes[step], nodes[(step + 1) % nodes.size()]}] += flow;
            }
            ++weight;
        }
        auto const is_near = [](double found, double plain) { return std::abs(found - plain) <= 1e-4 * plain + 1e-6; };
        RC_ASSERT(is_near(carried, std::reduce(model.weights.begin(), model.weights.end())));
        RC_ASSERT(is_near(spread.routes, routes));
        for (int arc = 0; auto const [from, to] : table.arcs())
            RC_ASSERT(is_near(spread.flows[arc++], on_arc[std::pair(from, to)]));
    }));
}

TEST_CASE("the route dual passes the checker and is at most the optimum, whenever its search is stopped")
{
    int const patience = GENERATE(0, 5, 1'000'000);
    int better = 0;
    CHECK(holds([&] {
        auto instance = cvrp_for_route_dual();
        auto best = brute_force(instance);
        RC_PRE(best.has_value());
        if (*between(0, 1) == 0) {
            instance.vehicles = std::max(1, static_cast<int>(best->walks.size()) - *between(0, 1));
            best = brute_force(instance);
            RC_PRE(best.has_value());
        }
        auto const bound = searched_route_bound(instance, patience);
        RC_ASSERT(bound.value <= best->cost);
        better += checked_beside_plain_dual(instance, *best, bound) ? 1 : 0;
    }));
    CHECK((better > 0 || patience < 100));
}

TEST_CASE("with too few vehicles the route dual's search ends, and its dual holds for a larger fleet")
{
    int priced = 0;
    CHECK(holds([&] {
        auto instance = cvrp_for_route_dual();
        auto const best = brute_force(instance);
        RC_PRE(best.has_value());
        instance.vehicles = 1;
        auto bound = searched_route_bound(instance, 1'000'000);
        priced += bound.dual.vehicle_price > 0 && sum(instance.demands) > instance.capacity ? 1 : 0;

        instance.vehicles = instance.n;
        bound.value -= (instance.n - 1) * bound.dual.vehicle_price;
        RC_ASSERT(bound.value <= best->cost);
        checked_beside_plain_dual(instance, *best, bound);
    }));
    CHECK(priced > 0);
}
