// The checker's rationals against the solver's, with which they share nothing, on both sides of the machine word.
#include "base/effort.hpp"
#include "base/rational.hpp" // the checker's
#include "core/certificate.hpp"
#include "core/frontier.hpp"
#include "exact/arithmetic.hpp"
#include "routecert/generate.hpp"
#include "support/arbitrary.hpp"
#include "support/catch.hpp"

using namespace routecert;
using namespace routecert::test;

namespace {

/// One number in both arithmetics.
struct Twin {
    Rational expected;
    checker::Rational actual;
};

/// Near a power of two at which a representation or an algorithm changes, or near the root of 2^63.
Twin random_natural(Random& random)
{
    std::vector const exponents = {1, 2, 31, 32, 62, 63, 63, 63, 64, 127, 128, 200};
    Rational value = random.one_in(12) ? Rational(3'037'000'500) : power(2, exponents[random.below(exponents.size())]);
    value += random.between(-1, 1);
    if (random.one_in(6))
        value *= Rational(random.next() | 1);
    return {value, checker::Rational::from_digits(value.str())};
}

Twin random_twin(Random& random)
{
    if (random.one_in(12)) // the least machine integer has no negative
        return random.one_in(2) ? Twin{} : Twin{Rational(INT64_MIN), INT64_MIN};
    auto twin = random_natural(random);
    if (random.one_in(2))
        twin = {-twin.expected, 0 - twin.actual};
    if (random.one_in(2))
        return twin;
    auto const divisor = random_natural(random);
    return {twin.expected / divisor.expected, twin.actual / divisor.actual};
}

} // namespace

TEST_CASE("the checker calculates and compares as the solver does, also with its own results")
{
    CHECK(holds_up_to(8, [](int steps, Random& random) {
        auto left = random_twin(random);
        for (int step = 0; step < steps; ++step) {
            auto const right = random.one_in(8) ? left : random_twin(random);
            auto const& [a, x] = left;
            auto const& [b, y] = right;
            RC_LOG() << a.str() << " and " << b.str() << '\n';
            RC_ASSERT((x < y) == (a < b) && (x == y) == (a == b) && (x > y) == (a > b));
            std::vector<Twin> results = {right, {a + b, x + y}, {a - b, x - y}, {a * b, x * y}};
            if (b != 0)
                results.push_back({a / b, x / y});
            if (a >= 0)
                results.push_back({a.floor(), x.floor()});
            for (auto const& result : results)
                RC_ASSERT(result.actual.text() == result.expected.str());
            left = results[random.below(results.size())];
        }
    }));
}

TEST_CASE("the checker knows its machine integers, and finds the least common denominator")
{
    CHECK(holds_up_to(4, [](int count, Random& random) {
        std::vector<Rational> expected;
        std::vector<checker::Rational> actual;
        for (int drawn = 0; drawn < count; ++drawn) {
            auto const twin = random_twin(random);
            if (auto const integer = twin.actual.machine_integer())
                RC_ASSERT(Rational(*integer) == twin.expected);
            else
                RC_ASSERT(!twin.expected.is_integer() || abs(twin.expected) > INT64_MAX);
            expected.push_back(twin.expected);
            actual.push_back(twin.actual);
        }
        RC_ASSERT(checker::Rational::common_denominator(actual).text() == common_denominator(expected).str());
    }));
}

TEST_CASE("the checker cancels, divides and sums long numbers of very different lengths")
{
    CHECK(holds_up_to(60, [](int factors, Random& random) {
        auto const long_natural = [&] {
            Twin result{1, 1};
            for (auto left = random.below(factors + 1); left > 0; --left) {
                auto const factor = random_natural(random);
                result = {result.expected * factor.expected + 1, result.actual * factor.actual + 1};
            }
            return result;
        };
        auto const [a, x] = long_natural();
        auto const [b, y] = long_natural();
        auto const [c, z] = long_natural();
        RC_ASSERT((x * z / (y * z)).text() == (a / b).str());
        RC_ASSERT((x * z / y).floor().text() == (a * c / b).floor().str());
        RC_ASSERT(checker::Rational::sum({x / z, 1 / (y * z), 0 - y / z, 7, x}).text() ==
                  (a / c + 1 / (b * c) - b / c + 7 + a).str());
    }));
}

TEST_CASE("the checker pays for searches and long arithmetic, and for memory only at its peak")
{
    auto const number = checker::Rational::from_digits(std::string(10'000, '9'));
    checker::Effort effort(0, false); // NOLINT(misc-const-correctness)
    auto const units_for = [&](auto work) {
        auto const before = effort.spent();
        work();
        return effort.spent() - before;
    };
    CHECK(units_for([] { checker::Frontier(1).offer(0, 1); }) == 4);

    auto const keep_copies = [&] { return std::vector(10, number).size(); };
    constexpr std::uint64_t bytes = 10 * 4'152;
    CHECK(units_for(keep_copies) >= 16 * bytes);
    CHECK(units_for(keep_copies) < bytes);

    constexpr std::uint64_t limbs = bytes / 10 / 8;
    CHECK(units_for([&] { return number * number; }) >= limbs * limbs);
    CHECK_THROWS_AS(checker::Effort::spend(1'000'000'000), checker::Failure);
}

TEST_CASE("the work of checking a stopped run on a matrix of customers grows as the matrix does")
{
    auto const units_for = [](int n) {
        auto const answer = solve(generate(Problem::cvrp, "euclidean", n, 1), {.stop = [] { return true; }});
        checker::Effort effort(0, true); // NOLINT(misc-const-correctness)
        checker::Document document(answer.certificate);
        checker::check_core(document.root());
        return effort.spent();
    };
    CHECK(units_for(400) < 5 * units_for(200));
}
