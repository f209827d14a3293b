#include "algorithms/atsp/connectors/start.hpp"

#include "exact/arithmetic.hpp"

#include <map>

namespace routecert {

Start::Start(VertebratePair const& pair, ArcMultiset const& arcs) : pieces_(1), index_(pair.graph.vertex_count())
{
    auto parts = pair.parts(arcs);
    pieces_.reserve(parts.size() + 1);
    for (auto& vertices : parts.classes)
        pieces_.push_back({std::move(vertices)});
    index_pieces();
    for (Arc const arc : arcs)
        pieces_[index(pair.graph.tail(arc))].arcs.push_back(arc);
}

Start::Start(VertebratePair const& pair, std::vector<Rational> const& budgets, ArcMultiset const& arcs,
             Rational Piece::*key)
    : Start(pair, arcs)
{
    for (auto& piece : pieces_) {
        piece.budget = total(budgets, piece.vertices);
        piece.slack = piece.budget - pair.cost(piece.arcs);
    }
    sort_by(key);
}

Start::Start(VertebratePair const& pair, std::vector<Path> const& circuits, std::function<void(Piece&)> const& appraise)
    : Start(pair, concatenated(circuits))
{
    for (auto const& circuit : circuits)
        pieces_[index(pair.graph.tail(circuit.front()))].circuits.push_back(circuit);
    std::ranges::for_each(pieces_, appraise);
    sort_by(&Piece::slack);
}

void Start::sort_by(Rational Piece::*key)
{
    // A piece is dear to move, so its number is sorted in its place.
    auto order = indices(pieces_.size());
    std::stable_sort(order.begin() + 1, order.end(), [&](int a, int b) { return pieces_[a].*key > pieces_[b].*key; });
    pieces_ = mapped(order, [&](int index) { return std::move(pieces_[index]); });
    index_pieces();
}

void Start::index_pieces()
{
    for (int index = 1; index <= size(); ++index)
        for (Vertex const vertex : pieces_[index].vertices)
            index_[vertex] = index;
}

ArcMultiset Start::arcs_without(std::vector<int> const& deleted) const
{
    ArcMultiset arcs;
    for (int const index : difference(indices(pieces_.size()), deleted))
        append(arcs, pieces_[index].arcs);
    return arcs;
}

std::vector<Path> Start::circuits_without(std::vector<int> const& deleted) const
{
    std::vector<Path> kept;
    for (int const index : difference(indices(pieces_.size()), deleted))
        append(kept, pieces_[index].circuits);
    return kept;
}

Sides slack_potentials(Start const& before, Start const& after)
{
    std::map<Rational, int> gained;
    // Both go by decreasing slack, so one pass along them finds the few slacks that differ.
    for (int old = 1, fresh = 1; old <= before.size() || fresh <= after.size();)
        if (fresh > after.size() || (old <= before.size() && before[old].slack > after[fresh].slack)) {
            --gained[before[old++].slack];
        } else if (old > before.size() || before[old].slack != after[fresh].slack) {
            ++gained[after[fresh++].slack];
        } else {
            ++old;
            ++fresh;
        }
    Sides sums;
    for (auto const& [slack, count] : gained)
        if (count != 0)
            (count > 0 ? sums.right : sums.left) += std::abs(count) * power(slack, potential_exponent);
    return sums;
}

} // namespace routecert
