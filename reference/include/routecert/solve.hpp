/// Solving an instance: a solution, a lower bound, and the certificate that proves both.
#pragma once

#include "routecert/instance.hpp"

namespace routecert {

/// The connector inside the ATSP algorithm, which decides its factor.
enum class Engine {
    vygen,       ///< factor 15
    traub_vygen, ///< factor 22 + epsilon
};

struct Options {
    Engine engine = Engine::vygen;
    Rational epsilon = Rational(1, 10); ///< positive; only traub_vygen uses it
};

/// A closed walk in the instance's own graph.
struct Walk {
    std::vector<int> vertices; ///< the last equals the first; a single vertex stays where it is
};

struct Solution {
    std::vector<Walk> walks;
    Rational cost;
};

struct Answer {
    Solution solution;
    Rational unpolished_cost;          ///< what the approximation algorithm itself paid
    Rational lower_bound;              ///< no solution costs less
    std::optional<Rational> guarantee; ///< the proven factor: cost <= guarantee * lower_bound
    std::vector<std::string> notices;  ///< what the user should know, one sentence each
    std::string certificate;           ///< JSON, for routecert::checker::check
};

/// Throws InputError, NoSolution or ContractFailure. The same arguments give the same answer.
Answer solve(Instance const& instance, Options const& options = {});

} // namespace routecert
