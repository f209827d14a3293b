#include "formats/instances/no_arc.hpp"

#include "exact/exact_text.hpp"
#include "model/fields.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

std::size_t remove_arcs_costing(Rational const& value, CostMatrix& costs)
{
    std::size_t removed = 0;
    CostMatrix kept(costs.size());
    for (int from = 0; from < costs.size(); ++from)
        for (int to = 0; to < costs.size(); ++to) {
            if (!costs.has(from, to))
                continue;
            if (costs.at(from, to) == value)
                ++removed;
            else
                kept.set(from, to, costs.at(from, to));
        }
    costs = std::move(kept);
    return removed;
}

std::size_t remove_links_costing(Rational const& value, Instance& instance)
{
    auto const is_marked = [&](Link const& link) { return link.from != link.to && link.cost == value; };
    for (auto const& link : instance.links)
        if (is_marked(link) && link.is_task())
            throw InputError(fmt::format("the link from {} to {} must be served, but {} says that it is absent",
                                         instance.numbering.name(link.from), instance.numbering.name(link.to),
                                         spelled("no-arc")));
    return std::erase_if(instance.links, is_marked);
}

void for_each_zero(Instance const& instance, auto const& visit)
{
    for (auto const& link : instance.links)
        if (link.from != link.to && link.cost == 0 && !link.is_task())
            visit(link.from, link.to, link.two_way);
    for (int from = 0; instance.costs && from < instance.n; ++from)
        for (int to = 0; to < instance.n; ++to)
            if (instance.costs->has(from, to) && instance.costs->at(from, to) == 0)
                visit(from, to, false);
}

/// Which rows and columns have nothing but zeros: that is how people ask for an open route.
class ZeroLines {
public:
    explicit ZeroLines(Instance const& instance) : others_(instance.n - 1), in_row_(instance.n), in_column_(instance.n)
    {
        auto const count = [&](int from, int to) {
            ++in_row_[from];
            ++in_column_[to];
        };
        for_each_zero(instance, [&](int from, int to, bool two_way) {
            count(from, to);
            if (two_way)
                count(to, from);
        });
    }

    bool has_row(int vertex) const { return in_row_[vertex] >= others_; }
    bool has_column(int vertex) const { return in_column_[vertex] >= others_; }

private:
    int others_;
    std::vector<int> in_row_;
    std::vector<int> in_column_;
};

std::size_t scattered_zeros(Instance const& instance)
{
    ZeroLines const lines(instance);
    std::size_t count = 0;
    for_each_zero(instance,
                  [&](int from, int to, bool) { count += lines.has_row(from) || lines.has_column(to) ? 0 : 1; });
    return count;
}

/// Stops at the same address give a few true zeros. So does TSPLIB: br17 has the most, at 13% of its entries.
bool has_many_zeros(Instance const& instance)
{
    constexpr std::size_t fewest = 3;
    constexpr std::size_t entries_per_zero = 7;
    auto const entries = std::size_t(instance.n) * (instance.n - 1);
    // A list of some links can leave out the others, and a distance of 0 between points is no mark.
    bool const lists_all_pairs = instance.costs || instance.links.size() >= entries;
    if (!lists_all_pairs || !instance.coordinates.empty())
        return false;
    auto const zeros = scattered_zeros(instance);
    return zeros >= fewest && zeros * entries_per_zero >= entries;
}

} // namespace

std::optional<std::string> apply_no_arc(Instance& instance, ReadOptions const& options)
{
    if (!options.no_arc) {
        if (!has_many_zeros(instance))
            return std::nullopt;
        return "many entries are 0, and are read as arcs that cost nothing; if 0 means no arc, give " +
               spelled("no-arc", "0");
    }
    auto const& value = *options.no_arc;
    auto const removed =
        instance.costs ? remove_arcs_costing(value, *instance.costs) : remove_links_costing(value, instance);
    if (removed == 0)
        return fmt::format("no arc costs {}, so {} has no effect", exact_text(value), spelled("no-arc"));
    return std::nullopt;
}

std::optional<std::string> open_route_trick(Instance const& instance)
{
    constexpr std::size_t most_dummies = 2; // a start and an end; more are just a matrix with many zeros
    if (!can_be_open(instance.problem) || !instance.revisits || instance.n < 3)
        return std::nullopt;
    ZeroLines const lines(instance);
    std::vector<int> dummies;
    for (int vertex = 0; vertex < instance.n; ++vertex)
        if (lines.has_row(vertex) || lines.has_column(vertex))
            dummies.push_back(vertex);
    if (dummies.empty() || dummies.size() > most_dummies)
        return std::nullopt;

    int const dummy = dummies.front();
    auto const name = instance.numbering.name(dummy);
    auto const notice = [&](std::string_view direction, std::string const& remedy) {
        return fmt::format("every arc {} vertex {} costs 0, and a walk may use that shortcut again and again; if an "
                           "open route is meant, {}",
                           direction, name, remedy);
    };
    if (!lines.has_row(dummy))
        return notice("into", "give the true costs and " + spelled("start", name));
    if (!lines.has_column(dummy))
        return notice("out of", "give the true costs and " + spelled("end", name));
    return notice("into and out of", fmt::format("leave the vertex out and give {}, {} or {}", spelled("open"),
                                                 spelled("start"), spelled("end")));
}

} // namespace routecert
