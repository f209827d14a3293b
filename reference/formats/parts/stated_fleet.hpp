/// The vehicles and demands that other solvers' JSON has beside its matrix (docs/formats.md).
#pragma once

#include "formats/json/json_document.hpp"
#include "routecert/formats.hpp"

#include <set>

namespace routecert {

struct StatedFleet {
    JsonValue place;
    std::size_t vehicles = 1;
    std::set<int> ends;            ///< where routes start and end
    std::set<Rational> capacities; ///< empty if the file has none
    std::vector<Rational> demands; ///< per vertex; empty if the file has none
    std::vector<bool> is_stop;     ///< per vertex
    std::optional<Ends> open;      ///< the ends of the one vehicle, if it does not return
};

/// Poses ATSP, Steiner cycle or CVRP on the instance's matrix. Throws InputError if none of them fits.
void pose_stated_fleet(Text& text, StatedFleet const& fleet, ReadOptions const& options, Instance& instance);

/// The end of a message about an open route.
std::string open_walks_only();

} // namespace routecert
