#include "lp/repair.hpp"

#include "exact/arithmetic.hpp"
#include "lp/fitting.hpp"

#include <cmath>

namespace routecert {

namespace {

constexpr int most_repair_passes = 40;
constexpr int grid_steps_per_guide_unit = 1024;

// In steps of the grid, and so small that no sum overflows.
constexpr double largest_proposal = 0x1p56;
constexpr std::int64_t largest_repair_cost = std::int64_t{1} << 58;
constexpr std::int64_t equation_credit = std::int64_t{1} << 60;

/// Works on the arcs that it has been told of, in the form where a set charges w = 2y to the arcs that *leave* it:
///
///     price(u, v) = p_v − p_u + Σ{w_U : u ∈ U, v ∉ U},   with p_v = a_v + Σ{y_U : v ∈ U}.
///
/// Lowering w by an arc's excess then costs the value no more than that. And where the tail's own set can bear it, it
/// mends all arcs from that tail at once, so that few more are found.
class DualRepair {
public:
    explicit DualRepair(Master& master)
        : grid_(power_of_two_below(master.guide_costs().unit() / grid_steps_per_guide_unit)),
          arcs_from_(master.graph().vertex_count()), sets_around_(arcs_from_.size()), has_equation_(arcs_from_.size())
    {
        round_proposal(master);
        // Single vertices draw last, and so bear what they can of each excess.
        std::stable_partition(sets_.begin(), sets_.end(),
                              [](SetCharge const& set) { return set.row.members.size() != 1; });
        for (int set = 0; set < std::ssize(sets_); ++set)
            for (Vertex const member : sets_[set].row.members)
                sets_around_[member].push_back(set);
    }

    void add_arc(CostedArc const& arc)
    {
        auto cost = std::min<Rational>((arc.cost / grid_).floor(), largest_repair_cost).to_int64().value();
        for (auto const& [row, w, leaving] : blocks_)
            if (contains(row.members, arc.head) && row.counts_from(arc.tail))
                cost = std::min(cost + w, largest_repair_cost);
        int const place = static_cast<int>(arcs_.size());
        arcs_.push_back({arc.tail, arc.head, cost + credit_of(arc.tail)});
        arcs_from_[arc.tail].push_back(place);
        for (int const set : difference(sets_around_[arc.tail], sets_around_[arc.head]))
            sets_[set].leaving.push_back(place);
    }

    void fit()
    {
        fit_potentials(potentials_, [&](Vertex tail, auto const& visit) {
            for (int const place : arcs_from_[tail])
                visit(arcs_[place].head, arcs_[place].cost);
        });
        auto slacks =
            mapped(arcs_, [&](auto const& arc) { return arc.cost + potentials_[arc.tail] - potentials_[arc.head]; });
        for (auto& [row, w, leaving] : sets_) {
            auto const credit = row.equation ? equation_credit : 0;
            w = draw_on_slacks(w + credit, leaving, slacks) - credit;
        }
    }

    CutOptimum dual() const
    {
        CutOptimum result;
        for (auto const potential : potentials_)
            result.potentials.push_back(potential * grid_);
        for (auto const* charges : {&sets_, &blocks_})
            for (auto const& [row, w, leaving] : *charges)
                if (w != 0)
                    result.rows.push_back({row, w * grid_ / 2});
        for (auto const& [row, y] : result.rows) {
            result.value += 2 * y * row.need;
            if (!row.is_block())
                for (Vertex const member : row.members)
                    result.potentials[member] -= y;
        }
        return result;
    }

private:
    struct SetCharge {
        CutRow row;
        std::int64_t w;
        std::vector<int> leaving; ///< places in arcs_
    };
    struct KnownArc {
        Vertex tail;
        Vertex head;
        std::int64_t cost;
    };

    /// The w of a degree equation may be negative.
    /// So it is counted that much higher, and so are the arcs that it charges.
    std::int64_t credit_of(Vertex tail) const { return has_equation_[tail] ? equation_credit : 0; }

    void round_proposal(Master& master)
    {
        double const steps_per_unit = (master.guide_costs().unit() / grid_).approximate();
        auto const steps = [&](double value) -> std::int64_t {
            return std::isnan(value)
                       ? 0
                       : std::llround(std::clamp(value * steps_per_unit, -largest_proposal, largest_proposal));
        };
        auto const& rows = master.rows();
        for (auto const& row : rows)
            if (row.equation)
                has_equation_[row.members.front()] = true;

        auto const multipliers = master.guide().dual().subspan(arcs_from_.size());
        for (std::size_t i = 0; i < rows.size(); ++i) {
            auto const& row = rows[i];
            auto const w = steps(multipliers[i]);
            bool const is_implied = row.members.size() == 1 && has_equation_[row.members.front()];
            if (row.is_block()) {
                if (row.sign < 0 && w > 0) // such a row only lowers prices
                    blocks_.push_back({row, w});
            } else if (row.equation || (w > 0 && !is_implied)) {
                sets_.push_back({row, w});
            }
        }

        auto rough = master.cut_dual(master.guide().dual());
        for (auto const& [members, y] : rough.sets)
            for (Vertex const member : members)
                rough.potentials[member] += y;
        for (double const potential : rough.potentials)
            potentials_.push_back(steps(potential - rough.potentials.front()));
    }

    Rational grid_;
    std::vector<std::int64_t> potentials_; // p
    std::vector<SetCharge> sets_;
    std::vector<SetCharge> blocks_;
    std::vector<KnownArc> arcs_;
    std::vector<std::vector<int>> arcs_from_;
    std::vector<std::vector<int>> sets_around_;
    std::vector<bool> has_equation_;
};

std::vector<CostedArc> all_overpriced(Master const& master, CutDual const& dual)
{
    auto const& graph = master.graph();
    auto const* const unlisted = master.model().unlisted;
    auto arcs = unlisted != nullptr ? unlisted->decide(dual) : std::vector<CostedArc>();
    for (Arc const arc : overpriced_arcs(graph, dual))
        arcs.push_back({graph.tail(arc), graph.head(arc), graph.cost(arc)});
    return arcs;
}

std::optional<CutOptimum> repaired_dual(DualRepair& repair, Master const& master)
{
    auto arcs = master.arcs();
    for (int pass = 0; pass < most_repair_passes; ++pass) {
        for (auto const& arc : arcs)
            repair.add_arc(arc);
        repair.fit();
        auto result = repair.dual();
        arcs = all_overpriced(master, result.dual());
        if (arcs.empty())
            return result;
    }
    return std::nullopt;
}

} // namespace

Repair planned_repair(Master& master)
{
    return [&master, repair = DualRepair(master)]() mutable { return repaired_dual(repair, master); };
}

} // namespace routecert
