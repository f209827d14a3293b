/// The recursion: one step for each top region and each missed set, with its backbone, connector and lift.
#pragma once

#include "audit/context.hpp"
#include "audit/form.hpp"

namespace routecert::checker {

/// What the top steps begin with. Without roots it is the backbone of the ATSP algorithm.
struct Top {
    std::vector<int> roots; ///< S, increasing
    bool forest = false;    ///< B is the bare roots; otherwise it passes through them, as in Algorithm 3
};

/// Ensures that the derivation's `steps` are complete and meet their lemmas. Returns all backbones and lifts.
Arcs check_steps(Audit& audit, Form const& form, Top const& top);

} // namespace routecert::checker
