#include "formats/certificates/vipr.hpp"

#include "base/lists.hpp"
#include "formats/instances/named/read_json.hpp"
#include "formats/json/json_document.hpp"
#include "lp/pricing.hpp"
#include "model/network.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

/// A sparse vector as VIPR lists it: the number of entries, then each index and value.
class Terms {
public:
    void add(std::size_t index, Rational const& value)
    {
        if (value == 0)
            return;
        ++count_;
        text_ += fmt::format(" {} {}", index, value.str());
    }
    std::string str() const { return std::to_string(count_) + text_; }

private:
    long count_ = 0;
    std::string text_;
};

std::vector<Vertex> read_vertices(JsonValue list, int n)
{
    return mapped(list, [&](JsonValue vertex) { return vertex.integer(0, n - 1); });
}

CutDual read_dual(JsonValue bound, int n)
{
    if (bound.find("tree"))
        bound.fail("is a branch-and-cut tree, and only a single dual can be written as VIPR; solve without " +
                   spelled("optimal"));
    CutDual dual;
    for (auto const potential : bound["potentials"])
        dual.potentials.push_back(potential.number());
    for (auto const set : bound["sets"])
        dual.sets.push_back({as_set(read_vertices(set["members"], n)), set["y"].number()});
    return dual;
}

std::string variables(CostGraph const& graph)
{
    std::string names;
    std::string integers;
    Terms objective;
    for (Arc arc = 0; arc < graph.arc_count(); ++arc) {
        names += fmt::format("x_{}_{}\n", graph.tail(arc), graph.head(arc));
        integers += fmt::format("{}\n", arc);
        objective.add(arc, graph.cost(arc));
    }
    return fmt::format("VAR {0}\n{1}INT {0}\n{2}OBJ min\n{3}\n", graph.arc_count(), names, integers, objective.str());
}

/// Non-negativity, then balance, then the cuts.
std::string constraints(CostGraph const& graph, CutDual const& dual, bool revisits)
{
    int const arcs = graph.arc_count();
    auto text = fmt::format("CON {} {}\n", arcs + graph.vertex_count() + dual.sets.size(), arcs);
    std::vector<std::vector<Arc>> incident(graph.vertex_count());
    for (Arc arc = 0; arc < arcs; ++arc) {
        text += fmt::format("nonnegative_{0} G 0 1 {0} 1\n", arc);
        incident[graph.tail(arc)].push_back(arc);
        incident[graph.head(arc)].push_back(arc);
    }
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        Terms row;
        for (Arc const arc : incident[vertex])
            row.add(arc, graph.head(arc) == vertex ? 1 : -1);
        text += fmt::format("balance_{} E 0 {}\n", vertex, row.str());
    }
    for (std::size_t set = 0; set < dual.sets.size(); ++set) {
        auto const& members = dual.sets[set].members;
        Terms row;
        for (Vertex const vertex : members)
            for (Arc const arc : incident[vertex])
                row.add(arc, contains(members, graph.tail(arc)) == contains(members, graph.head(arc)) ? 0 : 1);
        text += fmt::format("cut_{} {} 2 {}\n", set, !revisits && members.size() == 1 ? 'E' : 'G', row.str());
    }
    return text;
}

std::string solution(CostGraph const& graph, std::vector<Vertex> const& walk)
{
    std::vector<int> uses(graph.arc_count());
    for (std::size_t i = 1; i < walk.size(); ++i)
        ++uses.at(graph.find(walk[i - 1], walk[i]));
    Terms point;
    for (Arc arc = 0; arc < graph.arc_count(); ++arc)
        point.add(arc, uses[arc]);
    return fmt::format("SOL 1\nwalk {}\n", point.str());
}

/// The objective is the rows times the dual, plus each arc's non-negativity times its reduced cost.
std::string derivation(CostGraph const& graph, CutDual const& dual, Rational const& value)
{
    Terms multipliers;
    for_each_price(graph, dual,
                   [&](Vertex, Arc arc, Rational const& price) { multipliers.add(arc, graph.cost(arc) - price); });
    std::size_t row = graph.arc_count();
    for (auto const& potential : dual.potentials)
        multipliers.add(row++, potential);
    for (auto const& set : dual.sets)
        multipliers.add(row++, set.y);
    return fmt::format("DER 1\nbound G {} OBJ {{ lin {} }} -1\n", value.str(), multipliers.str());
}

} // namespace

std::string to_vipr(std::string_view certificate, std::string const& file_name)
{
    Text text(certificate, file_name);
    JsonDocument const document(text);
    auto const root = document.root();
    auto const instance = read_certified_instance(text);
    if (instance.problem != Problem::atsp || instance.n < 2)
        root["instance"].fail("is not an ATSP with two vertices or more, and only that can be written as VIPR");
    if (instance.ends)
        root["instance"].fail("is an open walk, and only the bound of a closed one can be written as VIPR");
    auto const graph = network_of(instance);
    auto const dual = read_dual(root["bound"], instance.n);
    auto const value = 2 * sum_over(dual.sets, &WeightedSet::y); // the certificate's may be rounded up to a unit
    auto const walk = read_vertices((*root["solution"]["walks"].begin())["vertices"], instance.n);
    return "% An ATSP bound from routecert. x_u_v counts the steps from vertex u to vertex v.\nVER 1.0\n" +
           variables(graph) + constraints(graph, dual, instance.revisits) +
           fmt::format("RTP range {} {}\n", value.str(), graph.cost_along(walk).str()) + solution(graph, walk) +
           derivation(graph, dual, value);
}

} // namespace routecert
