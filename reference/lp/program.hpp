/// A linear program with small integer coefficients and rational costs:
///
///     min cost·x:   each row of A·x is ≥ or = its `need`,   x ≥ 0
#pragma once

#include "routecert/rational.hpp"

#include <vector>

namespace routecert {

/// A nonzero of a row or a column.
struct Entry {
    int index;
    int coefficient;

    auto operator<=>(Entry const&) const = default;
};

struct RowBound {
    int need = 0;
    bool equation = false;
};

struct Column {
    Rational cost;
    std::vector<Entry> entries;
};

struct LinearProgram {
    std::vector<RowBound> rows;
    std::vector<Column> columns;
};

/// Which columns are basic, and which rows have a basic slack. Missing entries count as no.
struct Basis {
    std::vector<bool> columns;
    std::vector<bool> slacks;
};

} // namespace routecert
