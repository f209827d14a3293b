/// The largest input that the checker reads. certificates/README.md lists the same figures.
#pragma once

#include <cstddef>

namespace routecert::checker::limit {

constexpr std::size_t text_bytes = std::size_t{1} << 31;
constexpr std::size_t nesting = 64;
constexpr std::size_t digits = 100'000;
constexpr std::size_t links = 5'000'000;
constexpr std::size_t tasks = 10'000;
constexpr int exponent = 1'000;
constexpr int vertices = 100'000;
constexpr int matrix_vertices = 10'000;

} // namespace routecert::checker::limit
