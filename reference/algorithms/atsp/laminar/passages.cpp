#include "algorithms/atsp/laminar/passages.hpp"

#include <set>

namespace routecert {

Passages::Passages(LaminarInstance const& instance, Region const& region, Contraction const& contraction,
                   Ledger& ledger)
    : instance_(instance), region_(region), contraction_(contraction), ledger_(ledger),
      missed_(contraction.passage.size())
{
    auto next = contraction.missed.begin(); // they are listed in the order of their vertices
    for (Vertex vertex = 0; vertex < pair().graph.vertex_count(); ++vertex)
        if (contraction.passage[vertex] != none && vertex != contraction.outside)
            missed_[vertex] = &*next++;
}

Passage const& Passages::between(Vertex through, Vertex from, Vertex to) const
{
    if (auto const known = known_.find({through, from, to}); known != known_.end())
        return known->second;
    auto const& set = through == contraction_.outside ? region_ : *missed_[through];
    Passage passage{fixed_path(instance_, set, from, to, ledger_)};
    passage.vertices = as_set(vertices_along(instance_.graph, from, passage.path));
    passage.reach = coverage(instance_, set, passage.vertices);
    return known_[{through, from, to}] = std::move(passage);
}

Passage const& Passages::after(Path const& walk, std::size_t place) const
{
    Vertex const through = pair().graph.head(walk[place]);
    if (missed_[through] == nullptr)
        return empty_;
    Arc const in = contraction_.original[walk[place]];
    Arc const out = contraction_.original[walk[(place + 1) % walk.size()]];
    return between(through, instance_.graph.head(in), instance_.graph.tail(out));
}

std::vector<Passage> Passages::widest(std::vector<Path> const& walks) const
{
    std::vector<Passage> result(missed_.size());
    for (auto const& walk : walks)
        for (std::size_t place = 0; place < walk.size(); ++place) {
            auto& best = result[pair().graph.head(walk[place])];
            if (auto const& passage = after(walk, place); best.vertices.empty() || passage.reach > best.reach)
                best = passage;
        }
    return result;
}

ArcMultiset Passages::lift(std::vector<Path> const& walks) const
{
    auto const fixed = [&](Vertex through, Vertex from, Vertex to) { return between(through, from, to).path; };
    return lift_walks(instance_, contraction_, walks, fixed, ledger_);
}

std::vector<Path> Passages::paths() const
{
    std::set<Path> distinct;
    for (auto const& [ends, passage] : known_)
        if (!passage.path.empty())
            distinct.insert(passage.path);
    return {distinct.begin(), distinct.end()};
}

} // namespace routecert
