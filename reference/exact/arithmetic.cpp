#include "exact/arithmetic.hpp"

#include "base/lists.hpp"

namespace routecert {

Rational power(Rational base, int exponent)
{
    if (exponent < 0)
        return 1 / power(base, -exponent);
    Rational result = 1;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1)
            result *= base;
        if (exponent > 1)
            base *= base;
    }
    return result;
}

Rational power_of_two_below(Rational const& amount)
{
    Rational result = 1;
    while (result > amount)
        result /= 2;
    while (2 * result <= amount)
        result *= 2;
    return result;
}

Rational sum(std::span<Rational const> values)
{
    return sum_over(values, std::identity());
}

Rational common_denominator(std::span<Rational const> values)
{
    Rational factor = 1;
    for (auto const& value : values)
        if (!value.is_integer())
            factor *= (value * factor).denominator();
    return factor;
}

std::optional<ScaledIntegers> scale_to_integers(std::span<Rational const> values, std::int64_t limit)
{
    ScaledIntegers scaled{1, {}};
    for (auto const& value : values)
        if (!value.is_integer() && !(scaled.factor *= (value * scaled.factor).denominator()).to_int64())
            return std::nullopt;
    scaled.values.reserve(values.size());
    for (auto const& value : values) {
        auto const integer = (value * scaled.factor).to_int64();
        if (!integer || *integer > limit || *integer < -limit)
            return std::nullopt;
        scaled.values.push_back(*integer);
    }
    return scaled;
}

} // namespace routecert
