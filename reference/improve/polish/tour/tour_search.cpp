#include "improve/polish/tour/tour_search.hpp"

#include "improve/polish/tour/cyclic_order.hpp"

#include <array>

namespace routecert {

namespace {

constexpr int longest_chain = 4;
constexpr int longest_kicked_segment = 30;
/// Among many tasks without a table, few distances are in the cache, and a long kick takes long searches to mend.
constexpr int longest_kicked_among_many = 12;
constexpr int most_tasks_for_long_kicks = 1'000;
/// A step may go uphill by this many times the distance to the goal per vertex.
constexpr int uphill_factor = 4;
constexpr int chains_between_polls = 1024;

/// Asks `Weights` as little as it can, since an answer may take a search: it keeps the weights of the candidates and of
/// the cycle's arcs, and of any other arc it mostly needs to know only whether it is light enough.
template <class Weights>
class TourSearch {
public:
    TourSearch(Weights const& weights, Candidates const& candidates, std::vector<Vertex> const& order)
        : weights_(weights), candidates_(order.size()), cycle_(order), leaving_(order.size()), pending_(order),
          is_pending_(order.size(), true), best_after_(order.size()), changed_(order), is_changed_(order.size(), true)
    {
        for (Vertex const tail : order) {
            leaving_[tail] = weights(tail, cycle_.after(tail));
            weight_ += leaving_[tail];
            for (Vertex const head : candidates[tail])
                candidates_[tail].push_back({head, weights(tail, head)});
        }
    }

    std::vector<Vertex> run(Vertex first, int longest_kicked, Effort const& effort, Random& random)
    {
        descend(effort);
        keep_as_best();
        bool const has_four_pieces = cycle_.size() >= 4; // which `perturb` needs
        for (long step = 0; has_four_pieces && effort.allows(step, best_weight_); ++step) {
            history_.clear();
            Weight const most_uphill = uphill_factor * (best_weight_ - effort.goal) / cycle_.size();
            Weight const limit = weight_ + effort.tolerance(step, most_uphill, random);
            perturb(longest_kicked, random);
            descend(effort);
            if (weight_ > limit)
                undo_to(0);
            else
                note_changes();
            if (weight_ < best_weight_)
                keep_as_best();
        }
        std::vector<Vertex> best = {first};
        while (best_after_[best.back()] != first)
            best.push_back(best_after_[best.back()]);
        return best;
    }

private:
    struct Exchange {
        std::array<Vertex, 3> tails;   // in cyclic order
        std::array<Weight, 3> leaving; // their new arcs; in the history, their old ones
    };

    void trade_weights(Exchange& move)
    {
        for (int i = 0; i < 3; ++i) {
            weight_ += move.leaving[i] - leaving_[move.tails[i]];
            std::swap(move.leaving[i], leaving_[move.tails[i]]);
        }
    }

    void apply(Exchange move)
    {
        auto const [a, b, c] = move.tails;
        cycle_.exchange(a, b, c);
        trade_weights(move);
        history_.push_back(move);
    }

    void undo_to(std::size_t count)
    {
        for (; history_.size() > count; history_.pop_back()) {
            auto const [a, b, c] = history_.back().tails;
            cycle_.exchange(a, c, b); // the order in which they stand now
            trade_weights(history_.back());
        }
    }

    void note_changes()
    {
        for (auto const& move : history_)
            for (Vertex const vertex : move.tails)
                if (!is_changed_[vertex]) {
                    is_changed_[vertex] = true;
                    changed_.push_back(vertex);
                }
    }

    void keep_as_best()
    {
        for (Vertex const vertex : changed_) {
            best_after_[vertex] = cycle_.after(vertex);
            is_changed_[vertex] = false;
        }
        changed_.clear();
        best_weight_ = weight_;
    }

    void wake_since(std::size_t count)
    {
        for (auto move = history_.begin() + count; move != history_.end(); ++move)
            for (Vertex const vertex : move->tails)
                if (!is_pending_[vertex]) {
                    is_pending_[vertex] = true;
                    pending_.push_back(vertex);
                }
    }

    /// A double bridge: the pieces A B C D become A D C B. It reverses no piece, and no single exchange undoes it.
    void perturb(int longest_kicked, Random& random)
    {
        int const longest = std::min(longest_kicked, (cycle_.size() - 1) / 3);
        std::array<Vertex, 4> cuts = {random.below(cycle_.size())};
        for (int i = 1; i < 4; ++i) {
            cuts[i] = cuts[i - 1];
            for (int steps = random.between(1, longest); steps > 0; --steps)
                cuts[i] = cycle_.after(cuts[i]);
        }
        std::array<Weight, 4> bridges{};
        for (int i = 0; i < 4; ++i)
            bridges[i] = weights_(cuts[i], cycle_.after(cuts[(i + 2) % 4]));
        apply({{cuts[0], cuts[1], cuts[3]}, {0, bridges[1], 0}}); // A C D B, of whose new arcs only one stays
        apply({{cuts[0], cuts[2], cuts[3]}, {bridges[0], bridges[2], bridges[3]}}); // A D C B
        wake_since(0);
    }

    /// Among the exchanges that give `a` a new successor and keep some gain after each new arc, one that improves, or
    /// else the one that leaves the most for its last arc. That arc is then said to weigh just what is left, which does
    /// no harm: the chain's next exchange takes it out again, or the chain is undone.
    std::optional<Exchange> best_exchange(Vertex a, std::size_t chain_begin) const
    {
        auto const is_new = [&](Vertex tail) {
            return std::any_of(history_.begin() + chain_begin, history_.end(),
                               [&](auto const& move) { return move.tails[0] == tail || move.tails[1] == tail; });
        };
        std::optional<Exchange> best;
        Weight most = 0;
        Vertex const after_a = cycle_.after(a);
        for (auto const& [after_b, from_a] : candidates_[a]) {
            Weight const gain_at_a = leaving_[a] - from_a;
            Vertex const b = cycle_.before(after_b);
            if (gain_at_a <= 0 || after_b == after_a || is_new(b))
                continue;
            int const steps_to_b = cycle_.steps(after_a, after_b);
            for (auto const& [after_c, from_b] : candidates_[b]) {
                Weight const gain_at_b = gain_at_a + leaving_[b] - from_b;
                if (gain_at_b <= 0 || cycle_.steps(after_a, after_c) <= steps_to_b)
                    continue;
                Vertex const c = cycle_.before(after_c);
                Weight const left_for_last_arc = gain_at_b + leaving_[c];
                Exchange const move{{a, b, c}, {from_a, from_b, weights_.capped(c, after_a, left_for_last_arc)}};
                if (move.leaving.back() < left_for_last_arc)
                    return move;
                if (left_for_last_arc > most && !is_new(c)) {
                    most = left_for_last_arc;
                    best = move;
                }
            }
        }
        return best;
    }

    void improve_from(Vertex vertex)
    {
        auto const begin = history_.size();
        Weight const before = weight_;
        for (int length = 1; length <= longest_chain && weight_ == before; ++length) {
            auto const move = best_exchange(vertex, begin);
            if (!move)
                break;
            apply(*move);
            vertex = move->tails.back();
        }
        if (weight_ < before)
            wake_since(begin);
        else
            undo_to(begin);
    }

    void descend(Effort const& effort)
    {
        for (long chains = 1; !pending_.empty(); ++chains) {
            if (chains % chains_between_polls == 0 && effort.must_end())
                return;
            Vertex const vertex = pending_.back();
            pending_.pop_back();
            is_pending_[vertex] = false;
            improve_from(vertex);
        }
    }

    Weights const& weights_;
    std::vector<std::vector<WeightedVertex>> candidates_;
    CyclicOrder cycle_;
    std::vector<Weight> leaving_; // the weight of each vertex's arc
    Weight weight_ = 0;
    std::vector<Exchange> history_; // since the last perturbation began
    std::vector<Vertex> pending_;   // where an improvement may begin
    std::vector<bool> is_pending_;

    std::vector<Vertex> best_after_; // the lightest cycle met
    Weight best_weight_ = 0;
    std::vector<Vertex> changed_; // where the cycle may differ from that
    std::vector<bool> is_changed_;
};

} // namespace

std::vector<Vertex> search_tour(WeightMatrix const& weights, Candidates const& candidates,
                                std::vector<Vertex> const& order, Effort const& effort, Random& random)
{
    return TourSearch(weights, candidates, order).run(order.front(), longest_kicked_segment, effort, random);
}

std::vector<Vertex> search_tour(TaskWeights const& weights, Candidates const& candidates,
                                std::vector<Vertex> const& order, Effort const& effort, Random& random)
{
    int const longest = weights.size() > most_tasks_for_long_kicks ? longest_kicked_among_many : longest_kicked_segment;
    return TourSearch(weights, candidates, order).run(order.front(), longest, effort, random);
}

} // namespace routecert
