#include "cli/fuzz/merge.hpp"

#include "base/lists.hpp"
#include "base/wording.hpp"

#include <fmt/core.h>

namespace routecert::cli {

namespace {

using Shards = std::map<int, Results>;

Shards read_shards(std::vector<std::string> const& paths)
{
    Shards shards;
    for (auto const& path : paths) {
        auto shard = Results::read(path);
        auto const& first = shards.empty() ? shard : shards.begin()->second;
        auto cause = difference(first.plan.settings, shard.plan.settings);
        if (first.plan.count != shard.plan.count || first.plan.shards != shard.plan.shards)
            cause = "--count or the number of shards differs";
        if (!cause.empty())
            throw InputError(
                fmt::format("{}: not of the same campaign as {}: {}", printable(path), printable(first.path), cause));
        int const number = shard.plan.shard;
        if (!shards.emplace(number, std::move(shard)).second)
            throw InputError(fmt::format("{}: shard {} is given twice", printable(path), number));
    }
    return shards;
}

void require_all(Shards const& shards)
{
    constexpr int most_named = 20;
    int const total = shards.begin()->second.plan.shards;
    std::string gaps;
    for (int number = 0, named = 0; number < total && named <= most_named;) {
        auto const found = shards.find(++number);
        if (found != shards.end() && found->second.is_finished())
            continue;
        if (++named > most_named)
            gaps += "; and more";
        else if (found == shards.end())
            gaps += fmt::format("; shard {}/{} is missing", number, total);
        else
            gaps += fmt::format("; shard {}/{} in {} is unfinished", number, total, printable(found->second.path));
    }
    if (!gaps.empty())
        throw Undecided("nothing was merged" + gaps);
}

/// Calls `visit` with each record and its line, in the order of the cases.
void interleave(Shards const& shards, std::function<void(fuzz::Record const&, std::string_view)> const& visit)
{
    auto logs = mapped(shards, [](auto const& entry) { return std::string_view(entry.second.log); });
    for (int index = 0; index < shards.at(1).plan.count; ++index) {
        auto& log = logs[index % logs.size()];
        auto const line = log.substr(0, log.find('\n') + 1);
        visit(fuzz::read_record(line), line);
        log.remove_prefix(line.size());
    }
}

/// The best case of a group is also the best in its own shard, which therefore has the finding.
Results const& holder(Shards const& shards, fuzz::Tally::Group const& group)
{
    return shards.at(group.best.drawn.index % static_cast<int>(shards.size()) + 1);
}

} // namespace

Summary merge_shards(std::vector<std::string> const& paths, std::optional<std::string> const& out)
{
    auto const shards = read_shards(paths);
    require_all(shards);
    fuzz::Plan const plan{shards.at(1).plan.settings, shards.at(1).plan.count};
    if (!out) {
        Summary summary{plan};
        interleave(shards, [&](fuzz::Record const& record, std::string_view) { summary.tally.add(record); });
        for (auto const& [name, group] : summary.tally.groups)
            summary.add_finding(holder(shards, group), name);
        return summary;
    }

    ResultsWriter writer(*out, plan);
    std::string_view present = writer.results().log; // of an earlier merge
    interleave(shards, [&](fuzz::Record const& record, std::string_view line) {
        if (present.empty())
            writer.append(record, line);
        else if (present.starts_with(line))
            present.remove_prefix(line.size());
        else
            throw InputError(fmt::format("{}: the folder has another result for case {}; choose another --out",
                                         printable(*out), record.drawn.index));
    });
    writer.flush();
    for (auto const& [name, group] : writer.results().tally.groups)
        writer.store(name, holder(shards, group).finding(name));
    return summary_of(writer.results());
}

} // namespace routecert::cli
