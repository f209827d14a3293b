/// Projected L-BFGS, to climb a smooth concave function of variables of which some may not be negative.
#pragma once

#include <functional>
#include <vector>

namespace routecert {

struct Slope {
    double value = 0;
    std::vector<double> gradient;
};

struct AscentPlan {
    int first_nonnegative = 0; ///< the variables before this one are free
    long steps = 0;
    double natural_step = 1; ///< about 1 / curvature. No variable moves by more than 4 times this at once
    double flat = 0;         ///< it ends when the steepness is below this
};

/// Moves `point` uphill. Returns the steepness there: the root mean square of the projected gradient.
double ascend(std::vector<double>& point, std::function<Slope(std::vector<double> const&)> const& slope_at,
              AscentPlan const& plan);

} // namespace routecert
