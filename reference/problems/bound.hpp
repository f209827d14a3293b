/// Lower bounds with their proofs, in the shapes of certificates/problems.md.
#pragma once

#include "lp/pricing.hpp"

#include <variant>

namespace routecert {

struct DualSet {
    VertexSet members;
    Rational y;
    int routes = 1;           ///< fleets: how many routes must enter
    Vertex excused_by = none; ///< prize-collecting: the vertex whose penalty pays if the route does not enter
    bool rooted = false;      ///< cycle cover: a root inside will do in place of entering
};

struct Dual {
    std::vector<Rational> potentials;
    std::vector<DualSet> sets;
    VertexSet roots;                   ///< of its case
    std::vector<Rational> multipliers; ///< in a tree: one for each branch above it

    static Dual of(CutDual const& plain)
    {
        Dual dual{plain.potentials};
        for (auto const& [members, y] : plain.sets)
            dual.sets.push_back({members, y});
        return dual;
    }
};

/// A fork of a tree: no root in `members`, or at least one.
struct Fork {
    VertexSet members;
};

struct Bound {
    enum class Shape { single, cases, pairs, root_sets, tree };

    Rational value;
    Shape shape = Shape::single;
    std::vector<std::variant<Dual, Fork>> parts; ///< a tree is in preorder, low side first
};

} // namespace routecert
