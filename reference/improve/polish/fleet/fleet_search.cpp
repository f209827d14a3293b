#include "improve/polish/fleet/fleet_search.hpp"

#include "improve/polish/fleet/fleet_insertion.hpp"
#include "improve/polish/fleet/fleet_moves.hpp"
#include "improve/polish/fleet/fleet_ruin.hpp"

namespace routecert {

namespace {

constexpr std::size_t neighbours_to_ruin = 40;
constexpr RuinStyle quick_ruin{10, 16, false};
constexpr RuinStyle annealing_ruin{10, 14, true};

// Annealing. The first temperature is a share of the mean gap, in which the gaps at the depot count less.
constexpr int heat_percent = 50;
constexpr int depot_percent = 10;
constexpr int halvings = 5;
constexpr int steps_per_wide_look = 16;
constexpr int steps_per_price = 32;
constexpr int steps_per_region = 32;

/// Changing prices already move a limited fleet's search uphill, so its tolerance is so many times less.
constexpr int cooling_by_prices = 3;

/// For each task, those with the cheapest round trips to it. The depot cannot move, so it is nobody's neighbour.
std::vector<std::vector<int>> neighbouring_tasks(FleetModel const& model)
{
    constexpr Weight beyond_any_round_trip = 4 * forbidden;
    WeightMatrix const round_trips(model.size(), [&](int task, int other) {
        return other == depot_visit.task() ? beyond_any_round_trip : model.fit(Visit(task), other, Visit(task)).weight;
    });
    std::size_t const others = model.size() - 2; // neither the task itself nor the depot
    return round_trips.nearest(std::min(neighbours_to_ruin, others));
}

/// The model needs two tasks beside the depot.
class FleetSearch {
public:
    FleetSearch(FleetModel const& model, FleetPlan const& plan, Random& random)
        : model_(model), state_{model, random, plan, {model, plan}, neighbouring_tasks(model)}, inserter_(state_)
    {
    }

    FleetPlan run(Effort const& effort)
    {
        auto best = state_.plan;
        descend_fleet(state_, difference(indices(model_.size()), {0}));
        if (merit(state_.plan) <= merit(best))
            best = state_.plan;
        state_.plan.keep();
        int const cooling = model_.most_routes ? cooling_by_prices : 1;
        for (long step = 0; effort.allows(step, merit(best)); ++step) {
            auto const before = state_.prices.charged(state_.plan);
            ruin_fleet(state_, random_task(), quick_ruin);
            for (int const task : state_.removed)
                inserter_.insert(task);
            descend_fleet(state_, state_.removed);
            if (merit(state_.plan) < merit(best))
                best = state_.plan;
            keep_up_to(before + effort.tolerance(step, best.weight() / model_.size() / cooling, state_.random));
            state_.prices.adapt(state_.plan);
        }
        return best;
    }

    FleetPlan anneal(Effort const& effort)
    {
        auto best = state_.plan;
        auto least = merit(best);
        auto const hottest = mean_gap() * heat_percent / 100;
        auto charged = state_.prices.charged(state_.plan);
        int seed = none;
        for (long step = 0; effort.allows(step, least); ++step) {
            // Steps in one region use the same rows of the tables, and fetching those is most of a step's time.
            seed = step % steps_per_region == 0 ? random_task() : random_neighbour(seed);
            ruin_fleet(state_, seed, annealing_ruin);
            bool const looks_everywhere = step % steps_per_wide_look == 0;
            for (int const task : state_.removed)
                looks_everywhere ? inserter_.insert(task) : inserter_.insert_nearby(task);
            auto const limit = charged + effort.annealing_tolerance(step, hottest, halvings, state_.random);
            // Most steps are refused or lead back to the same plan, so the dearer moves are tried only on the others.
            if (auto const found = state_.prices.charged(state_.plan); found <= limit && found != charged)
                descend_fleet(state_, state_.removed);
            if (state_.plan.weight() < least && merit(state_.plan) < least) {
                best = state_.plan;
                least = best.weight();
            }
            charged = keep_up_to(limit).value_or(charged);
            if (step % steps_per_price == 0) {
                state_.prices.adapt_together(state_.plan);
                charged = state_.prices.charged(state_.plan);
            }
        }
        return best;
    }

private:
    /// Lower is better. An overloaded plan of a limited fleet is only a way to others.
    Weight merit(FleetPlan const& plan) const
    {
        return model_.most_routes && plan.is_overloaded() ? OverloadPrices::no_room : plan.weight();
    }

    int random_task() { return state_.random.between(1, model_.size() - 1); }
    int random_neighbour(int task)
    {
        auto const near = state_.nearest(task, neighbours_to_move);
        return near[state_.random.below(near.size())];
    }

    /// Keeps the changes of a step if the plan, with its penalties, weighs at most `limit`, and returns that weight.
    std::optional<Weight> keep_up_to(Weight limit)
    {
        auto const charged = state_.prices.charged(state_.plan);
        if (charged > limit) {
            state_.plan.undo();
            return std::nullopt;
        }
        state_.plan.keep();
        return charged;
    }

    /// The scale of what a step can change.
    Weight mean_gap() const
    {
        Weight inner = 0;
        for (auto const& route : state_.plan.routes())
            for (int position = 2; position <= route.last(); ++position)
                inner += route.gaps[position];
        return (inner + (state_.plan.weight() - inner) * depot_percent / 100) / model_.size();
    }

    FleetModel const& model_;
    FleetState state_;
    FleetInserter inserter_;
};

} // namespace

FleetPlan search_fleet(FleetModel const& model, FleetPlan const& plan, Effort const& effort, Random& random)
{
    bool const has_two_tasks = model.size() > 2; // beside the depot
    return !has_two_tasks ? plan : FleetSearch(model, plan, random).run(effort);
}

FleetPlan anneal_fleet(FleetModel const& model, FleetPlan const& plan, Effort const& effort, Random& random)
{
    bool const has_two_tasks = model.size() > 2;
    return !has_two_tasks ? plan : FleetSearch(model, plan, random).anneal(effort);
}

} // namespace routecert
