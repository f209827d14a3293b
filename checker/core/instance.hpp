/// The graph of an instance, from its matrix or its links.
#pragma once

#include "base/json.hpp"
#include "core/graph.hpp"

namespace routecert::checker {

/// Ensures that every arc costs at least 0.
Graph read_graph(Json instance);

} // namespace routecert::checker
