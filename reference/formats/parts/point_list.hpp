/// The vertices of a file that gives their positions, from which the costs follow.
/// Every method throws InputError where the file is at fault.
#pragma once

#include "formats/parts/labels.hpp"
#include "formats/parts/rounded_distances.hpp"

namespace routecert {

/// On the globe, x is the longitude and y the latitude, in degrees.
enum class Axes { plane, space, globe };

class PointList {
public:
    /// Notices point to `place`, a piece of the text.
    PointList(Text& text, std::string_view place, Axes axes) : text_(text), place_(place), axes_(axes) {}

    /// Adds the next vertex, which the file gives at `place`.
    void add(std::string_view place, Position position);
    /// Calls the vertices by the ids in these cells, one for each.
    void name(std::vector<std::string_view> const& cells);

    /// Sets `n`, the coordinates, the costs and any labels. Without a format's `rule`, a notice explains the costs.
    void fill(Instance& instance, ReadOptions const& options, std::optional<DistanceRule> const& rule = {}) const;

private:
    CostMatrix costs_on_globe(ReadOptions const& options) const;
    CostMatrix straight_costs(ReadOptions options) const;

    Text& text_;
    std::string_view place_;
    Axes axes_;
    std::vector<Position> positions_;
    std::vector<Label> labels_;
};

} // namespace routecert
