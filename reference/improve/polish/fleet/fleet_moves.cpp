#include "improve/polish/fleet/fleet_moves.hpp"

namespace routecert {

namespace {

class FleetMoves {
public:
    explicit FleetMoves(FleetState& state) : model_(state.model), state_(state) {}

    void descend(std::vector<int> pending)
    {
        std::vector<int> routes;
        while (!pending.empty()) {
            int const task = pending.back();
            pending.pop_back();
            for (int const other : state_.nearest(task, neighbours_to_move))
                if (move(task, other) || move(other, task))
                    pending.insert(pending.end(), {task, other});
            if (int const other = relieve(task); other != none)
                pending.insert(pending.end(), {task, other});
            routes.push_back(state_.plan.spot(task).route);
        }
        for (int const route : as_set(std::move(routes)))
            state_.plan.redirect(route);
    }

private:
    /// Where a task is served, and between which visits.
    struct Stop {
        int route;
        int position;
        Visit before;
        Visit visit;
        Visit after;
    };

    Stop stop_of(int task) const
    {
        auto const [route, position] = state_.plan.spot(task);
        auto const& visits = state_.plan.routes()[route].visits;
        return {route, position, visits[position - 1], visits[position], visits[position + 1]};
    }

    FleetPlan::Route const& route_of(Stop const& stop) const { return state_.plan.routes()[stop.route]; }
    Weight gap_before(Stop const& stop) const { return model_.gap(stop.before, stop.visit); }
    Weight gap_after(Stop const& stop) const { return model_.gap(stop.visit, stop.after); }
    Weight gaps_around(Stop const& stop) const { return gap_before(stop) + gap_after(stop); }
    /// What the penalties gain if so much load goes from the route of `one` to that of `two`.
    Weight shifting(std::int64_t load, Stop const& one, Stop const& two) const
    {
        return state_.loading(one.route, -load) + state_.loading(two.route, load);
    }

    // Each of the three moves is made only if it pays, penalties included, and says whether it was. None reverses a
    // part of a route: with asymmetric costs, that would change every gap in the part.

    /// Serves the task of `one` just before that of `two`.
    bool relocate(Stop const& one, Stop const& two)
    {
        auto const penalty = one.route == two.route ? 0 : shifting(model_.load(one.visit), one, two);
        if (one.after == two.visit || penalty >= OverloadPrices::no_room)
            return false;
        auto const fit = model_.fit(two.before, one.visit.task(), two.visit);
        if (penalty + fit.weight + model_.gap(one.before, one.after) >= gaps_around(one) + gap_before(two))
            return false;
        state_.plan.edit(one.route, [&](auto& visits) { visits.erase(visits.begin() + one.position); });
        int const position = state_.plan.spot(two.visit.task()).position; // the removal may have shifted it
        state_.plan.edit(two.route, [&](auto& visits) { visits.insert(visits.begin() + position, fit.visit); });
        return true;
    }

    /// Serves each of two tasks in different routes where the other was.
    bool swap_tasks(Stop const& one, Stop const& two)
    {
        auto const penalty = shifting(model_.load(one.visit) - model_.load(two.visit), one, two);
        if (penalty >= OverloadPrices::no_room)
            return false;
        auto const at_one = model_.fit(one.before, two.visit.task(), one.after);
        auto const at_two = model_.fit(two.before, one.visit.task(), two.after);
        if (penalty + at_one.weight + at_two.weight >= gaps_around(one) + gaps_around(two))
            return false;
        state_.plan.edit(one.route, [&](auto& visits) { visits[one.position] = at_one.visit; });
        state_.plan.edit(two.route, [&](auto& visits) { visits[two.position] = at_two.visit; });
        return true;
    }

    /// Cuts one route after `one` and another before `two`, and exchanges their tails (2-opt*).
    bool swap_tails(Stop const& one, Stop const& two)
    {
        auto const& first = route_of(one);
        auto const& second = route_of(two);
        auto const first_tail_load = first.load() - first.loads[one.position];
        auto const second_tail_load = second.load() - second.loads[two.position - 1];
        auto const penalty = shifting(first_tail_load - second_tail_load, one, two);
        if (penalty >= OverloadPrices::no_room)
            return false;
        if (penalty + model_.gap(one.visit, two.visit) + model_.gap(two.before, one.after) >=
            gap_after(one) + gap_before(two))
            return false;
        std::vector const first_tail(first.visits.begin() + one.position + 1, first.visits.end());
        std::vector const second_tail(second.visits.begin() + two.position, second.visits.end());
        replace_tail(one.route, one.position + 1, second_tail);
        replace_tail(two.route, two.position, first_tail);
        return true;
    }

    void replace_tail(int route, int position, std::vector<Visit> const& tail)
    {
        state_.plan.edit(route, [&](auto& visits) {
            visits.erase(visits.begin() + position, visits.end());
            append(visits, tail);
        });
    }

    /// Makes the first move between two neighbouring tasks that pays, if there is one.
    bool move(int task, int other)
    {
        auto const one = stop_of(task);
        auto const two = stop_of(other);
        if (relocate(one, two))
            return true;
        return one.route != two.route && (swap_tasks(one, two) || swap_tails(one, two));
    }

    /// Swaps a task of an overloaded route for a lighter one, which in a tight packing is seldom among the nearest.
    /// Returns that task, or none.
    int relieve(int task)
    {
        auto const one = stop_of(task);
        if (!model_.most_routes || route_of(one).load() <= model_.capacity)
            return none;
        for (int const other : state_.neighbours[task])
            if (model_.tasks[other].load < model_.tasks[task].load)
                if (auto const two = stop_of(other); one.route != two.route && swap_tasks(one, two))
                    return other;
        return none;
    }

    FleetModel const& model_;
    FleetState& state_;
};

} // namespace

void descend_fleet(FleetState& state, std::vector<int> pending)
{
    FleetMoves(state).descend(std::move(pending));
}

} // namespace routecert
