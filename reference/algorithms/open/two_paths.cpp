#include "algorithms/open/two_paths.hpp"

#include "algorithms/atsp/laminar/paths.hpp"
#include "graph/circulation.hpp"

namespace routecert {

namespace {

/// G with r split again, and with each maximal set of positive weight as one arc of capacity 1.
class BottleneckFlow {
public:
    /// Sends two units from the source to the sink.
    BottleneckFlow(PathForm const& form, Ledger& ledger)
        : network_(form.r() + 2), source_(form.r()), sink_(form.r() + 1)
    {
        auto const& graph = form.laminar.instance.graph;
        auto const& family = form.laminar.instance.family;
        auto way_in = indices(graph.vertex_count());
        auto way_out = way_in;
        way_in[form.r()] = sink_;
        for (int set = 0; set < family.size(); ++set) {
            if (family.y(set) == 0 || family.y(family.parent(set)) > 0)
                continue;
            Vertex const in = network_.add_vertex();
            Vertex const out = network_.add_vertex();
            add(in, out, 1, none);
            for (Vertex const member : family.members(set)) {
                way_in[member] = in;
                way_out[member] = out;
            }
        }
        for (Arc arc = 0; arc < graph.arc_count(); ++arc)
            if (way_out[graph.tail(arc)] != way_out[graph.head(arc)])
                add(way_out[graph.tail(arc)], way_in[graph.head(arc)], 2, arc);
        arcs_.push_back({sink_, source_, 2, 2, 0});

        auto flow = cheapest_circulation(network_.vertex_count(), arcs_);
        ledger.ensure(Lemma::two_paths, flow.has_value());
        flow_ = std::move(flow).value();
    }

    /// Takes one unit out. Returns the arcs of G on its way, which has holes in the contracted sets.
    std::vector<Arc> take_unit()
    {
        std::vector<Arc> arcs;
        for (Vertex at = source_; at != sink_;) {
            Arc const arc = *std::ranges::find_if(network_.out(at), [&](Arc out) { return flow_[out] > 0; });
            flow_[arc] -= 1;
            if (original_[arc] != none)
                arcs.push_back(original_[arc]);
            at = network_.head(arc);
        }
        return arcs;
    }

private:
    void add(Vertex tail, Vertex head, int capacity, Arc original)
    {
        network_.add_arc(tail, head);
        arcs_.push_back({tail, head, 0, capacity, 1}); // any positive cost keeps cycles out of the flow
        original_.push_back(original);
    }

    Digraph network_;
    Vertex source_, sink_;
    std::vector<FlowArc> arcs_;
    std::vector<Arc> original_;
    std::vector<Rational> flow_;
};

Path joined_by_nice_paths(LaminarInstance const& instance, std::vector<Arc> const& arcs, Ledger& ledger)
{
    auto const& graph = instance.graph;
    Path path;
    for (Arc const arc : arcs) {
        if (!path.empty() && graph.head(path.back()) != graph.tail(arc))
            append(path, nice_path(instance, Region{}, graph.head(path.back()), graph.tail(arc), ledger));
        path.push_back(arc);
    }
    return path;
}

} // namespace

Rational covered_by(LaminarInstance const& instance, ArcMultiset const& arcs)
{
    return instance.family.value(instance.family.sets_meeting(vertices_of(instance.graph, arcs), none));
}

std::array<Path, 2> two_paths(PathForm const& form, Ledger& ledger)
{
    auto const& instance = form.laminar.instance;
    BottleneckFlow flow(form, ledger);
    std::array<Path, 2> paths;
    ArcMultiset both;
    for (auto& path : paths) {
        path = joined_by_nice_paths(instance, flow.take_unit(), ledger);
        append(both, path);
    }
    auto const covered = covered_by(instance, both);
    ledger.ensure_equal(Lemma::two_paths, covered_by(instance, paths[0]) + covered_by(instance, paths[1]), covered);
    ledger.ensure_equal(Lemma::two_paths_cost, instance.cost(both), covered);
    ledger.ensure_at_most(Lemma::two_paths_cost, 2 * form.gap, covered);
    return paths;
}

} // namespace routecert
