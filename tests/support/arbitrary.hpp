/// RapidCheck generators. They shrink towards fewer vertices, fewer links and simpler numbers.
#pragma once

#include "base/random.hpp"
#include "graph/digraph.hpp"
#include "routecert/rapidcheck.hpp"

#include <cstdlib>

namespace routecert::test {

/// From `low` to `high`, both included, whatever size RapidCheck is at.
rc::Gen<int> between(int low, int high);

/// Zero, small integers, fractions, and numbers near 10^20 that doubles cannot tell apart.
rc::Gen<Rational> any_cost();

/// An ATSP instance as a matrix or as links. It need not be strongly connected.
rc::Gen<Instance> any_graph(int most_vertices);

/// A strongly connected one. Half of them come from `routecert generate`, as do half of `any_instance`.
rc::Gen<Instance> connected_graph(int most_vertices);

/// An instance of the problem with at most so many vertices and tasks. It need not have a solution.
rc::Gen<Instance> any_instance(Problem problem, int most);

/// An ATSP or CVRP instance without revisits. One in four is metric by construction.
rc::Gen<Instance> without_revisits(Problem problem, int most);

/// With a short local search, for properties that hold however far it gets.
inline Options brief(Options options = {})
{
    options.effort = Rational(1, 50);
    return options;
}

/// Whether only a sample of the seeded cases is wanted, as under the sanitizers.
inline bool wants_sample()
{
    auto const* const step = std::getenv("ROUTECERT_SAMPLE");
    return step != nullptr && std::string_view(step) != "1";
}

/// rc::check, instantiated once, since its templates are slow to compile.
bool holds(std::function<void()> const& property);

/// For properties that draw their own input. RapidCheck picks a size from 1 to `most`, which shrinks, and a seed.
/// Such draws are cheap, so each seed serves several cases.
bool holds_up_to(int most, std::function<void(int size, Random&)> const& property);

/// Often 0 or tied, at times a fraction, at times beyond 64 bits.
Rational random_cost(Random& random);

/// With loops and parallel arcs.
Digraph random_digraph(int vertices, int arcs, Random& random);

} // namespace routecert::test
