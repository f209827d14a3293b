#include "improve/polish/base/weights.hpp"

namespace routecert {

namespace {

constexpr Weight weight_of_reference = Weight(1) << 40;
/// A factor above this loses less than a millionth when it is rounded down, and then integer costs scale exactly.
constexpr Weight large_factor = Weight(1) << 20;
/// Costs beyond this multiple of the reference all get one weight, which still tells them from absent arcs.
constexpr int widest_multiple = 4;
constexpr Weight weight_of_huge_cost = forbidden / 4;

} // namespace

WeightScale::WeightScale(Rational const& reference)
    : factor_(reference > 0 ? weight_of_reference / reference : 1), largest_(widest_multiple * reference)
{
    if (factor_ > large_factor)
        factor_ = factor_.floor();
}

Weight WeightScale::operator()(Rational const& cost) const
{
    if (cost > largest_ || cost < -largest_)
        return cost.sign() * weight_of_huge_cost;
    auto const weight = cost * factor_;
    return (weight.is_integer() ? weight : weight.floor()).to_int64().value();
}

Weight WeightMatrix::around(std::vector<int> const& order) const
{
    Weight weight = 0;
    for (std::size_t i = 0; i < order.size(); ++i)
        weight += (*this)(order[i], order[(i + 1) % order.size()]);
    return weight;
}

std::vector<std::vector<int>> WeightMatrix::nearest(std::size_t count) const
{
    std::vector<std::vector<int>> lists;
    for (int from = 0; from < size(); ++from) {
        LowestArcs lowest(1, count);
        for (int to = 0; to < size(); ++to)
            if (to != from)
                lowest.offer(0, to, static_cast<double>((*this)(from, to)) + scatter(from * size() + to));
        lists.push_back(lowest.arcs());
    }
    return lists;
}

} // namespace routecert
