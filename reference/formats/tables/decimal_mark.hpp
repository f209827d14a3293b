/// The numbers of one column or matrix. Their decimals have a point or a comma, the same throughout.
#pragma once

#include "formats/text/text.hpp"

namespace routecert {

class DecimalMark {
public:
    DecimalMark(Text& text, char delimiter) : text_(text), usual_(delimiter == ';' ? ',' : '.') {}

    /// Throws InputError if the cell is no number, or has another mark than an earlier one.
    Rational number(std::string_view cell);
    /// After the last number. Throws InputError if the mark is not the usual one, and may be parting thousands.
    void require_clear() const;

private:
    Text& text_;
    char usual_; ///< semicolons go with decimal commas, and other delimiters with points
    char mark_ = 0;
    std::string_view first_use_;
    bool may_be_thousands_ = true;
};

} // namespace routecert
