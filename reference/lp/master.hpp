/// The restricted master problem: those rows and arcs of a cut LP that the loop has met so far.
#pragma once

#include "lp/cut_lp.hpp"
#include "lp/guide.hpp"
#include "lp/guide_costs.hpp"
#include "lp/row_ages.hpp"

#include <set>

namespace routecert {

/// Rows: the balance of each vertex, then the cut rows. Columns: the ceiling, the extra variables, then the arcs.
/// In a folded model, opposite arcs share a column. That leaves the rows of balance empty, and the potentials 0.
class Master {
public:
    Master(CostGraph const& graph, CutModel const& model);

    /// These two pass over what is there already, and say whether anything was new.
    bool add_rows(std::vector<CutRow> const& rows);
    bool add_arcs(std::vector<Arc> const& arcs);
    /// The same for arcs of the model's `unlisted`.
    bool add_unlisted(std::vector<CostedArc> const& arcs);
    /// Drops the found rows that have been slack for the model's `patience` of calls in a row.
    void drop_idle_rows();

    /// Drops the block rows other than these.
    void keep_only_blocks(std::vector<CutRow> const& blocks);
    /// Roughly the guide's value if it had this row too.
    double probe(CutRow const& row) const { return guide_.probe({row.need}, row_entries(row)); }

    CostGraph const& graph() const { return graph_; }
    CutModel const& model() const { return model_; }
    Guide& guide() { return guide_; }
    GuideCosts const& guide_costs() const { return guide_costs_; }
    std::vector<CutRow> const& rows() const { return rows_; }
    std::vector<CostedArc> const& found_arcs() const { return found_arcs_; }
    std::vector<CostedArc> arcs() const;
    LinearProgram program() const;

    /// From a value per column. Nothing if the ceiling takes part.
    template <class Number>
    std::optional<Point<Number>> point(std::span<Number const> primal) const;
    /// From a value per row. It has the rows with y other than 0, and its blocks point into them.
    template <class Number>
    BasicCutDual<Number> cut_dual(std::span<Number const> dual) const;

private:
    struct ArcColumn {
        Arc arc; // from the graph's arc_count() on, they are the found ones
        Vertex tail;
        Vertex head;
    };

    int first_arc_column() const { return 1 + static_cast<int>(model_.extra_costs.size()); }
    int arcs_per_column() const { return model_.folded ? 2 : 1; }
    int column_of(int place) const { return first_arc_column() + place / arcs_per_column(); }
    Rational const& cost_of(Arc arc) const;
    bool add_columns(std::vector<ArcColumn> const& columns);
    void index_row(int row);
    void drop_rows(std::vector<int> const& dropped);
    std::vector<Entry> row_entries(CutRow const& row) const;
    std::vector<Entry> column_entries(ArcColumn const& column) const;

    CostGraph const& graph_;
    CutModel const& model_;
    GuideCosts guide_costs_;
    Guide guide_;

    std::vector<CutRow> rows_;
    RowAges ages_;
    std::size_t lasting_rows_ = 0;
    std::set<CutRow> known_rows_;
    std::vector<std::vector<int>> rows_around_; // per vertex, increasing; without the block rows
    std::vector<int> block_rows_;

    std::vector<ArcColumn> arcs_; // those of one column in a row
    std::vector<bool> known_arcs_;
    std::vector<std::vector<int>> arcs_into_; // per vertex, as places in arcs_
    std::vector<CostedArc> found_arcs_;
    std::set<std::pair<Vertex, Vertex>> found_ends_;
};

} // namespace routecert
