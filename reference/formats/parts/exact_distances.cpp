#include "formats/parts/exact_distances.hpp"

#include "base/limits.hpp"
#include "exact/arithmetic.hpp"

#include <algorithm>
#include <cstdlib>

namespace routecert {

namespace {

__extension__ using Wide = __int128;

/// Lengths are counted in this many steps per unit. Within the limit, a length fits 64 bits and its square 128.
constexpr std::int64_t steps = 1024;
static_assert(limits::coordinate <= INT64_MAX / (8 * steps));

/// How the norm of the vector `gaps`, whose entries are at least 0, compares with `length`.
template <class Number>
std::strong_ordering compare_norm(Metric norm, std::array<Number, 3> const& gaps, Number const& length)
{
    auto const& [x, y, z] = gaps;
    if (norm == Metric::manhattan)
        return x + y + z <=> length;
    if (norm == Metric::maximum)
        return std::max(x, std::max(y, z)) <=> length;
    return x * x + y * y + z * z <=> length * length * (norm == Metric::pseudo_euclidean ? 10 : 1);
}

/// A position in steps, and the point of the integer grid below it.
struct GridPosition {
    Position exact;
    std::array<std::int64_t, 3> floor;
};

class Distance {
public:
    Distance(GridPosition const& from, GridPosition const& to, Metric norm, Round rounding)
        : from_(from), to_(to), norm_(norm), rounding_(rounding)
    {
        for (int axis = 0; axis < 3; ++axis) {
            auto const gap = std::abs(from.floor[axis] - to.floor[axis]);
            least_[axis] = std::max<std::int64_t>(gap - 1, 0);
            most_[axis] = gap + 1;
        }
    }

    std::int64_t rounded() const
    {
        auto value = static_cast<std::int64_t>(guess() / steps);
        while (value > 0 && !reaches(value))
            --value;
        while (reaches(value + 1))
            ++value;
        return value;
    }

private:
    double guess() const
    {
        auto const gap = [&](int axis) { return static_cast<double>(static_cast<std::int64_t>(most_[axis])); };
        return DistanceFormula{norm_}({}, {gap(0), gap(1), gap(2)});
    }

    /// Whether the distance rounds to `value` or more. The grid settles all but the close calls.
    bool reaches(std::int64_t value) const
    {
        bool const up = rounding_ == Round::up;
        auto const half_if_nearest = rounding_ == Round::nearest ? steps / 2 : 0;
        auto const threshold = value * steps - (up ? steps : half_if_nearest);
        auto const passes = [&]<class Number>(std::array<Number, 3> const& gaps) {
            auto const order = compare_norm(norm_, gaps, Number(threshold));
            return up ? std::is_gt(order) : std::is_gteq(order);
        };
        auto const gap = [&](int axis) { return abs(from_.exact[axis] - to_.exact[axis]); };
        return passes(least_) || (passes(most_) && passes(Position{gap(0), gap(1), gap(2)}));
    }

    GridPosition const& from_;
    GridPosition const& to_;
    Metric norm_;
    Round rounding_;
    std::array<Wide, 3> least_{}; ///< with most_, encloses the gap along each axis
    std::array<Wide, 3> most_{};
};

} // namespace

bool is_norm(Metric metric)
{
    return metric == Metric::euclidean || metric == Metric::pseudo_euclidean || metric == Metric::manhattan ||
           metric == Metric::maximum;
}

CostMatrix exact_distances(std::span<Position const> positions, Metric metric, Round round, std::int64_t scale)
{
    std::vector<GridPosition> grid;
    for (auto const& position : positions) {
        auto& [exact, floor] = grid.emplace_back();
        for (int axis = 0; axis < 3; ++axis) {
            exact[axis] = position[axis] * scale * steps;
            floor[axis] = exact[axis].floor().to_int64().value();
        }
    }
    return symmetric_costs(static_cast<int>(grid.size()), [&](int from, int to) {
        return Rational(Distance(grid[from], grid[to], metric, round).rounded(), scale);
    });
}

} // namespace routecert
