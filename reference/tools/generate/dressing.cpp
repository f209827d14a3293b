#include "tools/generate/dressing.hpp"

#include "algorithms/tasks.hpp"
#include "base/limits.hpp"
#include "contracts/expects.hpp"
#include "graph/components.hpp"
#include "model/network.hpp"
#include "tools/generate/variants.hpp"

#include <utility>

namespace routecert {

namespace {

class Dresser {
public:
    Dresser(Instance& instance, Variant variant, Random& random) : instance_(instance), random_(random)
    {
        auto const network = network_of(instance);
        auto components = strong_components(network);
        component_count_ = components.size();
        row_ = {std::move(components.classes[components.class_of[random.below(instance.n)]])};
        if (leads_away(variant))
            row_ = longest_row(network);
        home_ = as_set(concatenated(row_));
        for (Vertex vertex = 0; vertex < instance.n; ++vertex)
            if (auto const out = network.out(vertex); out.size() > 0)
                unit_ += std::ranges::min(network.costs().subspan(out.first, out.size()));
        unit_ = std::max<Rational>(1, (unit_ / instance.n).ceil());
    }

    void add_ends(Variant variant) { instance_.ends = drawn_ends(variant, row_.front(), row_.back(), random_); }

    void add_terminals() { instance_.terminals = as_set(some_of(home_)); }

    void add_required_links()
    {
        for (int const link : task_links())
            instance_.links[link].required = true;
    }

    void add_customers()
    {
        place_depot();
        add_vertex_demands(random_.one_in(2) ? 1 : 0, 1);
    }

    void add_link_demands()
    {
        place_depot();
        bool const has_service = random_.one_in(3);
        for (int const index : task_links()) {
            auto& link = instance_.links[index];
            link.demand = random_.between(1, 9);
            if (has_service)
                link.service = link.cost + price(2);
        }
        if (random_.one_in(3))
            add_vertex_demands(1, 4);
    }

    void add_capacity(Fit fit)
    {
        Rational largest = 1;
        Rational whole;
        for (auto const& task : tasks_of(instance_)) {
            largest = std::max(largest, task.demand);
            whole += task.demand;
        }
        if (fit == Fit::tight || (fit == Fit::any && random_.one_in(3)))
            instance_.capacity = largest + Rational(random_.below(7), 2);
        else
            instance_.capacity = std::max(largest, (whole / random_.between(1, fit == Fit::loose ? 2 : 5)).ceil());
    }

    void add_penalties()
    {
        int const most = 2 << random_.below(4);
        int const denominator = random_.one_in(4) ? 3 : 1;
        for (Vertex vertex = 0; vertex < instance_.n; ++vertex)
            instance_.penalties.push_back(price(most) / denominator);
    }

    void add_k(Fit fit)
    {
        int const most = random_.one_in(4) ? instance_.n / 2 + 1 : std::min(instance_.n / 2, 4);
        instance_.k = std::max(component_count_, fit == Fit::tight ? instance_.n / 2 - 1 : random_.between(1, most));
    }

private:
    /// From 0 to `most` times the cost of a short arc.
    Rational price(int most) { return (unit_ * Rational(random_.below(4 * most + 1), 4)).ceil(); }

    /// Mostly from n/2 to n of the items, and now and then any smaller number, even none.
    std::vector<int> some_of(std::vector<int> items)
    {
        int const most = std::min({instance_.n, static_cast<int>(items.size()), most_tasks});
        int const fewest = random_.one_in(8) ? 0 : (most + 1) / 2;
        int const count = random_.between(fewest, most);
        items = random_.shuffled(std::move(items));
        items.resize(count);
        return items;
    }

    void place_depot()
    {
        // Programs that read coordinates take the first point for the depot, as CVRPLIB has it.
        instance_.depot = instance_.coordinates.empty() ? home_[random_.below(home_.size())] : 0;
        if (random_.one_in(4))
            instance_.route_cost = price(4);
    }

    /// One vertex in `rarity` gets a demand from `least` to 9.
    void add_vertex_demands(int least, int rarity)
    {
        instance_.demands.resize(instance_.n);
        int customers = 0;
        for (Vertex const vertex : random_.shuffled(home_))
            if (vertex != instance_.depot && random_.one_in(rarity) && ++customers <= most_tasks)
                instance_.demands[vertex] = random_.between(least, 9);
    }

    void turn_matrix_into_links()
    {
        auto const costs = std::exchange(instance_.costs, std::nullopt);
        for (Vertex from = 0; costs && from < instance_.n; ++from)
            for (Vertex to = 0; to < instance_.n; ++to)
                if (costs->has(from, to))
                    instance_.links.push_back({from, to, costs->at(from, to)});
    }

    /// Those inside the components of the row, and one from each to the next.
    std::vector<int> links_of_one_walk() const
    {
        std::vector<int> place(instance_.n, none);
        for (int const index : indices(row_.size()))
            for (Vertex const vertex : row_[index])
                place[vertex] = index;
        std::vector<bool> has_way_on(row_.size());
        std::vector<int> links;
        for (int const index : indices(instance_.links.size())) {
            int const from = place[instance_.links[index].from];
            int const to = place[instance_.links[index].to];
            if (from != none && to == from) {
                links.push_back(index);
            } else if (from != none && to == from + 1 && !has_way_on[from]) {
                has_way_on[from] = true;
                links.push_back(index);
            }
        }
        return links;
    }

    /// The links to serve. Half of the instances have one-way tasks only, as the paper's rural postman does.
    std::vector<int> task_links()
    {
        turn_matrix_into_links();
        auto& links = instance_.links;
        auto const network = network_of(instance_);
        bool const has_two_way = random_.one_in(2);
        auto usable = links_of_one_walk();
        std::erase_if(usable, [&](int index) { return links[index].two_way && !has_two_way; });
        auto chosen = some_of(std::move(usable));
        for (int const index : chosen)
            if (has_two_way && !links[index].two_way && random_.one_in(2)) {
                // Dear enough to undercut no arc, and beside the one-way link, which stays.
                auto const one_way = links[index];
                if (Arc const back = network.find(one_way.to, one_way.from); back != none)
                    links[index].cost = std::max(one_way.cost, network.cost(back));
                links[index].two_way = true;
                links.push_back(one_way);
            }
        if (random_.one_in(6)) {
            Vertex const vertex = home_[random_.below(home_.size())];
            chosen.push_back(static_cast<int>(links.size()));
            links.push_back({vertex, vertex, price(2)});
        }
        return chosen;
    }

    /// Of each kind, so that links, vertices, a loop and the depot stay within the limit together.
    static constexpr int most_tasks = limits::matrix_vertices / 2 - 1;

    Instance& instance_;
    Random& random_;
    int component_count_ = 0;
    std::vector<VertexSet> row_; // the strong components that hold all tasks: one, unless the walk leads away
    VertexSet home_;             // their vertices
    Rational unit_;              // the mean cost of the cheapest arc out of a vertex
};

bool is_full_matrix(Instance const& graph)
{
    for (int from = 0; graph.costs && from < graph.n; ++from)
        for (int to = 0; to < graph.n; ++to)
            if (from != to && !graph.costs->has(from, to))
                return false;
    return graph.costs.has_value();
}

/// Only ATSP and the cycle cover must reach every vertex. The other problems get their tasks where a walk can go.
bool can_have_a_solution(Instance const& graph, Problem problem, Variant variant)
{
    if (problem != Problem::atsp && problem != Problem::cycle_cover)
        return true;
    if (graph.n > 1 && is_full_matrix(graph)) // this spares a copy of a large matrix
        return true;
    auto const network = network_of(graph);
    auto const components = strong_components(network).classes;
    if (problem == Problem::atsp)
        return components.size() == (leads_away(variant) ? longest_row(network).size() : 1);
    return std::ranges::all_of(components, [](VertexSet const& members) { return members.size() > 1; });
}

} // namespace

Instance dressed(Instance graph, Problem problem, Variant variant, Fit fit, Random& random)
{
    expects(can_have_a_solution(graph, problem, variant), "graph-fits",
            "the graph has a walk through all vertices, or a cover by cycles");
    graph.problem = problem;
    if (problem == Problem::atsp && variant == Variant::plain)
        return graph;
    Dresser dresser(graph, variant, random);
    if (problem == Problem::steiner_cycle)
        dresser.add_terminals();
    else if (problem == Problem::rural_postman)
        dresser.add_required_links();
    else if (problem == Problem::cvrp)
        dresser.add_customers();
    else if (problem == Problem::carp)
        dresser.add_link_demands();
    else if (problem == Problem::prize_collecting)
        dresser.add_penalties();
    else if (problem == Problem::cycle_cover)
        dresser.add_k(fit);
    if (graph.has_fleet())
        dresser.add_capacity(fit);
    if (variant == Variant::vehicles)
        tighten_fleet(graph);
    else if (variant != Variant::plain)
        dresser.add_ends(variant);
    return graph;
}

void make_plain(Instance& instance, bool keeps_zero_demands)
{
    instance.capacity = instance.capacity.floor();
    instance.route_cost = 0;
    for (auto& penalty : instance.penalties)
        penalty = penalty.ceil();
    if (instance.problem == Problem::cvrp && !keeps_zero_demands)
        for (int vertex = 0; vertex < instance.n; ++vertex)
            if (vertex != instance.depot && instance.demands[vertex] == 0)
                instance.demands[vertex] = 1;
    if (instance.vehicles)
        tighten_fleet(instance);
}

} // namespace routecert
