#include "lp/link_model.hpp"

#include "exact/arithmetic.hpp"
#include "lp/fitting.hpp"

#include <cmath>

namespace routecert {

namespace {

// So small that no sum overflows.
constexpr Ticks most_move_ticks = Ticks(1) << 50;
constexpr double most_proposed_ticks = 0x1p60;

/// Goes by the upper quartile, since files use huge numbers for forbidden links.
Rational tick_for_links(std::span<Rational const> costs)
{
    constexpr Ticks typical_ticks = Ticks(1) << 27;
    std::vector<Rational> positive(costs.begin(), costs.end());
    std::erase(positive, 0);
    if (positive.empty())
        return 1;
    auto const quartile = positive.begin() + std::ssize(positive) * 3 / 4;
    std::ranges::nth_element(positive, quartile);
    return power_of_two_below(*quartile / typical_ticks);
}

} // namespace

LinkModel::LinkModel(int vertex_count, std::span<Rational const> costs, bool is_balanced)
    : is_balanced_(is_balanced), moves_from_(vertex_count), tick_(tick_for_links(costs))
{
    no_arcs_.add_vertex();
    for (Vertex vertex = 0; vertex < vertex_count && is_balanced; ++vertex)
        rows.push_back({.need = 0, .equation = true, .label = vertex});
}

int LinkModel::add_move(LinkMove const& move, Rational const& cost)
{
    int const index = static_cast<int>(moves_.size());
    moves_.push_back(move);
    moves_from_[move.from].push_back(index);
    extra_costs.push_back(cost);
    ticks_.push_back(std::min<Rational>((cost / tick_).floor(), most_move_ticks).to_int64().value());
    if (move.from != move.to && is_balanced_) {
        rows[move.from].extras.push_back({index, -1});
        rows[move.to].extras.push_back({index, 1});
    }
    return index;
}

void LinkModel::add_one_way_task(Vertex from, Vertex to)
{
    ++rows[from].need;
    --rows[to].need;
}

void LinkModel::add_two_way_task(LinkMove const& across, Rational const& cost, bool may_turn_back)
{
    CutRow served;
    for (Vertex const entry : {across.from, across.to})
        for (Vertex const exit : {across.from, across.to})
            if (entry != exit || may_turn_back)
                served.extras.push_back({add_move({entry, exit, across.task}, cost), 1});
    rows.push_back(std::move(served));
}

MoveDual LinkModel::repaired(Master const& master, std::span<double const> dual) const
{
    double const ticks_per_unit = (master.guide_costs().unit() / tick_).approximate();
    auto const proposed = [&](int row) -> Ticks {
        double const amount = dual[no_arcs_.vertex_count() + row] * ticks_per_unit;
        return std::isnan(amount) ? 0 : std::llround(std::clamp(amount, -most_proposed_ticks, most_proposed_ticks));
    };
    int const n = static_cast<int>(moves_from_.size());
    MoveDual result;
    for (Vertex vertex = 0; vertex < n; ++vertex)
        result.potentials.push_back(is_balanced_ ? proposed(vertex) : 0);
    fit_potentials(result.potentials, [&](Vertex tail, auto const& visit) {
        for (int const move : moves_from_[tail])
            visit(moves_[move].to, ticks_[move]);
    });
    for (int move = 0; auto const& [from, to, task] : moves_)
        result.slacks.push_back(ticks_[move++] + result.potentials[from] - result.potentials[to]);

    for (int row = 0; row < std::ssize(master.rows()); ++row)
        if (auto const& cut = master.rows()[row]; cut.label >= n && proposed(row) > 0) {
            auto const counted = mapped(cut.extras, &Entry::index);
            if (Ticks const toll = draw_on_slacks(proposed(row), counted, result.slacks); toll > 0)
                result.tolls.emplace_back(&cut, toll);
        }
    return result;
}

} // namespace routecert
