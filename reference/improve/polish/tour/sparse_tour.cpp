#include "improve/polish/tour/sparse_tour.hpp"

#include "exact/arithmetic.hpp"
#include "improve/polish/tour/guided_tour.hpp"
#include "improve/polish/tour/tour_search.hpp"

#include <utility>

namespace routecert {

namespace {

/// Where landmarks are of little use, a step can search much of the graph. So the searches have a budget too.
constexpr long search_work_per_step = 800;
constexpr long least_search_work = 48'000'000;

/// How many tasks around each are looked at for candidates. Where tasks and vertices are few, all.
int tasks_looked_at(long tasks, long vertices)
{
    constexpr long fewest = 32;
    constexpr long pairs = 300'000;
    constexpr long visits = 3'000'000;
    return static_cast<int>(std::max(fewest, std::min(pairs / tasks, visits / vertices)));
}

long sparse_tour_steps(long tasks)
{
    constexpr long fewest_per_task = 5;
    return std::max(tour_steps(tasks), std::min(tasks, fewest_per_task) * tasks);
}

/// Takes out of the weights what every cycle pays for the potentials and the single tasks, so that partial gains mean
/// more. Returns the larger sets, with weights for y.
LaminarFamily reduce_by(Dual const& dual, TaskWeights& weights, WeightScale const& scale)
{
    for (std::size_t task = 0; task < dual.potentials.size(); ++task) {
        Weight const potential = scale(dual.potentials[task] - dual.potentials.front());
        weights.ports[task].out += potential;
        weights.ports[task].in -= potential;
    }
    std::vector<WeightedSet> larger;
    for (auto const& set : dual.sets) {
        Weight const y = scale(set.y);
        if (set.members.size() > 1) {
            larger.push_back({set.members, y});
        } else {
            weights.ports[set.members.front()].out -= y;
            weights.ports[set.members.front()].in -= y;
        }
    }
    LaminarFamily family(weights.size(), std::move(larger));
    return family.is_laminar() ? std::move(family) : LaminarFamily(weights.size(), {});
}

/// Finds the arcs of low reduced cost without looking at all pairs.
class CandidateSearch {
public:
    CandidateSearch(TaskWeights& weights, LaminarFamily sets)
        : weights_(weights), sets_(std::move(sets)), lowest_(2 * weights.size(), candidates_per_vertex)
    {
    }

    /// The dual of an open walk leaves out the task for the ends. It gets the highest prices that are feasible.
    void price_ends(int ends)
    {
        auto row = weights_.row(ends);
        auto column = weights_.column(ends);
        Weight leave = forbidden;
        Weight enter = forbidden;
        for (int task = 0; task < ends; ++task) {
            leave = std::min(leave, row[task] - crossed(ends, task));
            enter = std::min(enter, column[task] - crossed(task, ends));
        }
        weights_.ports[ends].out -= leave;
        weights_.ports[ends].in -= enter;
        for (int task = 0; task < ends; ++task) {
            offer(ends, task, row[task] - leave);
            offer(task, ends, column[task] - enter);
        }
    }

    /// Among the first `count` tasks, offers the light arcs out of each, and all those of the LP's solution, which may
    /// lead far.
    void look_around(int count, Digraph const& support)
    {
        auto& distances = weights_.distances;
        std::vector<std::vector<int>> entered_at(distances.vertex_count());
        std::vector<WeightedVertex> entries;
        for (int task = 0; task < count; ++task) {
            entered_at[weights_.ports[task].entry].push_back(task);
            entries.push_back({weights_.ports[task].entry, weights_.ports[task].in});
        }
        auto const rest = distances.all_to(entries);
        int const wanted = tasks_looked_at(count, distances.vertex_count());
        std::vector<int> seen_from(count, none);
        for (int tail = 0; tail < count && !distances.is_stopped(); ++tail) {
            int seen = 0;
            seen_from[tail] = tail;
            auto const see = [&](int head, Weight weight) {
                if (std::exchange(seen_from[head], tail) != tail)
                    offer(tail, head, weight);
                ++seen;
            };
            distances.explore(weights_.ports[tail].exit, rest, [&](Vertex vertex, Weight distance) {
                auto const& heads = entered_at[vertex]; // of a hub's many, each tail sees others
                if (!heads.empty())
                    distances.remember(weights_.ports[tail].exit, vertex, distance);
                for (int i = 0; i < std::ssize(heads) && i < wanted; ++i) {
                    int const head = heads[(tail + i) % heads.size()];
                    see(head, weights_.ports[tail].out + distance + weights_.ports[head].in);
                }
                return seen < wanted;
            });
            for (Arc const arc : support.out(tail))
                if (int const head = support.head(arc); head < count)
                    see(head, weights_(tail, head));
        }
    }

    /// The best few out of each task and into it, lightest first.
    Candidates candidates() const
    {
        std::vector<std::vector<std::pair<Weight, int>>> lists(weights_.size());
        for (int const index : as_set(lowest_.arcs()))
            lists[offered_[index].tail].emplace_back(offered_[index].weight, offered_[index].head);
        Candidates heads(weights_.size());
        for (int tail = 0; tail < weights_.size(); ++tail) {
            std::ranges::sort(lists[tail]);
            for (auto const& [weight, head] : lists[tail])
                heads[tail].push_back(head);
        }
        return heads;
    }

private:
    Weight crossed(int tail, int head) const { return sets_.separation(tail, head).to_int64().value(); }

    void offer(int tail, int head, Weight weight)
    {
        auto const index = static_cast<int>(offered_.size());
        offered_.push_back({tail, head, weight});
        double const key = static_cast<double>(weight - crossed(tail, head)) + tie_width * scatter(index);
        lowest_.offer(tail, index, key);
        lowest_.offer(weights_.size() + head, index, key);
    }

    TaskWeights& weights_;
    LaminarFamily sets_;
    std::vector<WeightedArc> offered_;
    LowestArcs lowest_;
};

/// Reduces the weights, and returns the candidates.
Candidates steer(TaskWeights& weights, Result const& guaranteed, WeightScale const& scale, Run const& run)
{
    CandidateSearch search(weights, reduce_by(std::get<Dual>(guaranteed.bound.parts.front()), weights, scale));
    int const ordinary_tasks = weights.size() - (run.instance.ends ? 1 : 0);
    if (run.instance.ends)
        search.price_ends(ordinary_tasks);
    auto const& rounding = guaranteed.derivation.rounding;
    Digraph const no_support(rounding ? 0 : weights.size());
    search.look_around(ordinary_tasks, rounding ? rounding->form.instance.graph : no_support);
    return search.candidates();
}

} // namespace

std::vector<int> improve_sparse_tour(std::vector<Task> const& tasks, std::vector<int> const& order,
                                     Result const& guaranteed, Rational const& enough, Run const& run)
{
    WeightScale const scale(guaranteed.solution.cost);
    TaskWeights weights(run.network, tasks, scale);
    for (int task = 0; task < weights.size(); ++task)
        weights.ports[task].in = weights.ports[task].out = scale(tasks[task].traversal / 2);
    auto const candidates = steer(weights, guaranteed, scale, run);

    Weight taken_out = 0;
    for (int task = 0; task < weights.size(); ++task)
        taken_out += scale(tasks[task].traversal) - weights.ports[task].in - weights.ports[task].out;
    long const steps = run.with_effort(sparse_tour_steps(weights.size()));
    long const most_work = weights.distances.work() + std::max(search_work_per_step * steps, least_search_work);
    Effort const effort{steps, scale(round_up(guaranteed.bound.value, run.unit())) - taken_out,
                        scale(enough) - taken_out, &weights.distances.work(), most_work};
    Random random(run.options.seed);
    return weights.distances.is_stopped() ? order : search_tour(weights, candidates, order, effort, random);
}

} // namespace routecert
