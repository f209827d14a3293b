#include "algorithms/atsp/connectors/split_circulation.hpp"

#include "algorithms/atsp/laminar/paths.hpp"
#include "graph/circulation.hpp"

#include <map>

namespace routecert {

SplitCirculation::SplitCirculation(VertebratePair const& pair, Partition const& parts,
                                   std::vector<Rational> const& witness, Ledger& ledger)
    : pair_(pair), witness_(witness), ledger_(ledger), graph_(2 * pair.graph.vertex_count())
{
    // Cycles of upper flow inside a part help nothing to leave it. The parts are disjoint, so all go in one pass.
    auto const& graph = pair.graph;
    auto const inside_part = [&](Arc arc) {
        int const part = parts.class_of[graph.tail(arc)];
        return part != none && part == parts.class_of[graph.head(arc)];
    };
    std::vector<Rational> upper_inside(graph.arc_count());
    for (Arc arc = 0; arc < graph.arc_count(); ++arc)
        upper_inside[arc] = inside_part(arc) ? pair.x[arc] - witness[arc] : 0;
    ledger.reach(Branch::cancelled_cycle, cancel_cycles(graph, upper_inside));

    z_.reserve(graph.arc_count() + graph.vertex_count());
    prices_.reserve(z_.capacity());
    for (Arc arc = 0; arc < graph.arc_count(); ++arc) {
        add_arc(copy(graph.tail(arc), lower), copy(graph.head(arc), lower), witness[arc], arc);
        add_arc(copy(graph.tail(arc), upper), copy(graph.head(arc), upper),
                inside_part(arc) ? upper_inside[arc] : pair.x[arc] - witness[arc], arc);
    }
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex)
        add_switch(vertex);
}

void SplitCirculation::add_arc(Copy tail, Copy head, Rational amount, Arc original, Rational price)
{
    if (amount <= 0)
        return;
    graph_.add_arc(tail, head);
    z_.push_back(std::move(amount));
    original_.push_back(original);
    prices_.push_back(std::move(price));
}

/// Balances the two copies of a vertex that is balanced as a whole.
void SplitCirculation::add_switch(Vertex vertex)
{
    auto const downward = throughput(copy(vertex, upper)) - total(z_, graph_.out(copy(vertex, upper)));
    add_arc(copy(vertex, upper), copy(vertex, lower), downward, none);
    add_arc(copy(vertex, lower), copy(vertex, upper), -downward, none);
}

/// The shares have been taken off their arcs already.
void SplitCirculation::add_helper(VertexSet const& part, Bypass const& bypass)
{
    Vertex const helper = vertex_of(graph_.add_vertex());
    graph_.add_vertex();
    for (auto const& [arc, share, price] : bypass.entering)
        add_arc(graph_.tail(arc), copy(helper, level_of(graph_.head(arc))), share, original_[arc],
                prices_[arc] + price);
    for (auto const& [arc, share, price] : bypass.leaving)
        add_arc(copy(helper, level_of(graph_.tail(arc))), graph_.head(arc), share, original_[arc],
                prices_[arc] + price);
    add_switch(helper);
    forced_.push_back(copy(helper, bypass.level));
    helpers_.push_back({helper, part});
}

Rational SplitCirculation::throughput(Copy of) const
{
    return total(z_, graph_.in(of));
}

bool SplitCirculation::force_vertex(VertexSet const& part)
{
    for (Vertex const vertex : part)
        if (2 * throughput(copy(vertex, upper)) >= 1) {
            ledger_.reach(Branch::forced_vertex);
            forced_.push_back(copy(vertex, upper));
            return true;
        }
    return false;
}

VertexSet SplitCirculation::core_of(VertexSet const& part) const
{
    auto const inside = induced(pair_.graph, part);
    Digraph residual(inside.graph.vertex_count());
    for (Arc arc = 0; arc < inside.graph.arc_count(); ++arc) {
        Arc const original = inside.original[arc];
        if (witness_[original] < pair_.x[original])
            residual.add_arc(inside.graph.tail(arc), inside.graph.head(arc));
        if (witness_[original] > 0)
            residual.add_arc(inside.graph.head(arc), inside.graph.tail(arc));
    }
    auto core = translate(first_source_component(residual), part);
    if (core != part)
        ledger_.reach(Branch::proper_core);
    return core;
}

void SplitCirculation::reroute(VertexSet const& part, VertexSet const& core)
{
    ledger_.reach(Branch::reroute);
    auto const in_core = [&](Copy of) { return contains(core, vertex_of(of)); };
    std::array<std::vector<Arc>, 2> entering;
    for (Vertex const vertex : core)
        for (int const level : {lower, upper})
            for (Arc const arc : graph_.in(copy(vertex, level)))
                if (!in_core(graph_.tail(arc)))
                    entering[level].push_back(arc);
    Level const level = 2 * total(z_, entering[lower]) >= 1 ? lower : upper; // q
    Rational missing(1, 2);
    ledger_.ensure_at_most(Lemma::core_inflow, missing, total(z_, entering[level]));

    std::map<Arc, Rational> first_arcs;
    std::map<Arc, Rational> last_arcs;
    for (Arc const first : entering[level])
        while (missing > 0 && z_[first] > 0) {
            Path path = {first};
            Rational taken = std::min(missing, z_[first]);
            while (in_core(graph_.head(path.back()))) {
                auto const& onward = graph_.out(graph_.head(path.back()));
                auto const next = std::find_if(onward.begin(), onward.end(), [&](Arc arc) { return z_[arc] > 0; });
                ledger_.ensure(Lemma::core_paths, next != onward.end() && path.size() <= 2 * core.size());
                path.push_back(*next);
                taken = std::min(taken, z_[*next]);
            }
            for (Arc const arc : path)
                z_[arc] -= taken;
            first_arcs[first] += taken;
            last_arcs[path.back()] += taken;
            missing -= taken;
        }

    Bypass bypass{level};
    for (auto const& [arc, share] : first_arcs)
        bypass.entering.push_back({arc, share});
    for (auto const& [arc, share] : last_arcs)
        bypass.leaving.push_back({arc, share});
    add_helper(part, bypass);
}

void SplitCirculation::replace(VertexSet const& part, VertexSet const& core, CoreFlow const& inside,
                               Bypass const& bypass)
{
    for (Vertex const vertex : core)
        for (int const level : {lower, upper})
            for (Arc const arc : graph_.out(copy(vertex, level)))
                if (contains(core, vertex_of(graph_.head(arc))))
                    z_[arc] = 0;
    auto const originals = induced(pair_.graph, core).original;
    for (std::size_t i = 0; i < originals.size(); ++i)
        for (int const level : {lower, upper})
            add_arc(copy(pair_.graph.tail(originals[i]), level), copy(pair_.graph.head(originals[i]), level),
                    inside[level][i], originals[i]);

    for (auto const* shares : {&bypass.entering, &bypass.leaving})
        for (auto const& share : *shares) {
            z_[share.arc] -= share.amount;
            if (vertex_of(std::max(graph_.tail(share.arc), graph_.head(share.arc))) >= pair_.graph.vertex_count())
                ledger_.reach(Branch::arc_between_relays);
        }
    for (Vertex const vertex : core)
        add_switch(vertex);
    add_helper(part, bypass);
}

bool SplitCirculation::lower_arcs_acyclic() const
{
    auto const is_lower = [&](Arc arc) {
        return level_of(graph_.tail(arc)) == lower && level_of(graph_.head(arc)) == lower;
    };
    return is_acyclic(graph_, mapped(indices(z_.size()), [&](Arc arc) { return is_lower(arc) ? z_[arc] : 0; }));
}

Rational SplitCirculation::priced_cost(Arc arc) const
{
    return original_[arc] == none ? 0 : pair_.costs[original_[arc]] + prices_[arc];
}

std::vector<Rational> SplitCirculation::integral_flow() const
{
    // Copy c becomes an arc from 2c to 2c + 1, which bounds what passes through it.
    int const copies = graph_.vertex_count();
    std::vector<FlowArc> arcs;
    arcs.reserve(graph_.arc_count() + copies);
    for (Arc arc = 0; arc < graph_.arc_count(); ++arc)
        arcs.push_back({2 * graph_.tail(arc) + 1, 2 * graph_.head(arc), 0, (2 * z_[arc]).ceil(), priced_cost(arc)});
    for (Copy of = 0; of < copies; ++of)
        arcs.push_back({2 * of, 2 * of + 1, 0, (2 * throughput(of)).ceil(), 0});
    for (Copy const of : forced_)
        arcs[graph_.arc_count() + of].lower = 1;
    auto flow = cheapest_circulation(2 * copies, arcs);
    ledger_.ensure(Lemma::rounding_exists, flow.has_value());
    return std::move(flow).value();
}

RoundedCover SplitCirculation::round_doubled() const
{
    ledger_.ensure(Lemma::split_acyclic, lower_arcs_acyclic());
    auto const flow = integral_flow();

    RoundedCover cover;
    std::vector<Vertex> entry(graph_.vertex_count() / 2); // where the arcs into and out of a helper really end
    std::vector<Vertex> exit(entry.size());
    for (Arc arc = 0; arc < graph_.arc_count(); ++arc)
        if (Arc const original = original_[arc]; original != none && flow[arc] > 0) {
            cover.arcs.insert(cover.arcs.end(), flow[arc].to_int64().value(), original);
            cover.paid += flow[arc] * priced_cost(arc);
            entry[vertex_of(graph_.head(arc))] = pair_.graph.head(original);
            exit[vertex_of(graph_.tail(arc))] = pair_.graph.tail(original);
        }
    for (auto const& helper : helpers_)
        append(cover.arcs, path_inside(pair_, helper.part, entry[helper.vertex], exit[helper.vertex]));
    return cover;
}

} // namespace routecert
