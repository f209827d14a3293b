/// Solving with a safety net: the checker sees every answer, and a failure leaves a file that reproduces it.
#pragma once

#include "cli/command.hpp"
#include "improve/polish/base/aim.hpp"
#include "routecert/check.hpp"
#include "routecert/solve.hpp"

namespace routecert::cli {

struct VerifiedAnswer {
    Answer answer;
    checker::Verdict verdict;
};

inline Exit exit_of(Answer const& verified)
{
    return verified.stopped ? Exit::undecided : Exit::verified;
}

/// Passes on InputError, NoSolution or Undecided from `work`, naming `file_name`. Any other failure, such as a
/// certificate that the checker rejects, is our bug: the instance is then saved, and a std::logic_error names that file
/// and the contract.
void with_safety_net(Instance const& instance, std::string const& file_name, std::function<void()> const& work);

/// A notice that is of use only before the run.
void tell_if_heavy(Instance const& instance, Options const& options, std::string const& file_name);

/// Shows the progress of a long run, and throws as `with_safety_net` does.
VerifiedAnswer verified_solve(Instance const& instance, Options const& options, Aim const& aim,
                              std::string const& file_name);

/// Writes routecert-KIND-HASH.json to the working directory or, failing that, to the temporary one, and returns its
/// path. Throws InputError.
std::string save_under_hash(std::string_view kind, std::string const& text);

/// Saves the instance in that way. Returns a sentence that says where.
std::string save_failure(Instance const& instance);

} // namespace routecert::cli
