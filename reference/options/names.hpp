/// The names that options and files share, each list in the order of its enumerators.
#pragma once

#include <array>
#include <string_view>

namespace routecert {

constexpr auto problem_names = std::to_array<std::string_view>(
    {"atsp", "steiner-cycle", "rural-postman", "cvrp", "carp", "prize-collecting", "cycle-cover"});
constexpr auto engine_names = std::to_array<std::string_view>({"vygen", "traub-vygen", "hajiaghayi-yun"});
constexpr auto variant_names =
    std::to_array<std::string_view>({"plain", "open", "start", "end", "start-end", "round-trip", "vehicles"});

} // namespace routecert
