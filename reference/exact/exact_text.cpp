#include "exact/exact_text.hpp"

#include "exact/arithmetic.hpp"

namespace routecert {

std::string exact_text(Rational const& value)
{
    constexpr std::size_t most_places = 24;
    if (value < 0)
        return '-' + exact_text(-value);
    auto scaled = value;
    std::size_t places = 0;
    for (; !scaled.is_integer() && places < most_places; ++places)
        scaled *= 10;
    return scaled.is_integer() ? with_point(scaled, places) : value.str();
}

std::string with_point(Rational const& scaled, std::size_t places)
{
    auto digits = scaled.str();
    if (digits.size() <= places)
        digits.insert(0, places + 1 - digits.size(), '0');
    return places == 0 ? digits : digits.insert(digits.size() - places, ".");
}

std::string rounded_up(Rational const& value)
{
    return exact_text((value * power(10, short_places)).ceil() / power(10, short_places));
}

std::string rounded_down(Rational const& value)
{
    return exact_text((value * power(10, short_places)).floor() / power(10, short_places));
}

} // namespace routecert
