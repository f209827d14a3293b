/// The rounds of a connector: its subtour covers, and the progress or the restart that came of each.
#pragma once

#include "audit/context.hpp"
#include "audit/pair.hpp"

namespace routecert::checker {

/// Ensures that the arcs leave every part. `parts` are the components of B + H.
void require_crossing(Pair const& pair, Json place, Arcs const& arcs, Components& parts);

/// Ensures the cost and the degrees of a priced cover, or of a part of one.
void check_priced_cover(Audit& audit, Pair const& pair, Json place, Arcs const& cover);

/// Ensures that the list is a subtour cover as the engine needs it, and returns it.
Arcs check_cover(Audit& audit, Pair const& pair, Json place, Components& parts);

/// For vygen and traub-vygen. Ensures that each round meets its lemmas,
/// and that together they arrive at the connector.
void check_rounds(Audit& audit, Pair const& pair, Json rounds, Arcs const& connector);

} // namespace routecert::checker
