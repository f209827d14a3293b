/// Vectors of 32 bytes for the inner loops of the route tables. Their width and the order of all operations are fixed,
/// and the functions here use only + − × ÷, so each instruction set and each C library gives the same bits.
#pragma once

#include <boost/align/aligned_allocator.hpp>

#include <cstdint>
#include <vector>

namespace routecert::lanes {

// These are passed by reference, since the way to pass them by value depends on the instruction set.
using Doubles = double __attribute__((vector_size(32)));
using Floats = float __attribute__((vector_size(32)));
using FourFloats = float __attribute__((vector_size(16)));
using Longs = std::int64_t __attribute__((vector_size(32)));
using Bits = std::uint64_t __attribute__((vector_size(32)));

template <class Number>
struct Of;
template <>
struct Of<double> {
    using Vector = Doubles;
};
template <>
struct Of<float> {
    using Vector = Floats;
};
template <>
struct Of<std::int64_t> {
    using Vector = Longs;
};

template <class Number>
using Array = std::vector<Number, boost::alignment::aligned_allocator<Number, 32>>;

template <class Number>
constexpr int width = 32 / sizeof(Number);

/// The least multiple of the width that is at least `count`.
template <class Number>
constexpr int padded(int count)
{
    return (count + width<Number> - 1) / width<Number> * width<Number>;
}

/// The vector that begins with this entry of an Array, whose index must be a multiple of the width.
template <class Number>
[[gnu::always_inline]] inline typename Of<Number>::Vector& at(Number& first)
{
    return reinterpret_cast<typename Of<Number>::Vector&>(first);
}

template <class Number>
[[gnu::always_inline]] inline typename Of<Number>::Vector const& at(Number const& first)
{
    return reinterpret_cast<typename Of<Number>::Vector const&>(first);
}

constexpr double ln2 = 0.6931471805599453;

/// Replaces x by 2^max(x, −60), to seven digits. Above 1000 it overflows, which can only misguide the search.
[[gnu::always_inline]] inline void exp2(Doubles& x)
{
    constexpr double rounder = 0x1.8p52; // adding it leaves the nearest integer in the lowest bits
    Doubles const lowest = Doubles{} - 60;
    x = x > lowest ? x : lowest;
    Doubles const whole = x + rounder;
    Doubles const f = (x - (whole - rounder)) * ln2;
    Doubles const f2 = f * f;
    Doubles const series = (1 + f) + f2 * ((1. / 2 + f * (1. / 6)) + f2 * (1. / 24 + f * (1. / 120) + f2 * (1. / 720)));
    x = Doubles(Bits(series) + (Bits(whole) << 52));
}

/// Replaces x > 0 by log₂ x, to eight decimals.
[[gnu::always_inline]] inline void log2(Doubles& x)
{
    // x = 2^k·m with m between √½ and √2, and ln m = 2·artanh z.
    constexpr std::uint64_t one = 0x3ff0000000000000, root_of_half = 0x3fe6a09e667f3bcd, two_to_52 = 0x4330000000000000;
    Bits const biased = (Bits(x) + (one - root_of_half)) >> 52;
    Doubles const k = Doubles(biased | two_to_52) - (0x1p52 + 1023);
    Doubles const m = Doubles(Bits(x) + one - (biased << 52));
    Doubles const z = (m - 1) / (m + 1);
    Doubles const z2 = z * z;
    x = k + z * (2 / ln2) * ((1 + z2 * (1. / 3)) + z2 * z2 * (1. / 5 + z2 * (1. / 7) + z2 * z2 * (1. / 9)));
}

[[gnu::always_inline]] inline double total(Doubles const& x)
{
    return (x[0] + x[1]) + (x[2] + x[3]);
}

#ifdef __x86_64__
template <class Work>
[[gnu::target("avx2"), gnu::flatten]] void with_avx2(Work const& work)
{
    work();
}
#endif

/// Calls `work`, compiled for AVX2 if this processor has it. The functions that it calls must be `always_inline`.
/// Unlike target_clones, this needs no help from the loader, which sanitizers and some systems do not give.
template <class Work>
void with_best_instructions(Work const& work)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2"))
        return with_avx2(work);
#endif
    work();
}

} // namespace routecert::lanes
