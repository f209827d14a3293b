/// Instances in the TSPLIB format (docs/formats.md).
#include "exact/limits.hpp"
#include "exact/wording.hpp"
#include "formats/readers.hpp"
#include "formats/tsplib_weights.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

int read_dimension(TsplibFile& file)
{
    auto const value = file.require("DIMENSION").value;
    auto const n = value.empty() ? std::nullopt : file.text().number(value).to_int64();
    if (!n || *n < 1 || *n > limits::matrix_vertices)
        file.text().fail(value, fmt::format("DIMENSION is {}, but must be an integer from 1 to {}", quoted_text(value),
                                            limits::matrix_vertices));
    return static_cast<int>(*n);
}

} // namespace

Instance read_tsplib(Text& text)
{
    TsplibFile file(text);
    file.require_one_of(file.require("TYPE"), {"ATSP", "TSP"});

    Instance instance;
    instance.numbering.first = 1;
    if (auto const name = file.find("NAME"))
        instance.name = name->value;
    instance.n = read_dimension(file);
    instance.costs = read_tsplib_weights(file, instance.n);
    file.finish();
    return instance;
}

} // namespace routecert
