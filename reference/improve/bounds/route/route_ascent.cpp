#include "improve/bounds/route/route_ascent.hpp"

#include "base/lists.hpp"
#include "base/stopping.hpp"

#include <algorithm>
#include <cmath>
#include <deque>

namespace routecert {

namespace {

using AscentVector = std::vector<double>;

/// A step that was made, and by how much the gradient fell along it.
struct Secant {
    AscentVector step, fall;
};

/// Sums and multiples over the variables that are not held at 0.
struct MovableVariables {
    std::vector<int> list;

    double dot(AscentVector const& first, AscentVector const& second) const
    {
        return sum_over(list, [&](int i) { return first[i] * second[i]; });
    }
    void add(AscentVector& target, double factor, AscentVector const& source) const
    {
        for (int const i : list)
            target[i] += factor * source[i];
    }
};

MovableVariables movable_variables(AscentVector const& point, AscentVector const& gradient, AscentPlan const& plan)
{
    MovableVariables movable;
    for (int i = 0; i < std::ssize(point); ++i)
        if (i < plan.first_nonnegative || point[i] > 0 || gradient[i] > 0)
            movable.list.push_back(i);
    return movable;
}

/// The two-loop recursion. `memory` has the newest first.
AscentVector quasi_newton_direction(AscentVector const& gradient, std::deque<Secant> const& memory,
                                    MovableVariables const& movable, double natural_step)
{
    struct Used {
        Secant const* secant;
        double curvature, part;
    };
    std::vector<Used> used;
    AscentVector direction(gradient.size());
    movable.add(direction, 1, gradient);
    double length = natural_step / 2;
    for (auto const& secant : memory) {
        double const curvature = movable.dot(secant.step, secant.fall);
        double const fall = movable.dot(secant.fall, secant.fall);
        if (curvature <= 1e-6 * natural_step * fall || fall < 1e-18)
            continue;
        if (used.empty())
            length = curvature / fall;
        used.push_back({&secant, curvature, movable.dot(secant.step, direction) / curvature});
        movable.add(direction, -used.back().part, secant.fall);
    }
    for (double& entry : direction)
        entry *= length;
    for (auto one = used.rbegin(); one != used.rend(); ++one)
        movable.add(direction, one->part - movable.dot(one->secant->fall, direction) / one->curvature,
                    one->secant->step);
    return direction;
}

/// Backtracks along the projected direction until the value rises enough. Without success, nothing changes.
bool step_uphill(AscentVector& point, Slope& slope, AscentVector const& direction,
                 std::function<Slope(AscentVector const&)> const& slope_at, AscentPlan const& plan)
{
    constexpr int most_tries = 8;
    double longest = 4 * plan.natural_step;
    for (double const entry : direction)
        longest = std::max(longest, std::abs(entry));
    double length = 4 * plan.natural_step / longest;
    for (int tries = 0; tries < most_tries; ++tries) {
        auto next = point;
        double promised = 0;
        for (int i = 0; i < std::ssize(point); ++i) {
            next[i] += length * direction[i];
            if (i >= plan.first_nonnegative)
                next[i] = std::max(0.0, next[i]);
            promised += (next[i] - point[i]) * slope.gradient[i];
        }
        if (promised <= 0) {
            length /= 10;
            continue;
        }
        auto there = slope_at(next);
        double const gained = there.value - slope.value;
        if (gained >= 1e-4 * promised) {
            point = std::move(next);
            slope = std::move(there);
            return true;
        }
        length *= std::max(0.1, promised / (2 * (promised - gained))); // to the top of the parabola through both
    }
    return false;
}

} // namespace

double ascend(std::vector<double>& point, std::function<Slope(std::vector<double> const&)> const& slope_at,
              AscentPlan const& plan)
{
    constexpr std::size_t most_secants = 20;
    std::deque<Secant> memory;
    auto slope = slope_at(point);
    for (long step = 0;; ++step) {
        auto const movable = movable_variables(point, slope.gradient, plan);
        double const steepness = std::sqrt(movable.dot(slope.gradient, slope.gradient) / movable.list.size());
        if (step == plan.steps || steepness < plan.flat || should_stop())
            return steepness;
        Secant secant{point, slope.gradient};
        auto const direction = quasi_newton_direction(slope.gradient, memory, movable, plan.natural_step);
        if (!step_uphill(point, slope, direction, slope_at, plan)) {
            if (memory.empty())
                return steepness;
            memory.clear();
            continue;
        }
        for (std::size_t i = 0; i < point.size(); ++i) {
            secant.step[i] = point[i] - secant.step[i];
            secant.fall[i] -= slope.gradient[i];
        }
        memory.push_front(std::move(secant));
        if (memory.size() > most_secants)
            memory.pop_back();
    }
}

} // namespace routecert
