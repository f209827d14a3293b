/// Rationals from and to decimal text.
#include "base/integer_text.hpp"
#include "base/limits.hpp"
#include "base/wording.hpp"
#include "exact/arithmetic.hpp"
#include "routecert/errors.hpp"

#include <algorithm>

namespace routecert {

namespace {

class NumberReader {
public:
    explicit NumberReader(std::string_view text) : text_(text), rest_(text) {}

    Rational read()
    {
        int const sign = read_sign();
        auto const whole = read_digits();
        auto value = take("/") ? read_fraction(whole) : read_decimal(whole);
        if (!rest_.empty())
            fail("is not a number");
        return sign * value;
    }

private:
    [[noreturn]] void fail(std::string const& cause) const { throw InputError(quoted_text(text_) + " " + cause); }

    bool take(std::string_view any_of)
    {
        bool const found = !rest_.empty() && any_of.find(rest_.front()) != std::string_view::npos;
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    int read_sign() { return !take("+") && take("-") ? -1 : 1; }

    std::string_view read_digits()
    {
        auto const end = std::find_if(rest_.begin(), rest_.end(), [](char c) { return c < '0' || c > '9'; });
        auto const digits = rest_.substr(0, end - rest_.begin());
        rest_.remove_prefix(digits.size());
        return digits;
    }

    Rational integer(std::string_view high, std::string_view low = "") const
    {
        if (high.empty() && low.empty())
            fail("is not a number");
        if (high.size() + low.size() > limits::digits)
            fail("has more than " + std::to_string(limits::digits) + " digits, the limit");
        Rational value;
        for (auto const part : {high, low})
            for (char const digit : part) {
                value *= 10;
                value += digit - '0';
            }
        return value;
    }

    Rational read_fraction(std::string_view numerator)
    {
        auto const denominator = integer(read_digits());
        if (denominator == 0)
            fail("has a zero denominator");
        return integer(numerator) / denominator;
    }

    Rational read_decimal(std::string_view whole)
    {
        auto const decimals = take(".") ? read_digits() : "";
        auto value = integer(whole, decimals);
        int shift = -static_cast<int>(decimals.size());
        if (take("eE")) {
            int const sign = read_sign();
            auto const exponent = integer(read_digits());
            if (exponent > limits::exponent)
                fail("has an exponent beyond " + std::to_string(limits::exponent) + ", the limit");
            shift += sign * static_cast<int>(*exponent.to_int64());
        }
        if (shift == 0)
            return value;
        value *= power(10, shift);
        // What is read must be readable again after it is written out in full.
        bool const may_be_long = whole.size() + decimals.size() + std::abs(shift) > limits::digits;
        if (may_be_long && std::max(value.numerator(), value.denominator()) >= power(10, limits::digits))
            fail("has more than " + std::to_string(limits::digits) + " digits when written out, the limit");
        return value;
    }

    std::string_view text_;
    std::string_view rest_;
};

} // namespace

Rational Rational::parse(std::string_view text)
{
    auto const small = parse_integer<std::int64_t>(text); // as most are
    return small ? *small : NumberReader(text).read();
}

std::string Rational::decimal(int places) const
{
    if (sign() < 0)
        return '-' + (-*this).decimal(places);
    if (sign() > 0 && *this < Rational(1, 100)) {
        int shift = 0;
        auto mantissa = *this;
        for (; mantissa < 1; ++shift)
            mantissa *= 10;
        return mantissa.decimal(places) + "e-" + std::to_string(shift);
    }
    auto digits = (*this * power(10, places) + Rational(1, 2)).floor().str();
    digits.insert(0, std::max(0, places + 1 - static_cast<int>(digits.size())), '0');
    digits.insert(digits.size() - places, 1, '.');
    digits.erase(digits.find_last_not_of('0') + 1);
    if (digits.back() == '.')
        digits.pop_back();
    return digits;
}

} // namespace routecert
