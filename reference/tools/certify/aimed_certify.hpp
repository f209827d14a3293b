/// Certifying, for callers that must keep the bound plain.
#pragma once

#include "improve/polish/base/aim.hpp"
#include "routecert/certify.hpp"

namespace routecert {

/// As the public certify, with the ratio in Aim::claim. It fills in Aim::given.
/// The solution is one that `judge` has found feasible.
Certification aimed_certify(Instance const& instance, Solution const& solution, Aim aim, Options const& options);

} // namespace routecert
