#include "binding/matrices.hpp"

#include "base/limits.hpp"
#include "model/network.hpp"

#include <fmt/core.h>

#include <array>
#include <charconv>
#include <cmath>

namespace routecert::python {

namespace {

CostMatrix empty_matrix(py::ssize_t size)
{
    if (size > limits::matrix_vertices)
        throw InputError(fmt::format("the matrix has {} rows, but the limit is {}", size, limits::matrix_vertices));
    return CostMatrix(static_cast<int>(size));
}

/// The decimal that Python prints for a finite float, which is the shortest that reads back as it.
Rational printed_value(double value)
{
    constexpr double every_integer_is_exact = 1e15;
    if (std::abs(value) < every_integer_is_exact && value == std::trunc(value))
        return static_cast<std::int64_t>(value);
    std::array<char, 32> text;
    auto* const end = std::to_chars(text.begin(), text.end(), value, std::chars_format::scientific).ptr;
    return Rational::parse({text.begin(), end});
}

CostMatrix matrix_of_rows(py::list const& rows)
{
    auto costs = empty_matrix(std::ssize(rows));
    for (int from = 0; from < costs.size(); ++from) {
        py::list const row = py::object(rows[from]);
        for (int to = 0; to < costs.size(); ++to)
            if (py::object const entry = row[to]; !entry.is_none())
                costs.set(from, to, rational_of(entry));
    }
    return costs;
}

py::buffer_info square_buffer(py::handle object, py::ssize_t size, py::ssize_t item_bytes)
{
    auto buffer = py::reinterpret_borrow<py::buffer>(object).request();
    if (buffer.shape != std::vector{size, size} || buffer.itemsize != item_bytes ||
        PyBuffer_IsContiguous(buffer.view(), 'C') == 0)
        throw py::type_error("the buffer is not square and contiguous, with items of the expected size");
    return buffer;
}

} // namespace

CostMatrix matrix_of(py::handle entries, py::handle mask)
{
    if (py::isinstance<py::list>(entries))
        return matrix_of_rows(py::reinterpret_borrow<py::list>(entries));

    auto const size = static_cast<py::ssize_t>(py::len(entries));
    auto const numbers = square_buffer(entries, size, sizeof(double));
    auto const marks = mask.is_none() ? py::buffer_info() : square_buffer(mask, size, 1);
    auto const* const is_masked = static_cast<char const*>(marks.ptr);
    bool const has_floats = numbers.format.ends_with('d');
    auto costs = empty_matrix(size);
    std::size_t place = 0;
    for (int from = 0; from < size; ++from)
        for (int to = 0; to < size; ++to, ++place) {
            if (from == to || (is_masked != nullptr && is_masked[place] != 0))
                continue;
            if (!has_floats)
                costs.set(from, to, static_cast<std::int64_t const*>(numbers.ptr)[place]);
            else if (double const value = static_cast<double const*>(numbers.ptr)[place]; std::isfinite(value))
                costs.set(from, to, printed_value(value));
            else if (value < 0)
                throw InputError(fmt::format("the entry [{}, {}] is -inf, but no cost is negative", from, to));
        }
    return costs;
}

py::list rows_of(Instance const& instance)
{
    auto const network = network_of(instance);
    py::list rows;
    for (Vertex tail = 0; tail < instance.n; ++tail) {
        std::vector<std::optional<Rational>> row(instance.n);
        for (Arc const arc : network.out(tail))
            row[network.head(arc)] = network.cost(arc);
        rows.append(row);
    }
    return rows;
}

} // namespace routecert::python
