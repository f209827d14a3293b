#include "formats/instances/change_problem.hpp"

#include "base/lists.hpp"
#include "formats/parts/labels.hpp"
#include "model/pose.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

namespace routecert {

std::vector<std::string> change_problem(Instance& instance, ReadOptions const& options, bool visits_all)
{
    auto const if_given = [](bool flag) { return flag ? std::optional(true) : std::nullopt; };
    auto const vertex = [&](std::string_view role, std::optional<std::string> const& name) {
        return name ? std::optional(vertex_named(instance, role, *name)) : std::nullopt;
    };
    PoseRequest request{.problem = options.problem,
                        .hamiltonian = if_given(options.hamiltonian),
                        .open = if_given(options.open),
                        .ends = {vertex("start", options.start), vertex("end", options.end)},
                        .vehicles_of_file = options.vehicles_of_file,
                        .is_file = true,
                        .visits_all = visits_all};
    if (options.terminals)
        request.values["terminals"] =
            mapped(*options.terminals, [&](auto const& name) { return vertex_named(instance, "terminal", name); });
    if (options.k)
        request.values["k"] = *options.k;
    if (options.vehicles)
        request.values["vehicles"] = *options.vehicles;

    // These two also tell a reader what to make of demands. Like the other options of readers, they may be idle.
    auto const problem = posed_problem(instance, request);
    std::vector<std::string> idle;
    auto const has_effect = [&](std::string_view key) {
        if (takers_of(key).has(problem))
            return true;
        idle.push_back(fmt::format("{} has no effect: the problem is {}, which has no vehicles and no demands",
                                   spelled(key), problem_name(problem)));
        return false;
    };
    if (options.capacity && has_effect("capacity"))
        request.values["capacity"] = *options.capacity;
    if (options.depot && has_effect("depot"))
        request.values["depot"] = vertex_named(instance, "depot", *options.depot);

    auto notices = pose(instance, request);
    notices.insert(notices.end(), idle.begin(), idle.end());
    return notices;
}

} // namespace routecert
