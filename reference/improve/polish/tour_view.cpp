#include "improve/polish/tour_view.hpp"

#include "algorithms/open/path_dual.hpp"
#include "model/open_network.hpp"
#include "model/walks.hpp"

#include <utility>

namespace routecert {

namespace {

/// With revisits, an open walk may have to pass a fixed end twice, even under the triangle inequality.
bool takes_own_arcs(Run const& run)
{
    auto const& instance = run.instance;
    return instance.problem == Problem::atsp && (!instance.revisits || (!instance.ends && run.is_metric()));
}

} // namespace

std::vector<Visit> visits_along(Walk const& walk, Run const& run)
{
    auto const& tasks = run.tasks();
    bool const on_links = run.instance.problem == Problem::rural_postman;
    std::vector<int> waiting_at(on_links ? run.instance.links.size() : run.instance.n, none);
    for (int task = 0; task < tasks.size(); ++task)
        if (task != tasks.ends_task())
            waiting_at[on_links ? tasks[task].link : tasks[task].from] = task;
    std::vector<Visit> visits;
    auto const& passed = on_links ? walk.links : walk.vertices;
    for (std::size_t step = 0; step < passed.size(); ++step)
        if (int const task = std::exchange(waiting_at[passed[step]], none); task != none)
            visits.emplace_back(task, walk.vertices[step] != tasks[task].from);
    if (tasks.ends_task() != none)
        visits.emplace_back(tasks.ends_task());
    return visits;
}

TourView::TourView(Run const& run) : run_(run), is_direct_(takes_own_arcs(run))
{
    if (auto const& ends = run.instance.ends; ends && is_direct_)
        merged_ = merged_network(run.network, *ends);
}

CostGraph const& TourView::graph() const
{
    if (merged_)
        return *merged_;
    return is_direct_ ? run_.network : run_.tasks().graph();
}

Solution TourView::solution(std::vector<int> const& order) const
{
    if (!is_direct_)
        return priced(run_.instance, run_.network, {run_.tasks().walk(order)});
    return priced(run_.instance, run_.network, {Walk{merged_ ? opened_at(run_.instance.n, order) : closed(order)}});
}

std::vector<int> TourView::order(Result const& guaranteed) const
{
    if (!run_.instance.ends)
        return first_visits(guaranteed.derivation.rounding.value().closed_walks().front());
    auto const& walk = guaranteed.solution.walks.front();
    if (!is_direct_)
        return mapped(visits_along(walk, run_), &Visit::task);
    auto path = walk.vertices;
    path.push_back(run_.instance.n);
    return path;
}

Dual TourView::dual(Bound const& bound) const
{
    auto const& single = std::get<Dual>(bound.parts.front());
    return run_.instance.ends ? merged_dual(graph(), single) : single;
}

} // namespace routecert
