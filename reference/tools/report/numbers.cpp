#include "tools/report/numbers.hpp"

#include "base/limits.hpp"
#include "exact/arithmetic.hpp"
#include "exact/exact_text.hpp"
#include "tools/report/report.hpp"

#include <algorithm>

namespace routecert::report {

Rational verdict_number(std::string_view text)
{
    if (text.size() <= limits::digits)
        return Rational::parse(text);
    if (text.starts_with('-'))
        return -verdict_number(text.substr(1));
    if (auto const slash = text.find('/'); slash != std::string_view::npos)
        return verdict_number(text.substr(0, slash)) / verdict_number(text.substr(slash + 1));
    auto const low = text.substr(text.size() / 2);
    return verdict_number(text.substr(0, text.size() / 2)) * power(10, static_cast<int>(low.size())) +
           verdict_number(low);
}

std::string fixed(Rational const& value, int places, Round direction)
{
    auto const scaled = value * power(10, places);
    auto const whole = direction == Round::up ? scaled.ceil() : scaled.floor();
    return whole < 0 ? '-' + with_point(-whole, places) : with_point(whole, places);
}

std::string brief(Rational const& value, Round direction, int places)
{
    for (int fewer = 0; fewer <= places; ++fewer)
        if ((value * power(10, fewer)).is_integer())
            return fixed(value, fewer, direction);
    auto const size = value < 0 ? -value : value;
    for (Rational large = 1000; places > 0 && size >= large; large *= 10)
        --places;
    for (auto leading = size * power(10, places); leading < 1 && places < 12; leading *= 10)
        ++places;
    return "≈\u00A0" + fixed(value, places, direction);
}

std::string percent(Rational const& part, Rational const& whole)
{
    return brief(whole == 0 ? whole : 100 * part / whole, Round::down, 1) + '%';
}

double drawn_share(Rational const& part, Rational const& whole)
{
    return whole <= 0 ? 0 : std::clamp((100 * part / whole).approximate(), 0.0, 100.0);
}

} // namespace routecert::report
