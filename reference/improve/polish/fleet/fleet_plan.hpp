/// The state of a local search over routes, in machine integers.
#pragma once

#include "improve/polish/base/weights.hpp"

namespace routecert {

/// A row and column of FleetModel::travel.
enum class Place : int {};

/// A task, served in one direction. Only a two-way task can be served backwards.
class Visit {
public:
    explicit constexpr Visit(int task, bool backwards = false) : code_(2 * task + (backwards ? 1 : 0)) {}

    int task() const { return code_ >> 1; }
    bool backwards() const { return (code_ & 1) != 0; }
    bool operator==(Visit const&) const = default;

private:
    int code_; ///< both in one word, since the search copies routes at each step
};

constexpr Visit depot_visit(0);

/// Tasks between places. A task is named by its index, and task 0 is the depot.
struct FleetModel {
    struct Task {
        Place from;
        Place to;
        bool two_way;
        std::int64_t load;
    };

    WeightMatrix travel;
    std::vector<Task> tasks;
    std::int64_t capacity;
    Weight per_route;
    bool one_route = false; ///< a postman's tour: task 0 is then any task, held to its forward direction
    /// If the fleet is limited. The search may then overload routes on its way.
    std::optional<int> most_routes;

    int size() const { return static_cast<int>(tasks.size()); }
    Task const& task_of(Visit visit) const { return tasks[visit.task()]; }
    Place entry(Visit visit) const { return visit.backwards() ? task_of(visit).to : task_of(visit).from; }
    Place exit(Visit visit) const { return visit.backwards() ? task_of(visit).from : task_of(visit).to; }
    std::int64_t load(Visit visit) const { return task_of(visit).load; }
    Weight between(Place from, Place to) const { return travel(static_cast<int>(from), static_cast<int>(to)); }
    /// From one visit to the next. A route pays its fixed cost as it leaves the depot, so an empty one is free.
    Weight gap(Visit first, Visit second) const
    {
        return first == second ? 0 : between(exit(first), entry(second)) + (first == depot_visit ? per_route : 0);
    }

    struct Fit {
        Visit visit;
        Weight weight; ///< of the gaps before and after the visit
    };
    /// The better direction of `task` between two visits.
    Fit fit(Visit before, int task, Visit after) const
    {
        auto const fit_of = [&](Visit visit) { return Fit{visit, gap(before, visit) + gap(visit, after)}; };
        auto const forward = fit_of(Visit(task));
        if (!tasks[task].two_way)
            return forward;
        auto const backward = fit_of(Visit(task, true));
        return backward.weight < forward.weight ? backward : forward;
    }
};

class FleetPlan {
public:
    struct Route {
        std::vector<Visit> visits = {depot_visit, depot_visit};
        std::vector<std::int64_t> loads = {0, 0}; ///< up to and including each visit
        std::vector<Weight> gaps = {0, 0};        ///< from the visit before to each
        Weight weight = 0;
        bool has_changed = false;

        /// The position of the last task, or 0 if there is none.
        int last() const { return static_cast<int>(visits.size()) - 2; }
        std::int64_t load() const { return loads.back(); }
    };
    struct Spot {
        int route = none;
        int position = none; ///< among its visits
    };

    /// `routes` lists the tasks of each, without the depot.
    FleetPlan(FleetModel const& model, std::vector<std::vector<int>> const& routes);

    Weight weight() const { return weight_; }
    /// One of them is empty, unless a limited fleet is all in use.
    std::vector<Route> const& routes() const { return routes_; }
    Spot spot(int task) const { return spots_[task]; }
    bool is_overloaded() const;
    /// The routes that are not empty, as the constructor takes them.
    std::vector<std::vector<int>> tasks() const;

    /// Changes the visits of a route through `change`.
    template <class Change>
    void edit(int route, Change change)
    {
        remember(route);
        change(routes_[route].visits);
        refresh(route);
    }
    /// The two commonest edits, which look up only the gaps that change.
    void insert(Spot spot, Visit visit);
    void erase(Spot first, int count);
    /// Gives the two-way tasks of a route their best directions.
    void redirect(int route);

    /// The routes that have changed since the last keep() or undo().
    std::vector<int> const& changed() const { return changed_; }
    void keep();
    /// Takes those changes back.
    void undo();

private:
    void remember(int route);
    void add_up(int index, int from_position);
    void refresh(int index);
    void keep_an_empty_route();

    FleetModel const* model_;
    std::vector<Route> routes_;
    std::vector<Spot> spots_;
    Weight weight_ = 0;

    std::vector<int> changed_;
    std::vector<Route> originals_; // of the changed routes; more, whose memory is used again
    std::size_t kept_routes_ = 0;
};

} // namespace routecert
