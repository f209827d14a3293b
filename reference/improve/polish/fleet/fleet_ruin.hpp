/// The first half of a perturbation: taking strings of neighbouring tasks out of their routes.
#pragma once

#include "base/random.hpp"
#include "improve/polish/fleet/fleet_state.hpp"

namespace routecert {

struct RuinStyle {
    int longest_string;
    int most_tasks; ///< no more strings are removed once a random number up to this is reached
    bool is_varied; ///< also splits strings, and orders tasks by their distance from the depot
};

class FleetRuin {
public:
    FleetRuin(FleetModel const& model, FleetState& state, Random& random)
        : model_(model), state_(state), random_(random)
    {
    }

    /// Removes one string from each of some routes that pass near `seed`, so that they have room to trade tasks.
    /// Returns the removed tasks in the order to put them back. The next call overwrites them.
    std::vector<int> const& around(int seed, RuinStyle const& style);

private:
    void remove(FleetPlan::Spot first, int count);
    void remove_string(FleetPlan::Spot spot, RuinStyle const& style);
    template <class Key>
    void sort_removed(Key key);

    FleetModel const& model_;
    FleetState& state_;
    Random& random_;
    std::vector<int> removed_;
};

} // namespace routecert
