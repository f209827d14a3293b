/// The weighted sets of a dual, nested as far as they are laminar.
#pragma once

#include "formats/json/json_document.hpp"
#include "routecert/instance.hpp"

namespace routecert::report {

/// A list of vertices, links or other places.
std::vector<int> indices(JsonValue list);

/// What the members of a set stand for.
struct Nodes {
    std::vector<std::string> names;
    bool are_tasks = false; ///< some are links

    std::string count(std::size_t size) const;
    /// Such as "{1, 4, 9}", cut short if it is long.
    std::string list(std::vector<int> const& members) const;
};

Nodes vertex_nodes(std::vector<int> const& vertices);
/// The vertices, or the tasks in the order of certificates/problems.md.
Nodes bound_nodes(Instance const& instance);
/// The same, and for an open walk the last node r, which stands for its ends. Trees and derivations are on these.
Nodes cycle_nodes(Instance const& instance);
Nodes derivation_nodes(Instance const& instance, JsonValue derivation);

constexpr int no_set = -1;

struct WeightedSet {
    std::vector<int> members; ///< increasing
    Rational y;
    Rational routes = 1; ///< how many must enter it
    int parent = no_set;
    int depth = 0;
    bool crosses = false; ///< it overlaps a set that is no smaller without lying in it, and is not nested

    Rational worth() const { return 2 * routes * y; }
};

struct Family {
    /// A set with y ≤ 0 stays outside the nesting.
    Family(JsonValue list, std::size_t nodes);

    /// Σ y over the nested sets that hold exactly one of the two nodes.
    Rational arc_cost(int tail, int head) const;

    std::vector<WeightedSet> sets; ///< as listed
    std::vector<int> positive;     ///< the sets with y > 0, each after its parent
    std::vector<int> innermost;    ///< per node
    Rational total;                ///< the worth of all sets
};

/// The nested picture, and a table of the heaviest sets.
std::string family_picture(Family const& family, Nodes const& nodes);

} // namespace routecert::report
