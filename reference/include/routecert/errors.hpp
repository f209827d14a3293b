/// What the library throws. Each type is one exit code of the programs.
#pragma once

#include <stdexcept>
#include <string>

namespace routecert {

/// Input that cannot be read, makes no sense, or is past a limit (exit 2).
struct InputError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// A valid instance that has no solution; the message gives the reason (exit 3).
struct NoSolution : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// A limit ended the run before it had a solution and a bound (exit 4).
struct Undecided : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// A statement of a proof failed on this instance: a bug here, or a false lemma (exit 5).
struct ContractFailure : std::logic_error {
    ContractFailure(std::string const& name, std::string const& detail)
        : std::logic_error("contract " + name + " failed: " + detail), contract(name)
    {
    }

    std::string contract;
};

} // namespace routecert
