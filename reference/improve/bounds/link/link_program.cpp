#include "improve/bounds/link/link_program.hpp"

#include "exact/arithmetic.hpp"

#include <utility>

namespace routecert {

namespace {

constexpr Ticks ticks_per_guide_unit = 1 << 20;
constexpr int fleet_row_patience = 4;
constexpr int tour_row_patience = 6;
constexpr std::size_t most_retired_cuts = 5000;

} // namespace

LinkProgram::LinkProgram(LinkGraph const& graph)
    : graph_(graph), model_(make_model()), master_(model_.master()), next_label_(graph.vertex_count())
{
}

LinkModel LinkProgram::make_model()
{
    auto const& links = graph_.links;
    auto const costs = mapped(links, &Link::cost);
    bool const is_balanced = !std::ranges::all_of(links, &Link::two_way);
    LinkModel model(graph_.vertex_count(), costs, is_balanced);
    model.guide_unit = ticks_per_guide_unit * model.tick();
    model.patience = graph_.needs_several_routes() ? fleet_row_patience : tour_row_patience;
    model.ceiling = 3 * (graph_.task_count + 1) * (sum(costs) + model.tick()); // above a route for each task
    for (auto const& link : links)
        moves_along_.push_back({model.add_move({link.from, link.to}, link.cost)});
    for (int index = 0; index < graph_.link_count() && is_balanced; ++index) {
        auto const& link = links[index];
        if (link.two_way)
            moves_along_[index].push_back(model.add_move({link.to, link.from}, link.cost));
        if (link.is_task() && link.two_way)
            model.add_two_way_task({link.from, link.to, index}, link.cost, false);
        else if (link.is_task())
            model.add_one_way_task(link.from, link.to);
    }
    return model;
}

long LinkProgram::work()
{
    constexpr int pivots_per_start = 50;
    constexpr int entries_per_step = 8;
    long size = std::ssize(model_.rows) + std::ssize(model_.moves());
    for (auto const& [label, cut] : in_use_)
        size += std::ssize(cut.links);
    return (master_.guide().pivots() + pivots_per_start) * size / entries_per_step;
}

std::vector<double> LinkProgram::crossings(Point<double> const& point) const
{
    std::vector<double> sums(graph_.link_count());
    for (int link = 0; link < graph_.link_count(); ++link)
        for (int const move : moves_along_[link])
            sums[link] += std::max(0.0, point.z[move]);
    return sums;
}

// The value is the rule's sum, with each task's slack written out: its cost is fixed, and its sets are in the needs.
RepairedLinkDual LinkProgram::repaired(std::span<double const> dual) const
{
    auto const [potentials, tolls, slacks] = model_.repaired(master_, dual);
    RepairedLinkDual result;
    Rational proved;
    for (Ticks const potential : potentials)
        result.bound.dual.potentials.push_back(potential * model_.tick());
    for (auto const& [row, toll] : tolls) {
        result.bound.dual.sets.push_back({in_use_.at(row->label).members, toll * model_.tick()});
        proved += Rational(toll) * row->need;
    }
    for (int index = 0; auto const& link : graph_.links) {
        auto const& moves = moves_along_[index++];
        result.slacks.push_back(std::min(slacks[moves.front()], slacks[moves.back()]));
        if (Ticks const rise = potentials[link.to] - potentials[link.from]; link.is_task())
            proved -= link.two_way ? std::abs(rise) : rise;
    }
    result.bound.value = graph_.fixed_cost + proved * model_.tick();
    return result;
}

std::vector<CutRow> LinkProgram::rows_for(std::vector<LinkCut> cuts)
{
    std::vector<CutRow> rows;
    for (auto& cut : cuts) {
        auto& row = rows.emplace_back(CutRow{.need = cut.extra_need, .label = next_label_++});
        for (int const link : cut.links)
            for (int const move : moves_along_[link])
                row.extras.push_back({move, 1});
        in_use_.emplace(row.label, std::move(cut));
    }
    return rows;
}

std::deque<LinkCut> const& LinkProgram::retired()
{
    auto dropped = std::exchange(in_use_, {});
    for (auto const& row : master_.rows())
        in_use_.insert(dropped.extract(row.label));
    for (auto& [label, cut] : dropped)
        retired_.push_back(std::move(cut));
    while (retired_.size() > most_retired_cuts)
        retired_.pop_front();
    return retired_;
}

} // namespace routecert
