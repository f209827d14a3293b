#include "algorithms/capacitated/capacity_cuts.hpp"

#include "algorithms/atsp/held_karp.hpp"
#include "algorithms/capacitated/capacity_sets.hpp"

#include <map>

namespace routecert {

namespace {

constexpr std::size_t cuts_per_round = 60;
constexpr int overlap_per_round = 6;
/// The total size of the capacity cuts that one LP is given. Late rounds of a large LP take longest and gain least.
constexpr std::size_t member_budget = 26'000;
constexpr int most_rounds = 200;

constexpr double mean_memory = 0.7; ///< the share of the running mean that a new point leaves
constexpr double forgotten_value = 0.02;
constexpr std::size_t fewest_cuts_of_mean = 3;

/// The capacity cuts for the successive points of one LP. Those points swing widely, and a cut that their running
/// mean violates too stays useful for longer.
class CapacityRounds {
public:
    explicit CapacityRounds(std::vector<Rational> const& loads) : loads_(mapped(loads, &Rational::approximate)) {}

    bool has_work_left() const { return round_ < most_rounds && spent_ <= member_budget; }

    std::vector<VertexSet> const& next(std::vector<ArcValue<double>> const& x)
    {
        ++round_;
        search(mean_with(x));
        std::erase_if(latest_, [&](VertexSet const& members) { return !is_violated(members, x); });
        if (latest_.size() < fewest_cuts_of_mean)
            search(x);
        for (auto const& members : latest_)
            spent_ += members.size();
        return latest_;
    }

private:
    void search(std::vector<ArcValue<double>> const& x)
    {
        latest_ = violated_capacity_sets(x, loads_, {cuts_per_round, round_, latest_, overlap_per_round});
    }

    std::vector<ArcValue<double>> mean_with(std::vector<ArcValue<double>> const& x)
    {
        double const share = mean_.empty() ? 1 : 1 - mean_memory;
        std::erase_if(mean_, [](auto const& entry) { return entry.second <= forgotten_value; });
        for (auto& entry : mean_)
            entry.second *= mean_memory;
        for (auto const& [tail, head, value] : x)
            mean_[{tail, head}] += share * value;
        std::vector<ArcValue<double>> arcs;
        arcs.reserve(mean_.size());
        for (auto const& [ends, value] : mean_)
            arcs.push_back({ends.first, ends.second, value});
        return arcs;
    }

    bool is_violated(VertexSet const& members, std::vector<ArcValue<double>> const& x) const
    {
        double const load = sum_over(members, [&](Vertex customer) { return loads_[customer]; });
        double entering = 0;
        for (auto const& [tail, head, value] : x)
            if (contains(members, head) && !contains(members, tail))
                entering += value;
        return capacity_violation(load, entering) > least_capacity_violation;
    }

    std::vector<double> loads_;
    std::map<std::pair<Vertex, Vertex>, double> mean_;
    std::vector<VertexSet> latest_; // near them, the next point is likely to fall short again
    int round_ = 0;
    std::size_t spent_ = 0;
};

} // namespace

CutOptimum capacity_lp(CostGraph const& graph, CutModel model, std::vector<Rational> const& loads, Run const& run)
{
    int const n = graph.vertex_count();
    auto const row_of = [&](VertexSet members) {
        int const routes = static_cast<int>(total(loads, members).ceil().to_int64().value());
        return CutRow{std::move(members), std::max(1, routes)};
    };
    if (n > 1)
        model.rows.push_back(row_of(difference(indices(n), {0})));
    for (Vertex customer = 1; customer < n; ++customer)
        for (Arc const arc : {graph.find(0, customer), graph.find(customer, 0)})
            if (arc != none)
                model.first_arcs.push_back(arc);

    CapacityRounds rounds(loads);
    auto const separate = [&]<class Number>(Point<Number> const& point) {
        auto rows = rootless_cuts(n, {0}, point);
        for (auto& row : rows)
            row = row_of(row.members);
        if constexpr (std::is_same_v<Number, double>)
            if (rounds.has_work_left())
                for (auto const& members : rounds.next(point.x))
                    rows.push_back(row_of(members));
        return rows;
    };
    return solve_cut_lp(graph, model, separate, run.ledger);
}

} // namespace routecert
