/// Arcs of an LP that its graph does not list, since they are too many. The loop asks for those that it needs.
#pragma once

#include "lp/guide_costs.hpp"
#include "lp/pricing.hpp"

namespace routecert {

class UnlistedArcs {
public:
    virtual ~UnlistedArcs() = default;

    /// Some arcs that seem overpriced, with their exact costs. The dual is in the unit of `costs`.
    virtual std::vector<CostedArc> guess(BasicCutDual<double> const& dual, GuideCosts const& costs) const = 0;
    /// Overpriced arcs, at most one for each tail. Empty only if no unlisted arc is overpriced.
    virtual std::vector<CostedArc> decide(CutDual const& dual) const = 0;
    /// If true, each arc has an opposite one of the same cost.
    virtual bool are_symmetric() const = 0;
};

} // namespace routecert
