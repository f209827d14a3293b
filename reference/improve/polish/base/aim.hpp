/// What the user wants to know, and so when polishing, bounding and branching have done enough.
#pragma once

#include "algorithms/result.hpp"

namespace routecert {

/// By default, that our own solution is within Options::gap of the bound, or else optimal.
struct Aim {
    bool plain = false;            ///< the bound stays plain, whatever would turn the tight one on
    std::optional<Rational> given; ///< the cost of another's solution, which the gap is then about
    std::optional<Rational> claim; ///< to decide: `given` is at most this times the optimum
    /// What the caller's Options::stop stands for, once it has said yes.
    char const* (*name_of_stop)() = [] { return "a request to stop"; };

    /// Whether the options or the instance call for the tight bound. An open claim may do so too.
    bool asks_for_tight(Instance const& instance, Options const& options) const;

    bool is_refuted_by(Result const& ours) const;

    /// No search for a bound need go beyond this. Nothing while no solution is known.
    std::optional<Rational> enough_bound(Result const& ours, Options const& options) const;
    /// No search for a solution need go below this.
    Rational enough_cost(Rational const& bound, Run const& run) const;

    bool is_met(Result const& ours, Options const& options) const;
    /// Whether polishing is on, `ours` has a solution, and a cheaper one would be of use.
    bool calls_for_polish(Result const& ours, Run const& run) const;
};

} // namespace routecert
