#include "problems/run.hpp"

#include "exact/arithmetic.hpp"
#include "problems/network.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

/// Vertices times duals. At some 40 bytes each, this fills the largest certificate that the checker reads.
constexpr std::int64_t most_dual_entries = 40'000'000;

} // namespace

Run::Run(Instance const& given, Options const& chosen, Ledger& record)
    : instance(given), options(chosen),
      ledger(record), connector{chosen.engine.value_or(chosen.paper ? Engine::traub_vygen : Engine::vygen),
                                chosen.epsilon},
      network(network_of(given))
{
}

TaskMetric const& Run::tasks() const
{
    return tasks_ ? *tasks_ : tasks_.emplace(instance, network, tasks_of(instance));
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
                       network.cost_along({from, via, to}).str(),
                       direct == none ? "is absent" : "costs " + network.cost(direct).str());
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

void Run::report(Progress const& progress) const
{
    if (options.progress)
        options.progress(progress);
}

long Run::begin_enumeration(std::string_view stage, Rational const& count) const
{
    if (count * instance.n > most_dual_entries)
        throw InputError(fmt::format("the paper's algorithm needs {} LPs here, one for each of the {}, and a "
                                     "certificate has room for {}; the default mode needs far fewer",
                                     count.str(), stage, most_dual_entries / instance.n));
    long const total = count.to_int64().value();
    report({stage, 0, total});
    return total;
}

void Run::continue_enumeration(Progress const& progress) const
{
    report(progress);
    if (progress.done < progress.total && should_stop())
        throw Undecided(fmt::format("stopped after {} of {} {}, and the bound needs them all", progress.done,
                                    progress.total, progress.stage));
}

} // namespace routecert
