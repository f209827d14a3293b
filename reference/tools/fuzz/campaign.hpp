/// A fuzzing campaign: numbered cases, each of which follows from the settings and its number alone (docs/fuzz.md).
#pragma once

#include "options/values.hpp"
#include "tools/fuzz/edits.hpp"

namespace routecert::fuzz {

struct Case {
    int index = 0;
    Problem problem = Problem::atsp;
    std::string family;
    int n = 0;
    int seed = 0;
    bool hamiltonian = false;
    bool large = false; ///< costs are scaled until they barely fit into 32 bits, so that their sums do not
    Variant variant = Variant::plain;
    bool disturbed = false;       ///< its ends or limit are changed, so that it may have no solution
    std::optional<Engine> engine; ///< if the settings name any
};

/// Throws InputError if the options leave no problem, or ask for instances that TSPLIB cannot hold.
Settings settings_of(OptionValues const& values);

/// What the family promises. An instance of another that happens to be symmetric need not stay so.
Shape shape_of(Settings const& settings);

/// The engine of the case with this seed, if the settings name any. Throws InputError for an unknown name.
std::optional<Engine> named_engine(Settings const& settings, std::uint64_t seed);

Case draw_case(Settings const& settings, int index);

Instance instance_of(Settings const& settings, Case const& drawn);

} // namespace routecert::fuzz
