/// Solving with a safety net: the checker sees every answer, and a failure leaves a file that reproduces it.
#pragma once

#include "routecert/check.hpp"
#include "routecert/solve.hpp"

namespace routecert::cli {

struct VerifiedAnswer {
    Answer answer;
    checker::Verdict verdict;
};

/// Shows the progress of a long run. Throws InputError, NoSolution or Undecided, naming `file_name`. Any other failure,
/// such as a certificate that the checker rejects, is our bug: the instance is then saved, and a std::logic_error
/// names that file and the contract.
VerifiedAnswer verified_solve(Instance const& instance, Options const& options, std::string const& file_name);

/// Saves to the working directory or, failing that, to the temporary one. Returns a sentence that says where.
std::string save_failure(Instance const& instance);

} // namespace routecert::cli
