#include "improve/polish/polish.hpp"

#include "algorithms/task_tour.hpp"
#include "base/stopping.hpp"
#include "improve/polish/fleet/guided_fleet.hpp"
#include "improve/polish/guided_cycles.hpp"
#include "improve/polish/mixed_tour.hpp"
#include "improve/polish/tour/guided_tour.hpp"
#include "improve/polish/tour/sparse_tour.hpp"
#include "improve/polish/tour_view.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

/// Prize-collecting and cycle cover are polished on a table of all distances, which must fit into memory.
constexpr int most_sparse_vertices = 5'000;

/// A table of all distances is worth having while it has at most so many entries for each arc of the graph.
constexpr long table_entries_per_arc = 16;

bool is_dense(Run const& run)
{
    long const n = run.instance.n;
    return run.instance.costs || !run.instance.revisits || n * n <= table_entries_per_arc * run.network.arc_count();
}

/// Each search begins at the best solution so far, and none begins when that is good enough or time is up.
class TourPolishing {
public:
    TourPolishing(Result& result, Rational enough, Run const& run)
        : result_(result), enough_(std::move(enough)), run_(run), view_(run)
    {
    }

    void polish()
    {
        if (has_two_way_task(run_.instance))
            with_directions();
        else if (is_dense(run_))
            offer(improve_tour(view_.graph(), view_.dual(result_.bound), view_.order(result_), enough_, run_));
        else
            without_table();
    }

private:
    bool goes_on() const { return result_.solution.cost > enough_ && !should_stop(); }
    std::vector<Visit> visits() const { return visits_along(result_.solution.walks.front(), run_); }
    void offer(std::vector<int> const& order) { result_.offer(view_.solution(order)); }

    void search(std::vector<Task> const& tasks, Rational const& enough)
    {
        if (goes_on())
            offer(improve_sparse_tour(tasks, mapped(visits(), &Visit::task), result_, enough, run_));
    }

    std::vector<Task> own_tasks() const
    {
        return mapped(indices(run_.tasks().size()), [&](int task) { return run_.tasks()[task]; });
    }

    void without_table()
    {
        // Shedding a huge arc makes room for finer weights, and then the search is worth another go.
        for (bool again = true; again;) {
            auto const before = result_.solution.cost;
            search(own_tasks(), enough_);
            again = result_.solution.cost * huge_fall <= before && goes_on();
        }
    }

    /// d flatters a walk that would turn back in the middle of a link, so later searches have the true directions.
    void with_directions()
    {
        auto tasks = own_tasks();
        search(tasks, 0);
        for (Visit const visit : visits()) {
            auto& task = tasks[visit.task()];
            task.two_way = false;
            if (visit.backwards())
                std::swap(task.from, task.to);
        }
        search(tasks, enough_);
        if (goes_on())
            offer(improve_mixed_tour(visits(), result_.solution.cost, enough_, run_));
    }

    Result& result_;
    Rational enough_;
    Run const& run_;
    TourView view_;
};

Solution improved(Result const& result, Rational const& enough, Run const& run, Rational const& share_of_effort)
{
    if (run.instance.problem == Problem::prize_collecting)
        return improve_prize_route(result, enough, run);
    if (run.instance.problem == Problem::cycle_cover)
        return improve_cover(result, enough, run);
    auto routes = improve_routes(result.derivation.routes, result.unpolished_cost, enough, run, share_of_effort);
    return expand(run.tasks(), from_depot(std::move(routes)), run);
}

} // namespace

void polish(Result& result, Aim const& aim, Run const& run, Rational const& share_of_effort)
{
    auto const& instance = run.instance;
    if (!aim.calls_for_polish(result, run))
        return;
    bool const on_all_vertices =
        instance.problem == Problem::prize_collecting || instance.problem == Problem::cycle_cover;
    if (on_all_vertices && !instance.costs && instance.n > most_sparse_vertices) {
        result.notices.push_back(
            {fmt::format("a graph of links with more than {} vertices is not polished", most_sparse_vertices)});
        return;
    }
    run.report({"polishing", 0, 0, result.bound.value, result.solution.cost});
    auto const enough = aim.enough_cost(result.bound.value, run);
    if (on_all_vertices || instance.has_fleet())
        result.offer(improved(result, enough, run, share_of_effort));
    else
        TourPolishing(result, enough, run).polish();
}

} // namespace routecert
