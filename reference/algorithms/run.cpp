#include "algorithms/run.hpp"

#include "exact/arithmetic.hpp"
#include "exact/exact_text.hpp"
#include "model/network.hpp"

#include <fmt/core.h>

namespace routecert {

Run::Run(Instance const& given, Options const& chosen, Ledger& record)
    : shared_network_(std::make_shared<CostGraph>(network_of(given))), instance(given), options(chosen),
      ledger(record), connector{chosen.engine.value_or(chosen.paper ? Engine::traub_vygen : Engine::vygen),
                                chosen.epsilon},
      network(*shared_network_)
{
}

Run::Run(Run const& whole, Ledger& record)
    : shared_network_(whole.shared_network_), instance(whole.instance), options(whole.options), ledger(record),
      connector(whole.connector), network(*shared_network_)
{
}

TaskMetric const& Run::tasks() const
{
    return tasks_ ? *tasks_ : tasks_.emplace(instance, network, tasks_of(instance));
}

CostGraph const& Run::route_steps() const
{
    if (instance.revisits)
        return tasks().graph();
    auto const direct = [&, &nodes = tasks()](int first, int second) -> std::optional<Rational> {
        Arc const arc = network.find(nodes[first].from, nodes[second].from);
        if (arc == none)
            return std::nullopt;
        return network.cost(arc) + (second == 0 ? instance.route_cost : 0);
    };
    return direct_steps_ ? *direct_steps_ : direct_steps_.emplace(CostGraph::tabulate(tasks().size(), direct));
}

std::optional<Detour> const& Run::detour() const
{
    return detour_ ? *detour_ : detour_.emplace(cheaper_detour(network));
}

std::string Run::broken_triangle() const
{
    auto const [from, via, to] = detour().value();
    Arc const direct = network.find(from, to);
    return fmt::format("the triangle inequality fails here: {0} -> {1} -> {2} costs {3}, but {0} -> {2} {4}",
                       instance.numbering.name(from), instance.numbering.name(via), instance.numbering.name(to),
                       exact_text(network.cost_along({from, via, to})),
                       direct == none ? "is absent" : "costs " + exact_text(network.cost(direct)));
}

Rational const& Run::unit() const
{
    if (!unit_) {
        auto amounts = instance.penalties;
        amounts.insert(amounts.end(), {instance.route_cost, 1 / common_denominator(network.costs())});
        for (auto const& link : instance.links)
            amounts.insert(amounts.end(), {link.cost, link.service.value_or(0)});
        unit_ = 1 / common_denominator(amounts);
    }
    return *unit_;
}

long Run::with_effort(long steps) const
{
    constexpr long most_steps = 1L << 40; // days of work, and far from overflow in a search's own arithmetic
    return std::clamp<Rational>((options.effort * steps).floor(), 1, most_steps).to_int64().value();
}

Rational Run::good_enough(Rational const& bound) const
{
    return std::max((1 + options.gap.value_or(0)) * bound, round_up(bound, unit()));
}

void Run::report(Progress const& progress) const
{
    if (options.progress)
        options.progress(progress);
}

} // namespace routecert
