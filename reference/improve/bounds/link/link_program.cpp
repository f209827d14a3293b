#include "improve/bounds/link/link_program.hpp"

namespace routecert {

namespace {

constexpr double ticks_per_guide_unit = 0x1p20;
constexpr double link_row_tolerance = 1e-6;
constexpr std::size_t most_retired_cuts = 5000;

} // namespace

double shortfall(LinkCut const& cut, std::vector<double> const& crossings)
{
    double missing = cut.extra_need;
    for (int const link : cut.links)
        missing -= crossings[link];
    return missing;
}

LinkProgram::LinkProgram(LinkGraph const& graph, int patience)
    : graph_(graph), patience_(patience), crossings_(graph.link_count())
{
    prices_.potentials.resize(graph.vertex_count());
    if (!std::ranges::all_of(graph.links, &Link::two_way))
        balance_rows_ = graph.vertex_count();
    std::vector<RowBound> balances(balance_rows_, {.equation = true});
    for (auto const& link : graph.links)
        if (link.is_task() && !link.two_way) {
            ++balances[link.from].need;
            --balances[link.to].need;
        }
    guide_.add_rows(balances, std::vector<std::vector<Entry>>(balance_rows_));
    add_link_columns();
}

void LinkProgram::add_link_columns()
{
    std::vector<double> costs;
    std::vector<std::vector<Entry>> entries;
    auto const add_step = [&](Vertex tail, Vertex head, Ticks cost) {
        costs.push_back(static_cast<double>(cost) / ticks_per_guide_unit);
        entries.push_back(balance_rows_ > 0 ? std::vector<Entry>{{tail, -1}, {head, 1}} : std::vector<Entry>{});
    };
    first_column_ = {0};
    for (int index = 0; index < graph_.link_count(); ++index) {
        auto const& link = graph_.links[index];
        add_step(link.from, link.to, graph_.costs[index]);
        if (link.two_way && balance_rows_ > 0)
            add_step(link.to, link.from, graph_.costs[index]);
        first_column_.push_back(static_cast<int>(costs.size()));
    }
    // The direction in which a two-way task is served, from -1 to 1, is free of cost.
    for (auto const& link : graph_.links)
        if (link.is_task() && link.two_way && balance_rows_ > 0)
            add_step(link.from, link.to, 0);
    guide_.add_columns(costs, entries);
    for (int column = first_column_.back(); column < std::ssize(costs); ++column)
        guide_.confine_column(column, -1, 1);
}

void LinkProgram::add(std::vector<SharedLinkCut> const& cuts)
{
    retire_slack_rows();
    std::vector<RowBound> needs;
    std::vector<std::vector<Entry>> entries;
    for (auto const& cut : cuts) {
        rows_.push_back({cut});
        needs.push_back({cut->extra_need});
        auto& row = entries.emplace_back();
        for (int const link : cut->links)
            for (int column = first_column_[link]; column < first_column_[link + 1]; ++column)
                row.push_back({column, 1});
    }
    guide_.add_rows(needs, entries);
}

bool LinkProgram::solve(long& steps)
{
    if (balance_rows_ == 0 && rows_.empty())
        return true;
    bool const solved = guide_.solve();
    long size = balance_rows_ + first_column_.back();
    for (auto const& row : rows_)
        size += std::ssize(row.cut->links);
    constexpr int pivots_per_start = 50;
    constexpr int entries_per_step = 8;
    steps += (guide_.pivots() + pivots_per_start) * size / entries_per_step;
    if (solved)
        read_solution();
    return solved;
}

void LinkProgram::read_solution()
{
    auto const primal = guide_.primal();
    for (int link = 0; link < graph_.link_count(); ++link) {
        crossings_[link] = 0;
        for (int column = first_column_[link]; column < first_column_[link + 1]; ++column)
            crossings_[link] += std::max(0.0, primal[column]);
    }
    auto const dual = guide_.dual();
    for (Vertex vertex = 0; vertex < balance_rows_; ++vertex)
        prices_.potentials[vertex] = dual[vertex] * ticks_per_guide_unit;
    prices_.cuts.clear();
    for (int index = 0; index < std::ssize(rows_); ++index) {
        auto& row = rows_[index];
        if (double const y = dual[balance_rows_ + index]; y > 0)
            prices_.cuts.push_back({row.cut, y * ticks_per_guide_unit});
        row.slack_rounds = shortfall(*row.cut, crossings_) < -link_row_tolerance ? row.slack_rounds + 1 : 0;
    }
}

/// Only after the value has risen, so that the same rows cannot come and go for ever.
void LinkProgram::retire_slack_rows()
{
    if (rows_.empty() || guide_.value() < value_at_retirement_ + link_row_tolerance)
        return;
    value_at_retirement_ = guide_.value();
    auto const is_idle = [&](CutInUse const& row) { return row.slack_rounds >= patience_; };
    std::vector<int> idle;
    for (int index = 0; index < std::ssize(rows_); ++index)
        if (is_idle(rows_[index])) {
            idle.push_back(balance_rows_ + index);
            retired_.push_back(rows_[index].cut);
        }
    guide_.remove_rows(idle);
    std::erase_if(rows_, is_idle);
    while (retired_.size() > most_retired_cuts)
        retired_.pop_front();
}

} // namespace routecert
