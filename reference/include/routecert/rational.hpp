/// Exact rational numbers of any size.
#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>

namespace routecert {

/// A fraction in lowest terms. It lives in two machine words while it fits, and in GMP beyond that.
/// There is no conversion from floating point, so a rounded value cannot become a cost or a bound by accident.
class Rational {
public:
    Rational() = default;
    template <std::integral Integer>
    Rational(Integer value) : numerator_(static_cast<std::int64_t>(value))
    {
        if (numerator_ == INT64_MIN || (std::unsigned_integral<Integer> && numerator_ < 0))
            widen(std::unsigned_integral<Integer>);
    }
    /// Throws std::domain_error if the denominator is 0, as division does.
    Rational(std::int64_t numerator, std::int64_t denominator);

    Rational(Rational const& other) : numerator_(other.numerator_), denominator_(other.denominator_)
    {
        if (is_big())
            clone();
    }
    Rational(Rational&& other) noexcept { swap(other); }
    Rational& operator=(Rational other) noexcept
    {
        swap(other);
        return *this;
    }
    ~Rational()
    {
        if (is_big())
            release();
    }

    /// Reads "12", "-0.25", "1e+007" or "4372/3". Throws InputError with the cause.
    static Rational parse(std::string_view text);

    /// "12" or "4372/3".
    std::string str() const;
    /// Rounded to at most `places` decimals, such as "1457.333". Tiny values get an exponent rather than become 0.
    std::string decimal(int places = 3) const;
    /// A nearby double, or infinity. For guiding searches and drawing only.
    double approximate() const { return denominator_ == 1 ? static_cast<double>(numerator_) : approximate_fraction(); }
    /// The value, if it is an integer that fits.
    std::optional<std::int64_t> to_int64() const
    {
        return denominator_ == 1 ? std::optional(numerator_) : std::nullopt;
    }

    int sign() const { return is_big() ? compare(0) : (numerator_ > 0) - (numerator_ < 0); }
    bool is_integer() const { return denominator_ == 1 || (is_big() && denominator() == 1); }
    Rational numerator() const;
    Rational denominator() const;
    Rational floor() const;
    Rational ceil() const { return -(-*this).floor(); }

    Rational& operator+=(Rational const& other)
    {
        std::int64_t sum = 0;
        if (!both_small_integers(other) || __builtin_add_overflow(numerator_, other.numerator_, &sum) ||
            sum == INT64_MIN)
            return add(other, 1);
        numerator_ = sum;
        return *this;
    }
    Rational& operator-=(Rational const& other)
    {
        std::int64_t difference = 0;
        if (!both_small_integers(other) || __builtin_sub_overflow(numerator_, other.numerator_, &difference) ||
            difference == INT64_MIN)
            return add(other, -1);
        numerator_ = difference;
        return *this;
    }
    Rational& operator*=(Rational const& other)
    {
        std::int64_t product = 0;
        if (!both_small_integers(other) || __builtin_mul_overflow(numerator_, other.numerator_, &product) ||
            product == INT64_MIN)
            return multiply(other);
        numerator_ = product;
        return *this;
    }
    Rational& operator/=(Rational const& other);

    friend Rational operator-(Rational const& value) { return Rational() - value; }
    friend Rational operator+(Rational left, Rational const& right) { return std::move(left += right); }
    friend Rational operator-(Rational left, Rational const& right) { return std::move(left -= right); }
    friend Rational operator*(Rational left, Rational const& right) { return std::move(left *= right); }
    friend Rational operator/(Rational left, Rational const& right) { return std::move(left /= right); }
    friend std::strong_ordering operator<=>(Rational const& left, Rational const& right)
    {
        if (left.denominator_ == right.denominator_ && !left.is_big())
            return left.numerator_ <=> right.numerator_;
        return left.compare(right) <=> 0;
    }
    friend bool operator==(Rational const& left, Rational const& right)
    {
        return left.denominator_ == right.denominator_ &&
               (left.is_big() ? left.compare(right) == 0 : left.numerator_ == right.numerator_);
    }

private:
    struct Big;

    bool is_big() const { return denominator_ == 0; }
    bool both_small_integers(Rational const& other) const { return denominator_ == 1 && other.denominator_ == 1; }
    void swap(Rational& other) noexcept
    {
        std::swap(numerator_, other.numerator_);
        std::swap(denominator_, other.denominator_);
    }
    void widen(bool as_unsigned);
    void clone();
    void release() noexcept;
    Rational& add(Rational const& other, int direction);
    Rational& multiply(Rational const& other);
    int compare(Rational const& other) const;
    double approximate_fraction() const;

    // Denominator 0 marks a value that does not fit; the numerator then holds the address of its Big.
    std::int64_t numerator_ = 0;
    std::int64_t denominator_ = 1;
};

std::ostream& operator<<(std::ostream& stream, Rational const& value);

} // namespace routecert
