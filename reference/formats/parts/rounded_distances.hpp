/// Costs from coordinates, by the file's own convention or by the one that --round and --decimals choose.
#pragma once

#include "base/limits.hpp"
#include "formats/parts/distance_formulas.hpp"
#include "formats/text/text.hpp"
#include "routecert/formats.hpp"

#include <span>

namespace routecert {

/// How a format turns coordinates into costs. The default is TSPLIB's EUC_2D.
struct DistanceRule {
    DistanceFormula formula;
    Round round = Round::nearest; ///< `nearest` rounds a half up
    int decimals = 0;
    int scale = 1;         ///< a cost is the distance times this, and then rounded
    bool adds_one = false; ///< TSPLIB's way up on the globe: add 1 to the distance, and round down
    bool is_exact = false; ///< for a norm with no scale: exact arithmetic decides, in place of double precision
};

/// The costs by `rule`, or by the options where they choose. Notices and errors point to `place`, a piece of the text.
CostMatrix rounded_distances(Text& text, std::string_view place, std::span<Position const> positions, DistanceRule rule,
                             ReadOptions const& options);

/// TSPLIB's EUC_2D, for points that come from no file. No coordinate is past limits::coordinate.
CostMatrix euc_2d_costs(std::span<Coordinates const> points);

} // namespace routecert
