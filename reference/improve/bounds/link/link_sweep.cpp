#include "improve/bounds/link/link_sweep.hpp"

namespace routecert {

namespace {

/// A component is a chain of vertices, named by its first. Chains are only ever joined end to start, so a former
/// component can still be read off from its first vertex and its size.
class TalliedComponents {
public:
    explicit TalliedComponents(LinkPoint const& point)
        : point_(point), tallies_(point.vertices), first_(indices(tallies_.size())), last_(first_),
          next_(first_.size(), none), size_(first_.size(), 1)
    {
    }

    Vertex component_of(Vertex vertex) const { return first_[vertex]; }
    SetTally const& tally(Vertex component) const { return tallies_[component]; }
    int size(Vertex component) const { return size_[component]; }

    /// Whether the link's ends were apart.
    bool join(Link const& link)
    {
        Vertex large = first_[link.from];
        Vertex small = first_[link.to];
        if (large == small)
            return false;
        if (size_[large] < size_[small])
            std::swap(large, small);
        LinkSums between;
        for (Vertex vertex = small; vertex != none; vertex = next_[vertex])
            for (Arc const step : point_.graph.steps.out(vertex))
                if (first_[point_.graph.steps.head(step)] == large)
                    between.add(point_.links[LinkGraph::link_of(step)]);
        for (Vertex vertex = small; vertex != none; vertex = next_[vertex])
            first_[vertex] = large;
        tallies_[large].change(tallies_[small], between, 1);
        next_[last_[large]] = small;
        last_[large] = last_[small];
        size_[large] += size_[small];
        return true;
    }

    std::vector<Vertex> chain(Vertex first, int count) const
    {
        std::vector<Vertex> members;
        members.reserve(count);
        for (Vertex vertex = first; std::ssize(members) < count; vertex = next_[vertex])
            members.push_back(vertex);
        return members;
    }

private:
    LinkPoint const& point_;
    std::vector<SetTally> tallies_;
    std::vector<Vertex> first_, last_, next_;
    std::vector<int> size_;
};

struct SweptComponent {
    double merit;
    Vertex first;
    int size;
    std::uint64_t key;

    auto operator<=>(SweptComponent const&) const = default;
};

} // namespace

std::vector<LinkCandidate> sweep_components(LinkPoint const& point, std::vector<TimedLink> links, int most)
{
    std::ranges::sort(links);
    TalliedComponents components(point);
    std::vector<SweptComponent> violated;
    std::vector<Vertex> grown;
    for (std::size_t index = 0; index < links.size(); ++index) {
        auto const& link = point.graph.links[links[index].link];
        if (components.join(link))
            grown.push_back(link.from);
        if (index + 1 < links.size() && links[index + 1].time == links[index].time)
            continue;
        for (Vertex const vertex : grown) {
            Vertex const first = components.component_of(vertex);
            if (double const merit = point.merit(components.tally(first)); merit > 0)
                violated.push_back({merit, first, components.size(first), components.tally(first).key});
        }
        grown.clear();
    }

    std::ranges::sort(violated, std::greater<>());
    violated.erase(std::unique(violated.begin(), violated.end()), violated.end());
    violated.resize(std::min<std::size_t>(violated.size(), most));
    return mapped(violated, [&](auto const& set) {
        return LinkCandidate{components.chain(set.first, set.size), set.merit, set.key};
    });
}

} // namespace routecert
