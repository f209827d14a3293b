/// In-out separation. An LP's solution is an *outer* point, which jumps about from round to
/// round. Cuts that also fail on the way from there to an *inner* point are deeper, so far fewer are needed.
#pragma once

#include <vector>

namespace routecert {

class InOut {
public:
    /// The inner point begins with each variable at 1.
    explicit InOut(std::size_t variables) : inner_(variables, 1) {}

    /// Calls `finds_cuts` with the point halfway to `outer`. While that says no, the point becomes the inner one, for
    /// a few halvings. False if it never said yes; then the caller must search at `outer` itself.
    bool search(std::vector<double> const& outer, auto finds_cuts)
    {
        constexpr int most_halvings = 4;
        for (int halvings = 0; halvings < most_halvings; ++halvings) {
            auto halfway = towards(outer, 0.5);
            if (finds_cuts(halfway))
                return true;
            inner_ = std::move(halfway);
        }
        return false;
    }

    /// For a heuristic, which cannot tell that no cut fails: the inner point moves anyway, and so is a running mean.
    std::vector<double> const& follow(std::vector<double> const& outer)
    {
        constexpr double share_of_latest = 0.3;
        return inner_ = towards(outer, share_of_latest);
    }

private:
    std::vector<double> towards(std::vector<double> const& outer, double share) const
    {
        auto point = inner_;
        for (std::size_t variable = 0; variable < point.size(); ++variable)
            point[variable] = (1 - share) * point[variable] + share * outer[variable];
        return point;
    }

    std::vector<double> inner_;
};

} // namespace routecert
