#include "algorithms/atsp/connectors/connector.hpp"

#include "algorithms/atsp/connectors/traub_vygen.hpp"
#include "algorithms/atsp/connectors/vygen.hpp"
#include "base/stopping.hpp"
#include "contracts/expects.hpp"
#include "graph/dijkstra.hpp"

#include <set>

namespace routecert {

namespace {

/// F: a cover without the closed walks that lie inside one component of H.
std::vector<Path> useful_part(VertebratePair const& pair, ConnectorRules const& rules, ArcMultiset const& cover,
                              DisjointSets components)
{
    auto const connects = [&](Arc arc) {
        return components.find(pair.graph.tail(arc)) != components.find(pair.graph.head(arc));
    };
    std::vector<Path> useful;
    for (auto const& component : euler_tours(pair.graph, cover)) {
        bool const anchored = pair.meets_backbone(component);
        for (auto const& walk : anchored ? std::vector<Path>{component} : rules.split(component))
            if (std::ranges::any_of(walk, connects))
                useful.push_back(walk);
    }
    return useful;
}

std::vector<Path> avoiding_backbone(VertebratePair const& pair, std::vector<Path> walks)
{
    std::erase_if(walks, [&](Path const& walk) { return pair.meets_backbone(walk); });
    return walks;
}

/// Z, the component with the highest index.
struct LastComponent {
    VertexSet vertices;
    int index = none;
};

LastComponent last_component(Start const& start, DisjointSets& components)
{
    LastComponent last;
    for (auto& vertices : components.partition().classes) {
        int index = start.size();
        for (Vertex const vertex : vertices)
            index = std::min(index, start.index(vertex));
        if (index > last.index)
            last = {std::move(vertices), index};
    }
    return last;
}

/// A local circuit with an arc in δ(component) that costs at most `limit`.
std::optional<Path> cheap_circuit(VertebratePair const& pair, std::span<Rational const> costs,
                                  VertexSet const& component, Rational const& limit)
{
    auto const& graph = pair.graph;
    auto const is_local = [&](Arc arc) { return pair.is_local(arc); };
    for (Vertex const tail : component)
        for (Arc const arc : graph.out(tail)) {
            if (!is_local(arc) || contains(component, graph.head(arc)))
                continue;
            checkpoint();
            auto const rest = limit - costs[arc];
            auto const tree = dijkstra(graph, costs, graph.head(arc), is_local,
                                       [&](Vertex at, Rational const& cost) { return at == tail || cost > rest; });
            if (tree.settled[tail] && tree.distance[tail] <= rest) {
                auto circuit = tree.path_to(graph, tail);
                circuit.push_back(arc);
                return circuit;
            }
        }
    return std::nullopt;
}

/// The rounds between two restarts. The proof of the cost lets each index pay once for walks of a cover, and once for a
/// cheap circuit.
class ConnectorStage {
public:
    ConnectorStage(VertebratePair const& pair, ConnectorRules const& rules, Ledger& ledger)
        : pair_(pair), rules_(rules), ledger_(ledger), start_(rules.empty_start())
    {
    }

    /// Begins anew, if the round's cover shows a better start.
    bool restart(ConnectorRound& round)
    {
        auto better = rules_.better_start(start_, avoiding_backbone(pair_, round.useful));
        if (!better)
            return false;
        start_ = std::move(*better);
        paid_for_cover_.clear();
        paid_for_circuit_.clear();
        round.restarts = true;
        round.arcs = start_.arcs_without();
        round.kept = start_.circuits_without();
        return true;
    }

    /// Takes the walks of F + X inside Z, where X are the cheap circuits that attach Z until there are no more.
    void extend(ConnectorRound& round, DisjointSets components)
    {
        components.join(pair_.graph, concatenated(round.useful));
        std::vector<std::pair<Path, int>> found; // each with the index that pays for it
        auto last = last_component(start_, components);
        while (auto circuit = attachment(last)) {
            rules_.note_cheap_circuit();
            components.join(pair_.graph, *circuit);
            found.emplace_back(std::move(*circuit), last.index);
            last = last_component(start_, components);
        }

        auto const is_inside = [&](Path const& walk) {
            return contains(last.vertices, pair_.graph.tail(walk.front()));
        };
        std::ranges::copy_if(round.useful, std::back_inserter(round.kept), is_inside);
        charge_for_cover(round.kept);
        for (auto const& [circuit, payer] : found)
            if (is_inside(circuit)) {
                ledger_.ensure(Lemma::connector_charges, paid_for_circuit_.insert(payer).second);
                round.cheap.push_back(circuit);
            }
        round.arcs = concatenated(round.kept);
        append(round.arcs, concatenated(round.cheap));
    }

private:
    std::optional<Path> attachment(LastComponent const& last) const
    {
        if (last.index == 0)
            return std::nullopt;
        return cheap_circuit(pair_, rules_.search_costs(), last.vertices, rules_.circuit_limit(start_[last.index]));
    }

    void charge_for_cover(std::vector<Path> const& walks)
    {
        std::set<int> payers;
        for (auto const& walk : avoiding_backbone(pair_, walks))
            payers.insert(start_.indices_meeting(vertices_of(pair_.graph, walk)).front());
        for (int const payer : payers)
            ledger_.ensure(Lemma::connector_charges, paid_for_cover_.insert(payer).second);
    }

    VertebratePair const& pair_;
    ConnectorRules const& rules_;
    Ledger& ledger_;
    Start start_;
    std::set<int> paid_for_cover_, paid_for_circuit_;
};

} // namespace

Connection connect(VertebratePair const& pair, ConnectorRules const& rules, Ledger& ledger)
{
    Connection result;
    auto& partial = result.arcs;
    ConnectorStage stage(pair, rules, ledger);
    for (auto components = pair.components(partial); components.count() > 1; components = pair.components(partial)) {
        ConnectorRound round{.cover = rules.cover(partial)};
        round.useful = useful_part(pair, rules, round.cover, components);
        if (stage.restart(round)) {
            partial = round.arcs;
        } else {
            stage.extend(round, components);
            append(partial, round.arcs);
            ledger.ensure_less(Lemma::connector_progress, pair.components(partial).count(), components.count());
        }
        result.rounds.push_back(std::move(round));
    }
    ledger.ensure(Lemma::connector_tour, is_balanced(pair.graph, partial) && pair.components(partial).count() == 1);
    return result;
}

Connection connect(VertebratePair const& pair, Connector const& connector, Ledger& ledger)
{
    expects(!connector.keeps_passages(), "worst-case-engine", "the engine does not keep passages");
    auto result = connector.engine == Engine::vygen
                      ? connect(pair, VygenRules(pair, ledger), ledger)
                      : connect(pair, TraubVygenRules(pair, connector.epsilon, ledger), ledger);
    ledger.ensure_at_most(Lemma::connector_cost, pair.cost(result.arcs),
                          2 * pair.lp() + connector.eta() * pair.off_backbone_mass());
    return result;
}

} // namespace routecert
