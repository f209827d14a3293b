/// Another program's solution, in three steps: read it, judge it, and prove how far from optimal it can be.
/// docs/solution-files.md describes the files.
#pragma once

#include "routecert/solve.hpp"

namespace routecert {

/// A cost or a load as somebody states it.
struct Figure {
    enum class Kind { cost, load };

    Kind kind = Kind::cost;
    Rational value;
    Rational rounding; ///< how far `value` may be off because it is written with so few decimals
    std::string name;  ///< for messages, such as "objective"; if empty, the kind
    int walks = 1;     ///< in a walk: it is about so many together, that one being the first
};

/// A walk as somebody states it. What is left out is inferred.
struct ProposedWalk {
    std::string name; ///< for messages, such as "route #3"
    std::vector<int> vertices;
    std::vector<int> links;    ///< the link of each step, or empty
    bool lists_served = false; ///< it serves what the next two list, and nothing else
    std::vector<int> served_vertices;
    std::vector<int> served_links;
    std::optional<Rational> load;
    std::vector<Figure> figures; ///< what else is stated about it
};

/// A solution as somebody states it. Vertices count from 0, and nothing in it needs to be true.
struct Proposal {
    std::vector<ProposedWalk> walks;
    std::optional<Rational> cost;
    Rational rounding; ///< how far `cost` may be off because it is written with so few decimals

    std::function<std::string(int)> vertex_name; ///< such as "customer 4"; if empty, as in the instance
    std::vector<std::string> notices;            ///< what was assumed, one sentence each

    std::vector<Figure> figures; ///< what is stated about the whole solution, besides `cost`
};

struct SolutionOptions {
    std::string file_name = "solution"; ///< for messages only
    std::optional<int> first;           ///< what a plain list calls vertex 0; by default the content decides
    bool reverse = false;               ///< each walk is stored backwards
    std::optional<int> tour;            ///< which tour of a TSPLIB file with several, from 1; by default the first
};

/// The solution in the bytes of a file. Throws InputError if it is unreadable, or can be read in two ways that are both
/// feasible and differ in cost.
Proposal read_solution(std::string_view bytes, Instance const& instance, SolutionOptions const& options = {});

struct Judgement {
    enum class Outcome {
        feasible,    ///< and any cost or load that it states is right
        undecided,   ///< it does not say which route serves what, and a limited search could not tell
        misreported, ///< feasible, but a stated cost or load is wrong
        infeasible,
    };

    Outcome outcome = Outcome::infeasible;
    std::string message; ///< the first fault, in the proposal's own numbering; if feasible, a remark or nothing
    Solution solution;   ///< if feasible or misreported: complete, with its exact cost
};

/// Solves no LP. Throws InputError if the instance is not valid.
Judgement judge(Instance const& instance, Proposal const& proposal);

/// What became of the claim that a solution costs at most some ratio times the optimum.
struct Claim {
    enum class Outcome {
        proved,  ///< cost <= ratio * lower bound
        refuted, ///< cost > ratio * best_cost
        undecided,
    };

    Outcome outcome = Outcome::undecided;
    Rational best_cost;            ///< of the cheapest solution at hand, which may be the given one
    bool best_is_optimal = false;  ///< by brute force, for which there is no certificate
    std::optional<Answer> witness; ///< if refuted: that solution, with its certificate
};

struct Certification {
    Answer answer; ///< the given solution with our bound, and no guarantee
    std::optional<Claim> claim;
};

/// Bounds the optimum, and tests the claim of a `ratio` if there is one. The solution is one that `judge` completed
/// or `solve` found. Throws InputError if it is infeasible or has another cost than it states,
/// and else as `solve` does.
Certification certify(Instance const& instance, Solution const& solution, std::optional<Rational> const& ratio = {},
                      Options const& options = {});

} // namespace routecert
