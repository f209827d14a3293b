#include "improve/polish/fleet/fleet_plan.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace routecert {

FleetPlan::FleetPlan(FleetModel const& model, std::vector<std::vector<int>> const& routes)
    : model_(&model), routes_(routes.size()), spots_(model.size())
{
    for (int route = 0; route < std::ssize(routes); ++route) {
        edit(route, [&](auto& visits) {
            for (int const task : routes[route])
                visits.insert(visits.end() - 1, Visit(task));
        });
        redirect(route);
    }
    keep_an_empty_route();
    keep();
    originals_.clear();
}

bool FleetPlan::is_overloaded() const
{
    return std::ranges::any_of(routes_, [&](Route const& route) { return route.load() > model_->capacity; });
}

std::vector<std::vector<int>> FleetPlan::tasks() const
{
    std::vector<std::vector<int>> result;
    for (auto const& route : routes_) {
        if (route.last() == 0)
            continue;
        auto& order = result.emplace_back();
        for (int position = 1; position <= route.last(); ++position)
            order.push_back(route.visits[position].task());
    }
    return result;
}

void FleetPlan::insert(Spot spot, Visit visit)
{
    remember(spot.route);
    auto& route = routes_[spot.route];
    route.visits.insert(route.visits.begin() + spot.position, visit);
    route.gaps.insert(route.gaps.begin() + spot.position, model_->gap(route.visits[spot.position - 1], visit));
    route.gaps[spot.position + 1] = model_->gap(visit, route.visits[spot.position + 1]);
    add_up(spot.route, spot.position);
    if (route.last() == 1)
        keep_an_empty_route();
}

void FleetPlan::erase(Spot first, int count)
{
    remember(first.route);
    auto& route = routes_[first.route];
    route.visits.erase(route.visits.begin() + first.position, route.visits.begin() + first.position + count);
    route.gaps.erase(route.gaps.begin() + first.position, route.gaps.begin() + first.position + count);
    route.gaps[first.position] = model_->gap(route.visits[first.position - 1], route.visits[first.position]);
    add_up(first.route, first.position);
}

void FleetPlan::keep()
{
    for (int const route : changed_)
        routes_[route].has_changed = false;
    changed_.clear();
    kept_routes_ = routes_.size();
}

void FleetPlan::undo()
{
    for (std::size_t i = 0; i < changed_.size(); ++i) {
        auto& route = routes_[changed_[i]];
        weight_ += originals_[i].weight - route.weight;
        std::swap(route, originals_[i]);
        for (int position = 1; position <= route.last(); ++position)
            spots_[route.visits[position].task()] = {changed_[i], position};
    }
    routes_.resize(kept_routes_);
    changed_.clear();
}

void FleetPlan::remember(int route)
{
    if (routes_[route].has_changed)
        return;
    if (originals_.size() == changed_.size())
        originals_.emplace_back();
    originals_[changed_.size()] = routes_[route];
    changed_.push_back(route);
    routes_[route].has_changed = true;
}

/// Brings the loads, the spots and the weights into line with the visits and gaps of a route.
void FleetPlan::add_up(int index, int from_position)
{
    auto& [visits, loads, gaps, weight, has_changed] = routes_[index];
    weight_ -= weight;
    weight = std::reduce(gaps.begin(), gaps.end());
    weight_ += weight;
    loads.resize(visits.size());
    auto load = loads[from_position - 1];
    for (int position = from_position; position < std::ssize(visits); ++position) {
        loads[position] = load += model_->load(visits[position]);
        spots_[visits[position].task()] = {index, position};
    }
}

void FleetPlan::refresh(int index)
{
    auto& route = routes_[index];
    route.gaps.resize(route.visits.size());
    for (std::size_t position = 1; position < route.visits.size(); ++position)
        route.gaps[position] = model_->gap(route.visits[position - 1], route.visits[position]);
    add_up(index, 1);
    keep_an_empty_route();
}

void FleetPlan::keep_an_empty_route()
{
    if (std::ssize(routes_) == model_->most_routes)
        return;
    if (std::none_of(routes_.rbegin(), routes_.rend(), [](auto const& route) { return route.last() == 0; }))
        routes_.emplace_back();
}

/// A cheapest path through the two directions of each visit, by dynamic programming. Arrays are indexed by whether a
/// task is served backwards.
void FleetPlan::redirect(int route)
{
    auto const two_way = [&](Visit visit) { return model_->task_of(visit).two_way; };
    if (std::none_of(routes_[route].visits.begin(), routes_[route].visits.end(), two_way))
        return;
    edit(route, [&](auto& visits) {
        std::array<Weight, 2> weight = {0, 0}; // from the depot to the current visit
        std::vector<std::array<bool, 2>> follows_backward_visit(visits.size());
        for (std::size_t position = 1; position < visits.size(); ++position) {
            auto const [to_forward, to_backward] = weight;
            Visit const forward(visits[position - 1].task());
            Visit const backward(forward.task(), true);
            for (bool const backwards : {false, true}) {
                Visit const visit(visits[position].task(), backwards);
                Weight const via_forward = to_forward + model_->gap(forward, visit);
                Weight const via_backward = two_way(forward) ? to_backward + model_->gap(backward, visit) : via_forward;
                follows_backward_visit[position][backwards] = via_backward < via_forward;
                weight[backwards] = std::min(via_forward, via_backward);
            }
        }
        for (auto position = visits.size() - 1; position > 1; --position) {
            auto& previous = visits[position - 1];
            previous = Visit(previous.task(), follows_backward_visit[position][visits[position].backwards()]);
        }
    });
}

} // namespace routecert
