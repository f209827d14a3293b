#include "cli/commands/solve_table.hpp"

#include "cli/io/input.hpp"
#include "exact/exact_text.hpp"

#include <fmt/core.h>

namespace routecert::cli {

namespace {

constexpr auto layout = "{1:{0}}  {2:16}  {3:>5}  {4:>11}  {5:>12}  {6:>7}  {7:>9}  {8}\n";
constexpr std::string_view first_heading = "file";

} // namespace

SolveTable::SolveTable(std::span<std::string const> paths) : name_width_(first_heading.size())
{
    for (auto const& path : paths)
        name_width_ = std::max(name_width_, input_name(path).size());
}

std::string SolveTable::heading() const
{
    return fmt::format(layout, name_width_, first_heading, "problem", "n", "cost", "lower bound", "ratio", "guarantee",
                       "verdict");
}

std::string SolveTable::row(std::string const& path, Instance const& instance, VerifiedAnswer const& result) const
{
    auto const& [answer, verdict] = result;
    auto const& cost = answer.solution.cost;
    auto const ratio = verdict.optimal ? "1" : verdict.ratio ? rounded_up(cost / answer.lower_bound) : "-";
    auto const* const remark = verdict.optimal ? ", optimal" : answer.stopped ? ", stopped" : "";
    return fmt::format(layout, name_width_, input_name(path), verdict.problem, instance.n, rounded_up(cost),
                       rounded_down(answer.lower_bound), ratio, verdict.guarantee.value_or("-"),
                       std::string("verified") + remark);
}

std::string SolveTable::row(std::string const& path, std::string_view verdict) const
{
    return fmt::format(layout, name_width_, input_name(path), "-", "-", "-", "-", "-", "-", verdict);
}

} // namespace routecert::cli
