#include "routecert/rational.hpp"

#include <boost/multiprecision/gmp.hpp>

#include <bit>
#include <numeric>
#include <ostream>
#include <stdexcept>

namespace routecert {

namespace {

using BigInteger = boost::multiprecision::mpz_int;
using BigFraction = boost::multiprecision::mpq_rational;
using Wide = __int128_t;

bool fits(Wide value)
{
    return -Wide(INT64_MAX) <= value && value <= INT64_MAX;
}

} // namespace

/// The slow path. A value is big only if it does not fit, so each value has one representation.
struct Rational::Big {
    BigFraction value;

    static Big* of(Rational const& number) { return std::bit_cast<Big*>(number.numerator_); }

    /// `number` for GMP: its own storage if it is big, else a copy in `scratch`.
    static BigFraction const& view(Rational const& number, BigFraction& scratch)
    {
        if (number.is_big())
            return of(number)->value;
        mpq_set_si(scratch.backend().data(), number.numerator_, number.denominator_);
        return scratch;
    }

    static Rational narrow(BigFraction value)
    {
        auto const* top = mpq_numref(value.backend().data());
        auto const* bottom = mpq_denref(value.backend().data());
        Rational result;
        if (mpz_sizeinbase(top, 2) < 64 && mpz_sizeinbase(bottom, 2) < 64) {
            result.numerator_ = mpz_get_si(top);
            result.denominator_ = mpz_get_si(bottom);
        } else {
            result.numerator_ = std::bit_cast<std::int64_t>(new Big{std::move(value)});
            result.denominator_ = 0;
        }
        return result;
    }

    template <class Operation>
    static auto apply(Rational const& left, Rational const& right, Operation operation)
    {
        thread_local BigFraction left_scratch;
        thread_local BigFraction right_scratch;
        return operation(view(left, left_scratch), view(right, right_scratch));
    }
};

Rational::Rational(std::int64_t numerator, std::int64_t denominator) : Rational(numerator)
{
    *this /= denominator;
}

void Rational::widen(bool as_unsigned)
{
    *this = Big::narrow(as_unsigned ? BigFraction(std::uint64_t(numerator_)) : BigFraction(numerator_));
}

void Rational::clone()
{
    numerator_ = std::bit_cast<std::int64_t>(new Big(*Big::of(*this)));
}

void Rational::release() noexcept
{
    delete Big::of(*this);
}

Rational& Rational::add(Rational const& other, int direction)
{
    if (!is_big() && !other.is_big()) {
        auto const shared = std::gcd(denominator_, other.denominator_);
        auto top = Wide(numerator_) * (other.denominator_ / shared) +
                   Wide(direction * other.numerator_) * (denominator_ / shared);
        auto bottom = Wide(denominator_) * (other.denominator_ / shared);
        if (fits(top) && fits(bottom)) {
            // Only a factor of `shared` can cancel (Knuth, TAOCP 4.5.1).
            auto const common = shared == 1 ? 1 : std::gcd(std::int64_t(top), shared);
            numerator_ = std::int64_t(top) / common;
            denominator_ = std::int64_t(bottom) / common;
            return *this;
        }
    }
    return *this = Big::apply(*this, other, [&](auto const& left, auto const& right) {
        return Big::narrow(direction > 0 ? BigFraction(left + right) : BigFraction(left - right));
    });
}

Rational& Rational::multiply(Rational const& other)
{
    if (!is_big() && !other.is_big()) {
        auto const first = std::gcd(numerator_, other.denominator_);
        auto const second = std::gcd(other.numerator_, denominator_);
        auto const top = Wide(numerator_ / first) * (other.numerator_ / second);
        auto const bottom = Wide(denominator_ / second) * (other.denominator_ / first);
        if (fits(top) && fits(bottom)) {
            numerator_ = std::int64_t(top);
            denominator_ = std::int64_t(bottom);
            return *this;
        }
    }
    return *this =
               Big::apply(*this, other, [](auto const& left, auto const& right) { return Big::narrow(left * right); });
}

Rational& Rational::operator/=(Rational const& other)
{
    if (other.sign() == 0)
        throw std::domain_error("division by zero");
    if (other.is_big())
        return *this *= Big::narrow(1 / Big::of(other)->value);
    Rational inverse;
    inverse.numerator_ = other.sign() * other.denominator_;
    inverse.denominator_ = other.sign() * other.numerator_;
    return *this *= inverse;
}

int Rational::compare(Rational const& other) const
{
    if (is_big() || other.is_big())
        return Big::apply(*this, other, [](auto const& left, auto const& right) {
            auto const order = left.compare(right);
            return (order > 0) - (order < 0);
        });
    auto const difference = Wide(numerator_) * other.denominator_ - Wide(other.numerator_) * denominator_;
    return (difference > 0) - (difference < 0);
}

double Rational::approximate_fraction() const
{
    if (is_big())
        return mpq_get_d(Big::of(*this)->value.backend().data());
    return static_cast<double>(numerator_) / static_cast<double>(denominator_);
}

Rational Rational::numerator() const
{
    return is_big() ? Big::narrow(boost::multiprecision::numerator(Big::of(*this)->value)) : numerator_;
}

Rational Rational::denominator() const
{
    return is_big() ? Big::narrow(boost::multiprecision::denominator(Big::of(*this)->value)) : denominator_;
}

Rational Rational::floor() const
{
    if (!is_big())
        return numerator_ / denominator_ - (numerator_ % denominator_ < 0 ? 1 : 0);
    auto const* value = Big::of(*this)->value.backend().data();
    BigInteger quotient;
    mpz_fdiv_q(quotient.backend().data(), mpq_numref(value), mpq_denref(value));
    return Big::narrow(quotient);
}

std::string Rational::str() const
{
    if (is_big())
        return Big::of(*this)->value.str();
    return denominator_ == 1 ? std::to_string(numerator_)
                             : std::to_string(numerator_) + '/' + std::to_string(denominator_);
}

std::ostream& operator<<(std::ostream& stream, Rational const& value)
{
    return stream << value.str();
}

} // namespace routecert
