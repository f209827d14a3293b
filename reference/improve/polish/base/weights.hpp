/// Costs as machine integers, to guide local search. They may be rounded, so whatever a search finds is priced again
/// exactly, and kept only if it is really cheaper.
#pragma once

#include "lp/pricing.hpp"

namespace routecert {

using Weight = std::int64_t;

/// More than any solution that is worth having. Sums over 100,000 arcs still fit.
constexpr Weight forbidden = Weight(1) << 44;
/// A change of weight that reaches this brings in a forbidden arc, whatever else it saves.
constexpr Weight forbidden_change = forbidden / 2;

class WeightScale {
public:
    /// Costs up to `reference`, that of the solution to beat, keep 40 bits. Integers stay exact if they can.
    explicit WeightScale(Rational const& reference);

    Weight operator()(Rational const& cost) const;

private:
    Rational factor_;
    Rational largest_;
};

class WeightMatrix {
public:
    /// `weight_of(from, to)` is asked for each pair of different places.
    template <class WeightOf>
    WeightMatrix(int size, WeightOf weight_of) : size_(size)
    {
        weights_.reserve(size_ * size_);
        for (int from = 0; from < size; ++from)
            for (int to = 0; to < size; ++to)
                weights_.push_back(from == to ? 0 : weight_of(from, to));
    }

    int size() const { return static_cast<int>(size_); }
    Weight operator()(int from, int to) const { return weights_[from * size_ + to]; }
    /// The weight, or `cap` if that is less.
    Weight capped(int from, int to, Weight cap) const { return std::min((*this)(from, to), cap); }
    /// Along `order` and back to its first place.
    Weight around(std::vector<int> const& order) const;

    /// The `count` lightest heads for each tail, lightest first.
    std::vector<std::vector<int>> nearest(std::size_t count) const;

private:
    std::size_t size_;
    std::vector<Weight> weights_;
};

} // namespace routecert
