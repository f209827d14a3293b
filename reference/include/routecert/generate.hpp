/// Seeded instances of every problem, the same on every platform.
#pragma once

#include "routecert/instance.hpp"

#include <cstdint>
#include <string_view>
#include <vector>

namespace routecert {

struct Family {
    std::string_view name;
    std::string_view description;
    bool metric = false;    ///< every instance is a complete graph that satisfies the triangle inequality
    bool symmetric = false; ///< every instance is a matrix in which an arc costs what its reverse does
};

/// Which ends or limit an instance has.
enum class Variant {
    plain,      ///< closed walks, and an unlimited fleet
    open,       ///< both ends are free
    start,      ///< the first vertex is fixed
    end,        ///< the last vertex is fixed
    start_end,  ///< both are fixed, and differ if the walk has two vertices to choose from
    round_trip, ///< both are the same vertex
    vehicles,   ///< the fleet has a tight limit
};

/// The name on the command line, such as "start-end".
std::string_view variant_name(Variant variant);
/// Throws InputError, with the nearest known name.
Variant parse_variant(std::string_view name);
/// The variants that a problem has. The first is `plain`.
std::vector<Variant> variants_of(Problem problem);

/// The families of a problem. The first is the default, and is metric. Throws InputError if it lacks the variant.
std::vector<Family> families(Problem problem, Variant variant = Variant::plain);

/// Those that are drawn when none is named: all but the symmetric ones.
/// The list is fixed, so that a seed keeps its cases.
std::vector<Family> drawn_families(Problem problem, Variant variant = Variant::plain);

/// A valid instance that has a solution. It has n vertices, except that a cycle cover has at least two, and that the
/// family "cgk" gives its largest member within n. An empty `family` is the default one.
/// Throws InputError for a family or variant that the problem lacks, or an n below 1 or above the family's limit.
Instance generate(Problem problem, std::string_view family, int n, std::uint64_t seed,
                  Variant variant = Variant::plain);

} // namespace routecert
