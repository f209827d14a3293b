#include "model/vehicles.hpp"

#include "base/wording.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

namespace routecert {

std::optional<std::string> notice_of_more_routes(Instance const& instance, Solution const& solution)
{
    auto const named = instance.named_vehicles;
    if (!instance.has_fleet() || instance.vehicles || !named || std::ssize(solution.walks) <= *named)
        return std::nullopt;
    return fmt::format("the solution has {} routes, but the instance's file names {}; that is often only a minimum, "
                       "and {} makes it a limit",
                       solution.walks.size(), counted(*named, "vehicle"), spelled("vehicles", "file"));
}

} // namespace routecert
