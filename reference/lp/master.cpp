#include "lp/master.hpp"

#include <cmath>
#include <tuple>

namespace routecert {

namespace {

constexpr double ceiling_cap = 1e12;

bool is_zero(double value)
{
    return std::abs(value) < 1e-9;
}

bool is_zero(Rational const& value)
{
    return value == 0;
}

} // namespace

Master::Master(CostGraph const& graph, CutModel const& model)
    : graph_(graph), model_(model), guide_costs_(graph, model.extra_costs, model.guide_unit), ages_(model.patience),
      rows_around_(graph.vertex_count()), known_arcs_(graph.arc_count()), arcs_into_(graph.vertex_count())
{
    int const n = graph.vertex_count();
    guide_.add_rows(std::vector(n, RowBound{0, true}), std::vector<std::vector<Entry>>(n));
    std::vector costs = {guide_costs_.scaled(model.ceiling, ceiling_cap)};
    for (auto const& cost : model.extra_costs)
        costs.push_back(guide_costs_.scaled(cost));
    guide_.add_columns(costs, std::vector<std::vector<Entry>>(costs.size()));

    add_rows(model.rows);
    lasting_rows_ = rows_.size();
    add_arcs(model.first_arcs);
    add_arcs(model.unlisted != nullptr ? indices(graph.arc_count()) : promising_arcs(graph, guide_costs_.arcs()));
}

void Master::index_row(int row)
{
    if (rows_[row].is_block()) {
        block_rows_.push_back(row);
        return;
    }
    for (Vertex const vertex : rows_[row].members)
        rows_around_[vertex].push_back(graph_.vertex_count() + row);
}

std::vector<Entry> Master::row_entries(CutRow const& row) const
{
    std::vector<Entry> entries;
    if (row.need != 0)
        entries.push_back({0, row.need});
    for (auto const [extra, coefficient] : row.extras)
        entries.push_back({1 + extra, coefficient});
    for (Vertex const head : row.members)
        for (int const place : arcs_into_[head])
            if (row.counts_from(arcs_[place].tail))
                entries.push_back({column_of(place), row.sign});
    return entries;
}

std::vector<Entry> Master::column_entries(ArcColumn const& column) const
{
    std::vector<Entry> entries;
    if (model_.folded)
        for (int const row : difference(rows_around_[column.tail], rows_around_[column.head]))
            entries.push_back({row, 1});
    else
        entries = {{column.tail, -1}, {column.head, 1}};
    for (int const row : difference(rows_around_[column.head], rows_around_[column.tail]))
        entries.push_back({row, 1});
    for (int const row : block_rows_)
        if (contains(rows_[row].members, column.head) && rows_[row].counts_from(column.tail))
            entries.push_back({graph_.vertex_count() + row, rows_[row].sign});
    return entries;
}

bool Master::add_rows(std::vector<CutRow> const& rows)
{
    std::vector<RowBound> bounds;
    std::vector<std::vector<Entry>> entries;
    for (auto const& row : rows)
        if (known_rows_.insert(row).second) {
            rows_.push_back(row);
            index_row(static_cast<int>(rows_.size()) - 1);
            bounds.push_back({row.need, row.equation});
            entries.push_back(row_entries(row));
        }
    guide_.add_rows(bounds, entries);
    return !bounds.empty();
}

Rational const& Master::cost_of(Arc arc) const
{
    return arc < graph_.arc_count() ? graph_.cost(arc) : found_arcs_[arc - graph_.arc_count()].cost;
}

bool Master::add_columns(std::vector<ArcColumn> const& columns)
{
    std::vector<double> costs;
    std::vector<std::vector<Entry>> entries;
    for (auto const& column : columns) {
        arcs_into_[column.head].push_back(static_cast<int>(arcs_.size()));
        arcs_.push_back(column);
        if (std::ssize(arcs_) % arcs_per_column() != 0)
            continue;
        costs.push_back(arcs_per_column() * guide_costs_.scaled(cost_of(column.arc)));
        entries.push_back(column_entries(column));
    }
    guide_.add_columns(costs, entries);
    return !columns.empty();
}

bool Master::add_arcs(std::vector<Arc> const& arcs)
{
    std::vector<ArcColumn> columns;
    auto const take = [&](Arc arc) {
        if (!known_arcs_[arc]) {
            known_arcs_[arc] = true;
            columns.push_back({arc, graph_.tail(arc), graph_.head(arc)});
        }
    };
    for (Arc const arc : arcs) {
        take(arc);
        if (model_.folded)
            take(graph_.find(graph_.head(arc), graph_.tail(arc)));
    }
    return add_columns(columns);
}

bool Master::add_unlisted(std::vector<CostedArc> const& arcs)
{
    std::vector<ArcColumn> columns;
    auto const take = [&](CostedArc const& arc) {
        if (graph_.find(arc.tail, arc.head) == none && found_ends_.emplace(arc.tail, arc.head).second) {
            columns.push_back({graph_.arc_count() + static_cast<Arc>(found_arcs_.size()), arc.tail, arc.head});
            found_arcs_.push_back(arc);
        }
    };
    for (auto const& arc : arcs) {
        take(arc);
        if (model_.folded)
            take({arc.head, arc.tail, arc.cost});
    }
    return add_columns(columns);
}

void Master::drop_rows(std::vector<int> const& dropped)
{
    if (dropped.empty())
        return;
    int const n = graph_.vertex_count();
    std::vector<int> guide_rows;
    for (int const row : dropped) {
        guide_rows.push_back(n + row);
        known_rows_.erase(rows_[row]);
    }
    ages_.erase(rows_, dropped);
    guide_.remove_rows(guide_rows);
    rows_around_.assign(n, {});
    block_rows_.clear();
    for (int row = 0; row < std::ssize(rows_); ++row)
        index_row(row);
}

void Master::drop_idle_rows()
{
    auto const slack = guide_.basis().slacks;
    drop_rows(ages_.overdue(rows_.size(), [&](std::size_t row) {
        return row >= lasting_rows_ && !rows_[row].is_block() && slack[graph_.vertex_count() + row];
    }));
}

void Master::keep_only_blocks(std::vector<CutRow> const& blocks)
{
    auto others = block_rows_;
    std::erase_if(others, [&](int row) { return std::find(blocks.begin(), blocks.end(), rows_[row]) != blocks.end(); });
    drop_rows(others);
}

std::vector<CostedArc> Master::arcs() const
{
    return mapped(arcs_, [&](auto const& column) { return CostedArc{column.tail, column.head, cost_of(column.arc)}; });
}

LinearProgram Master::program() const
{
    LinearProgram result{std::vector(graph_.vertex_count(), RowBound{0, true}), {{model_.ceiling}}};
    for (auto const& cost : model_.extra_costs)
        result.columns.push_back({cost});
    for (auto const& row : rows_) {
        int const index = static_cast<int>(result.rows.size());
        result.rows.push_back({row.need, row.equation});
        if (row.need != 0)
            result.columns[0].entries.push_back({index, row.need});
        for (auto const [extra, coefficient] : row.extras)
            result.columns[1 + extra].entries.push_back({index, coefficient});
    }
    for (int place = 0; place < std::ssize(arcs_); place += arcs_per_column())
        result.columns.push_back({arcs_per_column() * cost_of(arcs_[place].arc), column_entries(arcs_[place])});
    return result;
}

template <class Number>
std::optional<Point<Number>> Master::point(std::span<Number const> primal) const
{
    if (!is_zero(primal[0]))
        return std::nullopt;
    Point<Number> result{{}, {primal.begin() + 1, primal.begin() + first_arc_column()}};
    for (int place = 0; place < std::ssize(arcs_); ++place)
        if (auto const& value = primal[column_of(place)]; !is_zero(value))
            result.x.push_back({arcs_[place].tail, arcs_[place].head, value});
    std::sort(result.x.begin(), result.x.end(),
              [](auto const& a, auto const& b) { return std::tie(a.tail, a.head) < std::tie(b.tail, b.head); });
    return result;
}

// Charging 2y to the arcs that enter U is the same as charging y to δ(U) and raising the potentials on U by y.
// A folded column is charged 2y for two arcs, which is y for each as it stands.
template <class Number>
BasicCutDual<Number> Master::cut_dual(std::span<Number const> dual) const
{
    int const n = graph_.vertex_count();
    BasicCutDual<Number> result{{dual.begin(), dual.begin() + n}};
    for (std::size_t row = 0; row < rows_.size(); ++row)
        if (!is_zero(dual[n + row]) && rows_[row].is_block()) {
            result.blocks.push_back({&rows_[row], rows_[row].sign * dual[n + row]});
        } else if (!is_zero(dual[n + row])) {
            result.sets.push_back({rows_[row].members, dual[n + row] / 2});
            if (!model_.folded)
                for (Vertex const vertex : rows_[row].members)
                    result.potentials[vertex] += result.sets.back().y;
        }
    return result;
}

template std::optional<Point<double>> Master::point(std::span<double const>) const;
template std::optional<Point<Rational>> Master::point(std::span<Rational const>) const;
template BasicCutDual<double> Master::cut_dual(std::span<double const>) const;
template CutDual Master::cut_dual(std::span<Rational const>) const;

} // namespace routecert
