#include "improve/polish/mixed_tour.hpp"

#include "base/stopping.hpp"
#include "improve/polish/base/task_weights.hpp"
#include "improve/polish/fleet/fleet_search.hpp"
#include "improve/polish/fleet/guided_fleet.hpp"

namespace routecert {

namespace {

constexpr int most_tasks_in_one_region = 300;
/// More tasks are cut into regions of this size, which overlap by half.
constexpr int tasks_per_region = 100;
constexpr long steps_per_mixed_region = 1'000;

/// Visits that move as one. Only a lone two-way task may turn.
struct Stretch {
    std::vector<Visit> visits;
    Vertex entry;
    Vertex exit;
    bool may_turn;

    void turn()
    {
        visits = {Visit(visits.front().task(), !visits.front().backwards())};
        std::swap(entry, exit);
    }
};

class RegionSearch {
public:
    RegionSearch(std::vector<Visit> tour, WeightScale const& scale, Weight wanted_gain, Run const& run)
        : run_(run), tasks_(run.tasks()), tour_(std::move(tour)), wanted_gain_(wanted_gain),
          distances_(run.network.vertex_count(), weighted_arcs(run.network, scale)),
          place_of_(run.network.vertex_count(), none), random_(run.options.seed)
    {
    }

    std::vector<Visit> improved()
    {
        if (is_one_region())
            improve(indices(tasks_.size()), fleet_steps(tasks_.size()));
        else
            sweep();
        return tour_;
    }

private:
    bool is_one_region() const { return tasks_.size() <= most_tasks_in_one_region; }

    void sweep()
    {
        std::vector<std::vector<int>> tasks_at(distances_.vertex_count());
        std::vector<int> seeds;
        for (int task = 0; task < tasks_.size(); ++task)
            if (task != tasks_.ends_task()) {
                tasks_at[tasks_[task].from].push_back(task);
                seeds.push_back(task);
            }
        std::vector<bool> was_central(tasks_.size());
        for (int const seed : random_.shuffled(std::move(seeds))) {
            if (was_central[seed])
                continue;
            if (wanted_gain_ <= 0 || should_stop())
                return;
            std::vector<int> region = {seed};
            distances_.explore(tasks_[seed].from, {}, [&](Vertex vertex, Weight) {
                for (int const task : tasks_at[vertex])
                    if (task != seed && std::ssize(region) < tasks_per_region)
                        region.push_back(task);
                return std::ssize(region) < tasks_per_region;
            });
            for (std::size_t i = 0; i < region.size() / 2; ++i)
                was_central[region[i]] = true;
            improve(region, steps_per_mixed_region);
        }
    }

    /// The search holds the first in place, so if it can be, that is one that may not turn.
    std::vector<Stretch> stretches_around(std::vector<int> const& region) const
    {
        std::vector<bool> is_inside(tasks_.size());
        for (int const task : region)
            is_inside[task] = true;
        std::vector<Stretch> stretches;
        bool was_inside = true;
        for (Visit const visit : tour_) {
            auto const& task = tasks_[visit.task()];
            int const direction = visit.backwards() ? 1 : 0;
            if (was_inside || is_inside[visit.task()])
                stretches.push_back({{}, task.entry(direction), none, task.two_way && is_inside[visit.task()]});
            stretches.back().visits.push_back(visit);
            stretches.back().exit = task.exit(direction);
            was_inside = is_inside[visit.task()];
        }
        std::rotate(stretches.begin(), std::ranges::find(stretches, false, &Stretch::may_turn), stretches.end());
        return stretches;
    }

    /// From a place to each. In a part of the tour, all but the nearest are forbidden.
    std::vector<Weight> ways_from(Vertex start, VertexSet const& places)
    {
        std::vector<Weight> ways(places.size(), start == none ? 0 : forbidden);
        if (start == none)
            return ways;
        ways.front() = 0;
        auto missing = std::ssize(places) - 1;
        if (!is_one_region())
            missing = std::min<long>(missing, tasks_per_region);
        distances_.explore(start, {}, [&](Vertex vertex, Weight distance) {
            if (place_of_[vertex] != none) {
                ways[place_of_[vertex]] = distance;
                --missing;
            }
            return missing > 0;
        });
        return ways;
    }

    FleetModel model_on(std::vector<Stretch> const& stretches)
    {
        VertexSet places = {none}; // a free end
        for (auto const& stretch : stretches)
            places.insert(places.end(), {stretch.entry, stretch.exit});
        places = as_set(std::move(places));
        auto const count = static_cast<int>(places.size());

        for (int place = 1; place < count; ++place)
            place_of_[places[place]] = place;
        auto ways = mapped(places, [&](Vertex start) { return ways_from(start, places); });
        for (int place = 1; place < count; ++place)
            place_of_[places[place]] = none;
        for (std::size_t i = 0; i < stretches.size(); ++i) { // the tour's own ways, however long
            Vertex const from = stretches[i].exit;
            Vertex const to = stretches[(i + 1) % stretches.size()].entry;
            if (auto& way = ways[position(places, from)][position(places, to)]; way == forbidden)
                way = distances_.capped(from, to, forbidden);
        }

        FleetModel model{WeightMatrix(count, [&](int from, int to) { return ways[from][to]; }), {}, 0, 0, true};
        for (auto const& stretch : stretches)
            model.tasks.push_back(
                {Place{position(places, stretch.entry)}, Place{position(places, stretch.exit)}, stretch.may_turn, 0});
        model.tasks.front().two_way = false;
        return model;
    }

    void follow(FleetPlan const& plan, std::vector<Stretch> stretches)
    {
        tour_.clear();
        auto const& visits = plan.routes().front().visits;
        for (Visit const visit : std::span(visits).first(visits.size() - 1)) {
            if (visit.backwards())
                stretches[visit.task()].turn();
            append(tour_, stretches[visit.task()].visits);
        }
    }

    void improve(std::vector<int> const& region, long steps)
    {
        auto stretches = stretches_around(region);
        auto model = model_on(stretches);
        Weight least = 0;
        for (int i = 0; i < model.size(); ++i)
            least += model.gap(Visit(i), Visit((i + 1) % model.size()));
        Routes order = {difference(indices(model.size()), {0})};
        for (int turns = stretches.front().may_turn ? 1 : 0; !distances_.is_stopped(); --turns) {
            Effort const effort{run_.with_effort(steps), least - wanted_gain_};
            if (auto const plan = search_fleet(model, {model, order}, effort, random_); plan.weight() < least) {
                wanted_gain_ -= least - plan.weight();
                least = plan.weight();
                order = plan.tasks();
                follow(plan, stretches);
            }
            if (turns == 0)
                break;
            stretches.front().turn();
            std::swap(model.tasks.front().from, model.tasks.front().to);
        }
    }

    Run const& run_;
    TaskMetric const& tasks_;
    std::vector<Visit> tour_;
    Weight wanted_gain_;
    SparseDistances distances_;
    std::vector<int> place_of_; // in the model that is being made
    Random random_;
};

} // namespace

std::vector<int> improve_mixed_tour(std::vector<Visit> tour, Rational const& cost, Rational const& enough,
                                    Run const& run)
{
    WeightScale const scale(cost);
    return mapped(RegionSearch(std::move(tour), scale, scale(cost - enough), run).improved(), &Visit::task);
}

} // namespace routecert
