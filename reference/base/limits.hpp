/// The largest input that routecert reads. Readers test a declared size against these before they allocate for it.
#pragma once

#include <cstddef>

namespace routecert::limits {

constexpr std::size_t file_bytes = std::size_t(1) << 30;
constexpr int vertices = 100'000;
constexpr int matrix_vertices = 10'000; ///< also the most tasks, whose distances form a matrix
constexpr int links = 5'000'000;
constexpr int nesting = 64;
constexpr int distance_decimals = 15;                   ///< at which a distance between coordinates is rounded
constexpr int digits = 1'000;                           ///< in a numerator, a denominator or a decimal
constexpr int exponent = 1'000;                         ///< in absolute value
constexpr long long coordinate = 1'000'000'000'000'000; ///< in absolute value, where distances follow from it

} // namespace routecert::limits
