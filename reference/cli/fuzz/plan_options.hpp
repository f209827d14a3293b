/// The options of `routecert fuzz` that make up a campaign.
#pragma once

#include "cli/command.hpp"
#include "tools/fuzz/records.hpp"

namespace routecert::cli {

/// Throws InputError, also for an option that the others leave without effect.
fuzz::Plan plan_of(Arguments const& arguments);

} // namespace routecert::cli
