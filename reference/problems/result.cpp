#include "problems/result.hpp"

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
