/// The costs of a dense graph as a matrix of machine integers, for the two cubic loops that large inputs need.
#pragma once

#include "exact/arithmetic.hpp"
#include "graph/cost_graph.hpp"

#include <variant>

namespace routecert {

class DenseCosts {
public:
    /// Nothing if the graph is sparse, or its paths do not fit into 64 bits with denominators multiplied out.
    static std::optional<DenseCosts> of(CostGraph const& graph);

    /// A pair (u, v) such that some u -> v -> w is cheaper than u -> w.
    std::optional<std::pair<Vertex, Vertex>> first_shortcut() const;
    /// Lowers each entry to the cost of a cheapest path.
    void close();
    std::optional<Rational> at(Vertex from, Vertex to) const;

private:
    std::size_t size_ = 0;
    Rational factor_;
    std::int64_t absent_ = 0; // more than any path costs
    std::variant<std::vector<std::int32_t>, std::vector<std::int64_t>> entries_;
};

} // namespace routecert
