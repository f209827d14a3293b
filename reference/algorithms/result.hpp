/// What solving a problem yields: all that goes into a certificate.
#pragma once

#include "algorithms/atsp/atsp.hpp"
#include "algorithms/bound.hpp"
#include "algorithms/run.hpp"

#include <array>

namespace routecert {

/// What the rounding of an open walk begins with. Each path leads from the source to the sink.
struct OpenStart {
    Rational gap;                 ///< a_source − a_sink
    std::array<Path, 2> disjoint; ///< no set meets both
    Path keep;
    Path wide;
};

/// How the guaranteed solution came about. Each problem fills the fields that it has.
struct Derivation {
    /// The strongly laminar form and the recursion: on the vertices, the tasks, or the `kept` vertices.
    std::optional<Rounding> rounding;
    std::vector<int> order;               ///< the tasks or kept vertices, in the order of their first visits
    std::vector<std::vector<int>> routes; ///< fleets: `order` after splitting, without the depot

    int part = none; ///< prize-collecting: the case with the lowest value, among the bound's parts
    std::vector<ArcValue<Rational>> relaxed; ///< its optimal x
    std::vector<Rational> visited;           ///< and s
    Rational threshold;
    VertexSet kept; ///< the vertices whose s reaches it

    VertexSet roots; ///< cycle cover
    bool is_forest = false;
    ArcMultiset circulation; ///< through the roots of a forest

    /// Open walks: `rounding` is then on the merged graph, and its sets are worth LP + gap. `order` lacks r.
    std::optional<OpenStart> open;
};

/// The uncrossed dual of a rounding's LP.
inline Bound bound_of(Rounding const& rounding)
{
    return {rounding.lp(), Bound::Shape::single, {Dual::of(rounding.form.bound)}};
}

struct Guarantee {
    Connector connector;
    bool paper = false;
    Rational factor;
};

/// A limit has ended a run before it had done all that it would.
struct EarlyEnd {
    /// In the first three, the algorithm had no solution yet.
    enum class Stage { first_lp, enumeration, rounding, cases, improvement };
    enum class Cause { request, size };

    Stage stage;
    Cause cause;

    bool leaves_greedy_solution() const { return stage <= Stage::rounding; }
};

struct Notice {
    enum class Kind {
        particular,
        routine, ///< it holds for most instances of a problem, so a caller may want to hide it
    };

    std::string text;
    Kind kind = Kind::particular;
};

struct Result {
    Solution solution;
    Bound bound;
    Derivation derivation;
    bool lacks_factor = false; ///< a limit ended a search over cases before it had proved the factor
    bool has_solution = true;  ///< false only where there is no factor, and a search may find none
    Rational unpolished_cost;
    std::optional<Guarantee> guarantee;
    std::vector<Notice> notices;
    std::optional<EarlyEnd> early_end; ///< only run_solver sets it

    /// Keeps a feasible solution if it is the first, or exactly cheaper.
    void offer(Solution other)
    {
        if (!has_solution)
            unpolished_cost = other.cost;
        if (!has_solution || other.cost < solution.cost)
            solution = std::move(other);
        has_solution = true;
    }
};

} // namespace routecert
