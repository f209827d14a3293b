/// The pieces of HTML that the sections share. Every argument is HTML already.
#pragma once

#include "base/wording.hpp"
#include "tools/report/numbers.hpp"

#include <vector>

namespace routecert::report {

std::string section(std::string_view heading, std::string_view content);
std::string paragraph(std::string_view content);
/// Smaller and paler, for how to read a picture.
std::string note(std::string_view content);

/// A brief decimal that shows its exact value when pointed at.
std::string number(Rational const& value, Round direction = Round::down, int places = 3);

/// A square in the colour of the CSS class `paint`, and what it stands for.
std::string key(std::string_view paint, std::string_view meaning);

struct Segment {
    std::string paint; ///< a CSS class
    double share;      ///< of 100
};
std::string meter(std::vector<Segment> const& segments);

/// A cell or heading that begins with this is set to the right.
constexpr char right = '\t';
using Row = std::vector<std::string>;
/// It scrolls sideways on a narrow screen.
std::string table(Row const& headings, std::vector<Row> const& rows);

} // namespace routecert::report
