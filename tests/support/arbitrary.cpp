#include "support/arbitrary.hpp"

#include "exact/arithmetic.hpp"
#include "routecert/formats.hpp"

namespace routecert {

void showValue(Instance const& instance, std::ostream& stream)
{
    stream << to_json(instance);
}

namespace test {

namespace {

Rational draw_cost(int kind)
{
    switch (kind) {
    case 0:
        return *between(0, 2);
    case 1:
        return *between(0, 100);
    case 2: {
        int const numerator = *between(0, 50);
        return {numerator, *between(1, 9)};
    }
    default: {
        int const large = *between(0, 2);
        return large * power(10, 20) + *between(0, 9);
    }
    }
}

Instance draw_graph(int most_vertices, bool connected)
{
    Instance instance{.n = *between(1, most_vertices)};
    int const n = instance.n;
    int const kind = *between(0, 3);
    auto const cost = rc::gen::exec([kind] { return draw_cost(kind); });
    if (*between(0, 1) == 1) {
        instance.costs.emplace(n);
        for (int from = 0; from < n; ++from)
            for (int to = 0; to < n; ++to)
                if ((connected && to == (from + 1) % n) || *between(0, 7) > 0)
                    instance.costs->set(from, to, *cost);
        return instance;
    }
    auto const link = rc::gen::exec([=] {
        return Link{*between(0, n - 1), *between(0, n - 1), *cost, *between(0, 3) == 3};
    });
    instance.links = *rc::gen::resize(4 * n, rc::gen::container<std::vector<Link>>(link));
    for (int from = 0; from < n && connected; ++from)
        instance.links.push_back({from, (from + 1) % n, *cost});
    return instance;
}

} // namespace

rc::Gen<int> between(int low, int high)
{
    return rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
}

rc::Gen<Rational> any_cost()
{
    return rc::gen::exec([] { return draw_cost(*between(0, 3)); });
}

rc::Gen<Instance> any_graph(int most_vertices)
{
    return rc::gen::exec([=] { return draw_graph(most_vertices, false); });
}

rc::Gen<Instance> connected_graph(int most_vertices)
{
    return rc::gen::exec([=] { return draw_graph(most_vertices, true); });
}

} // namespace test
} // namespace routecert
