/// The rounds of a connector: its subtour covers, and the progress or the restart that came of each.
#pragma once

#include "audit/context.hpp"
#include "audit/pair.hpp"

namespace routecert::checker {

/// Ensures that each round meets its lemmas, and that together they arrive at the connector.
void check_rounds(Audit& audit, Pair const& pair, Json rounds, Arcs const& connector);

} // namespace routecert::checker
