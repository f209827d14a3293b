#include "solver/size_limits.hpp"

#include "algorithms/prize/prize_collecting.hpp"
#include "algorithms/tasks.hpp"
#include "base/limits.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

#include <cstdint>

namespace routecert {

namespace {

constexpr std::int64_t bytes_per_gigabyte = 1'000'000'000;
/// Cases times vertices.
constexpr std::int64_t long_prize_search = 1'000'000;

/// Branch and cut for ATSP works on the instance's own arcs if it may not revisit, and a matrix is a table already.
bool adds_table(Instance const& instance, Options const& options)
{
    if (needs_all_distances(instance))
        return true;
    if (instance.problem == Problem::atsp)
        return options.optimal && instance.revisits && !instance.costs;
    return options.optimal &&
           (instance.problem == Problem::steiner_cycle || instance.problem == Problem::rural_postman);
}

std::string user_of_table(Instance const& instance)
{
    return instance.has_fleet() ? "routing a fleet" : spelled("optimal");
}

std::optional<std::string> notice_of_cases(Instance const& instance)
{
    std::int64_t const n = instance.n;
    auto const cases = n * n > long_prize_search ? fewest_prize_cases(instance) : 0;
    if (cases * n <= long_prize_search)
        return std::nullopt;
    return fmt::format("the guarantee needs at least {} LPs here, each on the whole graph; {} or Ctrl-C ends "
                       "the search with a weaker bound",
                       cases, spelled("time-limit"));
}

} // namespace

void require_solvable_size(Instance const& instance, Options const& options)
{
    if (!adds_table(instance, options))
        return;
    auto const tasks = std::ssize(tasks_of(instance));
    if (tasks <= limits::matrix_vertices)
        return;
    throw InputError(fmt::format(
        "there are {} tasks{}, and the limit is {}, because {} needs the distance between each two; {}", tasks,
        instance.has_fleet() ? " with the depot" : "", limits::matrix_vertices, user_of_table(instance),
        instance.has_fleet() ? "divide them into districts"
                             : "without it you get a certified ratio, which is 1 if the bound meets the cost"));
}

std::optional<std::string> notice_of_size(Instance const& instance, Options const& options)
{
    if (instance.problem == Problem::prize_collecting && !options.paper)
        return notice_of_cases(instance);
    if (!adds_table(instance, options))
        return std::nullopt;
    auto const tasks = tasks_of(instance);
    auto const gigabytes = table_bytes(tasks) / bytes_per_gigabyte;
    if (gigabytes == 0 || std::ssize(tasks) > limits::matrix_vertices)
        return std::nullopt;
    return fmt::format("{} needs the distance between each two of the {} tasks, which takes more than {} GB",
                       user_of_table(instance), tasks.size(), gigabytes);
}

} // namespace routecert
