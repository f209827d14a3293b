#include "tools/generate/laminar_families.hpp"

#include "algorithms/atsp/held_karp.hpp"
#include "algorithms/atsp/laminar/laminar_form.hpp"
#include "contracts/expects.hpp"
#include "exact/arithmetic.hpp"

#include <map>

namespace routecert {

namespace {

/// A weighted mean of covers by cycles.
class Mixture {
public:
    void add_cycle(std::vector<Vertex> const& cycle, Rational const& weight)
    {
        for (std::size_t i = 0; i < cycle.size(); ++i)
            x_[{cycle[i], cycle[(i + 1) % cycle.size()]}] += weight;
    }

    Point<Rational> point() const
    {
        Point<Rational> result;
        for (auto const& [ends, value] : x_)
            result.x.push_back({ends.first, ends.second, value});
        return result;
    }

    /// Draws y for the tight sets given and for the single vertices.
    LaminarInstance weigh(int n, std::vector<VertexSet> tight, Random& random) const
    {
        Digraph support(n);
        std::vector<Rational> x;
        for (auto const& arc : point().x) {
            support.add_arc(arc.tail, arc.head);
            x.push_back(arc.value);
        }
        for (Vertex vertex = 0; vertex < n; ++vertex)
            tight.push_back({vertex});
        int const style = random.below(3);
        CutDual dual{std::vector<Rational>(n)};
        for (auto& members : tight)
            dual.sets.push_back({std::move(members), style == 0   ? 1
                                                     : style == 1 ? random.below(10)
                                                                  : 1 << random.below(13)});
        Ledger unused;
        auto strong = connect_strongly(support, x, std::move(dual), unused);
        return {support, std::move(x), LaminarFamily(n, std::move(strong.sets))};
    }

private:
    std::map<std::pair<Vertex, Vertex>, Rational> x_;
};

/// `items` in consecutive runs whose lengths `draw_length` gives. A last run shorter than `shortest` joins the one
/// before it.
template <class Item>
std::vector<std::vector<Item>> runs(std::vector<Item> const& items, std::size_t shortest, auto draw_length)
{
    std::vector<std::vector<Item>> result;
    for (auto begin = items.begin(); begin != items.end();) {
        std::size_t const length = draw_length();
        auto const end = std::size_t(items.end() - begin) < length + shortest ? items.end() : begin + length;
        result.emplace_back(begin, end);
        begin = end;
    }
    return result;
}

struct Hierarchy {
    std::vector<Vertex> members;
    std::vector<Hierarchy> children;

    /// Adds its sets of two or more vertices, but for the whole, to `sets`.
    static Hierarchy draw(std::vector<Vertex> const& members, std::vector<VertexSet>& sets, Random& random)
    {
        Hierarchy node{members};
        int const size = static_cast<int>(members.size());
        if (size == 1)
            return node;
        for (auto const& part : runs(members, 1, [&] { return random.one_in(4) ? random.between(1, size - 1) : 1; })) {
            if (part.size() > 1)
                sets.push_back(as_set(part));
            node.children.push_back(draw(part, sets, random));
        }
        return node;
    }

    std::vector<Vertex> order(Random& random) const
    {
        auto result = children.empty() ? members : std::vector<Vertex>();
        for (int const child : random.shuffled(indices(children.size())))
            append(result, children[child].order(random));
        return result;
    }
};

struct Block {
    Vertex source;
    Vertex sink;
};

Block add_block(Instance& instance, int level, int width, bool is_top)
{
    if (level == 0) {
        Vertex const vertex = instance.n++;
        return {vertex, vertex};
    }
    std::vector<Vertex> sources;
    std::vector<Vertex> sinks;
    for (int i = 0; i < width; ++i) {
        auto const inner = add_block(instance, level - 1, width, false);
        sources.push_back(inner.source);
        sinks.insert(sinks.begin(), inner.sink);
    }
    Block const block{instance.n, instance.n + 1};
    auto const add_path = [&](std::vector<Vertex> path, Vertex from, Vertex to) {
        path.push_back(is_top ? path.front() : to);
        if (!is_top)
            path.insert(path.begin(), from);
        for (std::size_t i = 1; i < path.size(); ++i)
            instance.links.push_back({path[i - 1], path[i], power(width, level - 1)});
    };
    add_path(sources, block.source, block.sink);
    add_path(sinks, block.sink, block.source);
    instance.n += is_top ? 0 : 2;
    return block;
}

} // namespace

LaminarInstance tour_mixture(int n, Random& random)
{
    expects(n >= 2, "family-size", "n ≥ 2");
    std::vector<VertexSet> sets;
    auto const hierarchy = Hierarchy::draw(random.shuffled(indices(n)), sets, random);
    std::vector<Rational> weights(random.between(2, 7));
    for (auto& weight : weights)
        weight = random.between(1, 3);
    Mixture mixture;
    for (auto const& weight : weights)
        mixture.add_cycle(hierarchy.order(random), weight / sum(weights));
    return mixture.weigh(n, std::move(sets), random);
}

LaminarInstance cycle_cover_mixture(int n, Random& random)
{
    expects(n >= 2, "family-size", "n ≥ 2");
    for (int attempt = 0;; ++attempt) {
        auto const blocks =
            runs(random.shuffled(indices(n)), 1, [&] { return n > 5 && random.one_in(5) ? random.between(2, 5) : 1; });
        int const longest = 4 + attempt / 20; // longer cycles satisfy the cuts more often
        int const covers = random.between(2, 6);
        Mixture mixture;
        for (int cover = 0; cover < covers; ++cover)
            for (auto const& cycle : runs(random.shuffled(blocks), 2, [&] { return random.between(2, longest); })) {
                std::vector<Vertex> vertices;
                for (auto const& block : cycle)
                    append(vertices, random.shuffled(block));
                mixture.add_cycle(vertices, Rational(1, covers));
            }
        if (!subtour_cuts(n, mixture.point()).empty())
            continue;
        std::vector<VertexSet> sets;
        for (auto const& block : blocks)
            if (block.size() > 1)
                sets.push_back(as_set(block));
        return mixture.weigh(n, std::move(sets), random);
    }
}

Instance instance_of(LaminarInstance const& laminar)
{
    Instance instance{.n = laminar.graph.vertex_count()};
    for (Arc arc = 0; arc < laminar.graph.arc_count(); ++arc)
        instance.links.push_back({laminar.graph.tail(arc), laminar.graph.head(arc), laminar.costs[arc]});
    return instance;
}

Instance charikar_goemans_karloff(int levels, int width)
{
    expects(levels >= 1 && width >= 2, "family-size", "levels ≥ 1 and width ≥ 2");
    Instance instance;
    add_block(instance, levels, width, true);
    return instance;
}

} // namespace routecert
