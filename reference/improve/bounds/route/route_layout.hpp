/// A sparse graph on the customers, laid out so that vectors can work on four of them at once: sliced ELLPACK.
///
/// Each customer has a *row*, by falling degree, and four rows make a *slice*. The *entries* of a slice are the arcs
/// into it: one into each row, then a second, and so on. Where a row has no more, a loop at the depot fills the gap.
/// After all entries come the arcs from the depot, by row, and then those to it.
#pragma once

#include "improve/bounds/route/route_lanes.hpp"
#include "improve/bounds/route/route_model.hpp"

namespace routecert {

struct SlicedGraph {
    static constexpr int slice_rows = lanes::width<double>;

    struct Step {
        int from = 0;
        int to = 0;
    };

    /// `neighbours` lists each pair of customers from both sides.
    SlicedGraph(RouteModel const& model, std::vector<VertexSet> const& neighbours)
        : rows(lanes::padded<double>(model.nodes - 1))
    {
        auto customers = difference(indices(model.nodes), {0});
        std::ranges::stable_sort(customers, std::greater(), [&](int customer) { return neighbours[customer].size(); });
        customers.resize(rows, 0); // the depot fills the last slice
        std::vector<int> row_of(model.nodes);
        for (int row = 0; row < rows; ++row) {
            row_of[customers[row]] = row;
            weights.push_back(customers[row] == 0 ? model.most_weight + 1 : model.weights[customers[row]]);
            if (row % slice_rows == 0)
                first_entry.push_back(entries += slice_rows * neighbours[customers[row]].size());
        }

        auto const entry_of = [&](int from, int to) {
            int const row = row_of[to];
            return first_entry[row / slice_rows] + slice_rows * position(neighbours[to], from) + row % slice_rows;
        };
        arcs.resize(entries);
        tail_row.resize(entries);
        opposite.resize(entries, entries);
        for (int to = 1; to < model.nodes; ++to)
            for (int const from : neighbours[to]) {
                int const entry = entry_of(from, to);
                arcs[entry] = {from, to};
                tail_row[entry] = row_of[from];
                opposite[entry] = entry_of(to, from);
            }
        for (int const customer : customers)
            arcs.push_back({0, customer});
        for (int const customer : customers)
            arcs.push_back({customer, 0});
    }

    int slices() const { return rows / slice_rows; }
    int arc_from_depot(int row) const { return entries + row; }
    int arc_to_depot(int row) const { return entries + rows + row; }

    int rows;
    int entries = 0; ///< as an entry, this number stands for none
    std::vector<Step> arcs;
    std::vector<int> weights;           ///< of each row; too much for any route in one that only fills a slice
    std::vector<int> first_entry = {0}; ///< of each slice, and one more
    std::vector<int> tail_row;          ///< of each entry
    std::vector<int> opposite;          ///< the entry of the reverse arc; none for a gap
};

} // namespace routecert
