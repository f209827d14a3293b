#include "improve/bounds/link/link_tabu.hpp"

#include <limits>

namespace routecert {

namespace {

constexpr int link_tabu_moves = 40;
constexpr int link_tabu_tenure = 7;
constexpr double per_cut_link = 0.01;
constexpr int tabu_noise_levels = 1024;
constexpr double tabu_noise = per_cut_link / tabu_noise_levels;

class MovingCut {
public:
    MovingCut(LinkPoint const& point, std::vector<Vertex> const& side)
        : point_(point), inside_(point.graph.marks(side)), listed_(inside_.size()), tally_(point.tally(side))
    {
        for (Vertex const vertex : side)
            for (Arc const step : point.graph.steps.out(vertex))
                if (Vertex const other = point.graph.steps.head(step); inside_[other] == 0) {
                    refresh(vertex);
                    refresh(other);
                }
    }

    /// A vertex that is, or was, at the cut.
    struct Mover {
        Vertex vertex;
        LinkSums to_set;
        bool at_cut = false;
        int rests_until = 0;
    };

    std::vector<Mover>& movers() { return movers_; }
    SetTally const& tally() const { return tally_; }

    SetTally after_moving(Mover const& mover) const
    {
        auto set = tally_;
        set.change(point_.vertices[mover.vertex], mover.to_set, inside_[mover.vertex] != 0 ? -1 : 1);
        return set;
    }

    void move(Vertex vertex)
    {
        tally_ = after_moving(movers_[listed_[vertex] - 1]);
        inside_[vertex] ^= 1;
        refresh(vertex);
        for (Arc const step : point_.graph.steps.out(vertex))
            refresh(point_.graph.steps.head(step));
    }

    /// The members before these last moves.
    std::vector<Vertex> side_before(std::vector<Vertex> const& moves) &&
    {
        for (Vertex const vertex : moves)
            inside_[vertex] ^= 1;
        std::vector<Vertex> side;
        for (Vertex vertex = 0; vertex < std::ssize(inside_); ++vertex)
            if (inside_[vertex] != 0)
                side.push_back(vertex);
        return side;
    }

private:
    void refresh(Vertex vertex)
    {
        if (listed_[vertex] == 0) {
            movers_.push_back({vertex});
            listed_[vertex] = static_cast<int>(movers_.size());
        }
        auto& mover = movers_[listed_[vertex] - 1];
        mover.to_set = {};
        for (Arc const step : point_.graph.steps.out(vertex))
            if (inside_[point_.graph.steps.head(step)] != 0)
                mover.to_set.add(point_.links[LinkGraph::link_of(step)]);
        int const on_own_side = inside_[vertex] != 0 ? point_.vertices[vertex].border.links : 0;
        mover.at_cut = mover.to_set.links != on_own_side && vertex != point_.graph.root;
    }

    LinkPoint const& point_;
    std::vector<char> inside_;
    std::vector<int> listed_; // a vertex's place among the movers, counted from 1
    std::vector<Mover> movers_;
    SetTally tally_;
};

} // namespace

std::optional<LinkCandidate> best_cut_nearby(LinkPoint const& point, std::vector<Vertex> const& side, Random& random,
                                             long& steps)
{
    MovingCut cut(point, side);
    LinkCandidate best{{}, point.merit(cut.tally()), cut.tally().key};
    std::vector<Vertex> since_best;
    steps += 2 * std::ssize(side);
    for (int move = 0; move < link_tabu_moves; ++move) {
        MovingCut::Mover* chosen = nullptr;
        double highest = std::numeric_limits<double>::lowest();
        for (auto& mover : cut.movers()) {
            if (!mover.at_cut || mover.rests_until > move)
                continue;
            // Many moves leave the shortfall as it is. Among those, prefer a short cut, and else any.
            auto const set = cut.after_moving(mover);
            double const score = point.extra_need(set) - set.border.aimed - per_cut_link * set.border.links +
                                 tabu_noise * random.below(tabu_noise_levels);
            if (score > highest) {
                highest = score;
                chosen = &mover;
            }
        }
        steps += std::ssize(cut.movers());
        if (chosen == nullptr)
            break;
        chosen->rests_until = move + 1 + link_tabu_tenure;
        since_best.push_back(chosen->vertex);
        cut.move(since_best.back());
        if (double const merit = point.merit(cut.tally()); merit > best.merit) {
            best = {{}, merit, cut.tally().key};
            since_best.clear();
        }
    }
    if (best.merit == 0)
        return std::nullopt;
    best.side = std::move(cut).side_before(since_best);
    return best;
}

} // namespace routecert
