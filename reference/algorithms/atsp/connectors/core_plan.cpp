#include "algorithms/atsp/connectors/core_plan.hpp"

#include "graph/circulation.hpp"
#include "graph/dijkstra.hpp"

namespace routecert {

namespace {

/// The circulation problem of one core. Its vertex i is the i-th of the core, and the relay comes after them.
class CorePlanner {
public:
    CorePlanner(VertebratePair const& pair, SplitCirculation const& z, VertexSet const& part, VertexSet const& core)
        : pair_(pair), core_(core), inside_(induced(pair.graph, core)), relay_(static_cast<Vertex>(core.size()))
    {
        find_ports(z, part);
    }

    Subgraph const& inside() const { return inside_; }

    /// Nothing if the core has no plan of this type.
    std::optional<CorePlan> cheapest(SplitCirculation::Level type) const;

private:
    static constexpr auto lower = SplitCirculation::lower;
    static constexpr auto upper = SplitCirculation::upper;

    /// An arc of z into or out of the core. It keeps its amount and its level.
    struct Port {
        Arc arc;
        bool enters;
        Vertex vertex;
        int level;
        Rational amount;
        Rational price; ///< of each unit that uses the relay in place of `vertex`
    };

    void find_ports(SplitCirculation const& z, VertexSet const& part);
    std::vector<FlowArc> network(SplitCirculation::Level type) const;

    // Each copy is an arc from one node to another, which bounds what passes it. Each port has a node too.
    static int into(Vertex vertex, int level) { return 2 * SplitCirculation::copy(vertex, level); }
    static int out_of(Vertex vertex, int level) { return into(vertex, level) + 1; }
    int outside() const { return into(relay_ + 1, lower); }
    int node_of_port(std::size_t port) const { return outside() + 1 + static_cast<int>(port); }

    VertebratePair const& pair_;
    VertexSet const& core_;
    Subgraph inside_;
    Vertex relay_;
    std::vector<Port> ports_;
};

void CorePlanner::find_ports(SplitCirculation const& z, VertexSet const& part)
{
    auto const [forward, originals] = induced(pair_.graph, part);
    auto const costs = translate(originals, pair_.costs);
    Vertex const centre = position(part, core_.front()); // any vertex of the core would do
    auto const to_centre = dijkstra(TurnedDigraph{forward}, std::span(costs), centre).distance;
    auto const from_centre = dijkstra(forward, std::span(costs), centre).distance;

    auto const is_outside = [&](Vertex copy) { return !contains(core_, SplitCirculation::vertex_of(copy)); };
    for (Vertex vertex = 0; vertex < relay_; ++vertex)
        for (int const level : {lower, upper}) {
            auto const copy = SplitCirculation::copy(core_[vertex], level);
            int const in_part = position(part, core_[vertex]);
            for (Arc const arc : z.graph().in(copy))
                if (is_outside(z.graph().tail(arc)))
                    ports_.push_back({arc, true, vertex, level, z.amount(arc), to_centre[in_part]});
            for (Arc const arc : z.graph().out(copy))
                if (is_outside(z.graph().head(arc)))
                    ports_.push_back({arc, false, vertex, level, z.amount(arc), from_centre[in_part]});
        }
}

/// The arcs that make up a plan come first: the lower and upper copy of each arc inside, then each port's share.
std::vector<FlowArc> CorePlanner::network(SplitCirculation::Level type) const
{
    Rational const half(1, 2);
    std::vector<FlowArc> arcs;
    for (int const level : {lower, upper})
        for (Arc arc = 0; arc < inside_.graph.arc_count(); ++arc) {
            Arc const original = inside_.original[arc];
            arcs.push_back({out_of(inside_.graph.tail(arc), level), into(inside_.graph.head(arc), level), 0,
                            pair_.x[original], pair_.costs[original]});
        }

    auto const link = [&](std::size_t i, Vertex vertex, Rational const& room, Rational const& price) {
        auto const& port = ports_[i];
        arcs.push_back(port.enters ? FlowArc{node_of_port(i), into(vertex, port.level), 0, room, price}
                                   : FlowArc{out_of(vertex, port.level), node_of_port(i), 0, room, price});
    };
    for (std::size_t i = 0; i < ports_.size(); ++i) {
        auto const& port = ports_[i];
        // The upper type bars the lower entries from the relay, and the lower type the upper exits.
        bool const is_barred = port.level != type && port.enters == (type == upper);
        link(i, relay_, is_barred ? 0 : port.amount, port.price);
    }
    // What a port does not share with the relay stays at its vertex.
    for (std::size_t i = 0; i < ports_.size(); ++i) {
        auto const& port = ports_[i];
        link(i, port.vertex, port.amount, 0);
        arcs.push_back(port.enters ? FlowArc{outside(), node_of_port(i), port.amount, port.amount, 0}
                                   : FlowArc{node_of_port(i), outside(), port.amount, port.amount, 0});
    }

    // The switches, the caps, and the half unit through the relay.
    for (Vertex vertex = 0; vertex <= relay_; ++vertex)
        arcs.push_back({out_of(vertex, upper), into(vertex, lower), 0, half, 0});
    for (Vertex vertex = 0; vertex < relay_; ++vertex) {
        arcs.push_back({into(vertex, upper), out_of(vertex, upper), 0, half, 0});
        arcs.push_back({into(vertex, lower), out_of(vertex, lower), 0, pair_.inflow(core_[vertex]), 0});
    }
    for (int const level : {lower, upper})
        arcs.push_back({into(relay_, level), out_of(relay_, level), level == type ? half : 0, half, 0});
    return arcs;
}

std::optional<CorePlan> CorePlanner::cheapest(SplitCirculation::Level type) const
{
    auto const arcs = network(type);
    auto const flow = cheapest_circulation(node_of_port(ports_.size()), arcs);
    if (!flow)
        return std::nullopt;

    CorePlan plan{.inside = {}, .bypass = {type}, .cost = 0};
    auto next = flow->begin();
    for (int const level : {lower, upper})
        for (Arc arc = 0; arc < inside_.graph.arc_count(); ++arc)
            plan.inside[level].push_back(*next++);
    for (auto const& port : ports_)
        if (auto const& share = *next++; share > 0)
            (port.enters ? plan.bypass.entering : plan.bypass.leaving).push_back({port.arc, share, port.price});
    for (std::size_t i = 0; i < arcs.size(); ++i)
        plan.cost += arcs[i].cost * (*flow)[i];
    return plan;
}

} // namespace

CorePlan plan_core(VertebratePair const& pair, SplitCirculation const& z, VertexSet const& part, VertexSet const& core,
                   Ledger& ledger)
{
    CorePlanner const planner(pair, z, part, core);
    auto best = planner.cheapest(SplitCirculation::upper);
    auto other = planner.cheapest(SplitCirculation::lower);
    if (!best || (other && other->cost < best->cost))
        std::swap(best, other);
    ledger.ensure(Lemma::plan_exists, best.has_value());
    auto plan = std::move(best).value();

    auto const budget = pair.fractional_cost(planner.inside().original);
    ledger.ensure_at_most(Lemma::plan_cost, plan.cost, budget);
    if (!other || other->cost > budget)
        ledger.reach(plan.bypass.level == SplitCirculation::upper ? Branch::upper_type_only : Branch::lower_type_only);
    if (other && other->cost > budget)
        ledger.reach(Branch::dear_type);

    // These cycles cost nothing, since the plan is a cheapest one.
    ledger.reach(Branch::lower_cycle, cancel_cycles(planner.inside().graph, plan.inside[SplitCirculation::lower]));
    return plan;
}

} // namespace routecert
