/// The fields that options set.
#pragma once

#include "routecert/certify.hpp"
#include "routecert/formats.hpp"
#include "routecert/generate.hpp"

namespace routecert {

namespace fuzz {

/// Everything that decides the result of a case of a campaign.
struct Settings {
    std::optional<Problem> problem; ///< if absent, all that suit the other settings take turns
    std::string family;             ///< if empty, it is drawn
    int min_n = 1;
    int max_n = 10;
    bool hamiltonian = false;
    std::uint64_t seed = 1;

    std::string against; ///< the command or the name of another solver; if empty, our own solver is tested
    std::optional<Rational> claim;
    bool tsplib = false;
    std::optional<int> count_from;
    Rational timeout = 10; ///< seconds

    int steps = 0;        ///< of the search for a high score; 0 for no search
    std::string contract; ///< whose tightness is the score; if empty, that is cost / optimum

    std::string variant; ///< a name, or "all"; if empty, the cases are plain
    std::string engine;  ///< of our own solver: a name, or "all"; if empty, vygen or traub-vygen
};

} // namespace fuzz

/// The value of every option, and at first its default on the command line.
struct OptionValues {
    Options search{.threads = 0};
    ReadOptions reading;
    SolutionOptions solution;
    fuzz::Settings fuzzing;

    std::optional<Rational> time_limit; ///< in seconds
    std::optional<Rational> claim;

    // For generated instances
    std::optional<Problem> problem;
    std::string family;
    Variant variant = Variant::plain;
    int n = 10;
    std::uint64_t seed = 1;
    std::optional<int> min_n;
    std::optional<int> count;
};

} // namespace routecert
