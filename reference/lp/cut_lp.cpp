#include "lp/cut_lp.hpp"

#include "lp/folding.hpp"
#include "lp/loop.hpp"
#include "lp/simplex.hpp"
#include "lp/watch.hpp"

namespace routecert {

namespace {

constexpr int cut_rounds_between_pricing = 5;

/// Checks the point against the rows as the problem gave them, not against the matrix that was built from them.
void ensure_primal(CostGraph const& graph, CutModel const& model, std::vector<CutRow> const& rows,
                   Point<Rational> const& point, Rational const& value, Ledger& ledger)
{
    std::vector<Rational> excess(graph.vertex_count());
    std::vector<std::vector<ArcValue<Rational> const*>> into(graph.vertex_count());
    Rational cost;
    for (auto const& arc : point.x) {
        ledger.ensure(Lemma::lp_primal, arc.value > 0);
        excess[arc.tail] -= arc.value;
        excess[arc.head] += arc.value;
        into[arc.head].push_back(&arc);
        cost += arc.value * graph.cost(graph.find(arc.tail, arc.head));
    }
    for (std::size_t extra = 0; extra < point.z.size(); ++extra) {
        ledger.ensure(Lemma::lp_primal, point.z[extra] >= 0);
        cost += point.z[extra] * model.extra_costs[extra];
    }
    ledger.ensure(Lemma::lp_primal, excess == std::vector<Rational>(excess.size()));
    for (auto const& row : rows) {
        Rational activity;
        for (Vertex const head : row.members)
            for (auto const* arc : into[head])
                if (row.counts_from(arc->tail))
                    activity += row.sign * arc->value;
        for (auto const [extra, coefficient] : row.extras)
            activity += coefficient * point.z[extra];
        (ledger.*(row.equation ? &Ledger::ensure_equal : &Ledger::ensure_at_most))(Lemma::lp_primal, row.need,
                                                                                   activity);
    }
    ledger.ensure_equal(Lemma::lp_no_gap, value, cost);
}

/// The rows with their multipliers, and the value that they prove. The arcs have been priced already.
CutOptimum read_dual(CutModel const& model, std::vector<CutRow> const& rows, std::span<Rational const> multipliers,
                     Ledger& ledger)
{
    CutOptimum result;
    std::vector<Rational> extra_prices(model.extra_costs.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (multipliers[i] == 0)
            continue;
        ledger.ensure(Lemma::lp_dual, multipliers[i] > 0 || rows[i].equation);
        result.rows.push_back({rows[i], multipliers[i] / 2});
        result.value += rows[i].need * multipliers[i];
        for (auto const [extra, coefficient] : rows[i].extras)
            extra_prices[extra] += coefficient * multipliers[i];
    }
    for (std::size_t extra = 0; extra < extra_prices.size(); ++extra)
        ledger.ensure_at_most(Lemma::lp_dual, extra_prices[extra], model.extra_costs[extra]);
    return result;
}

} // namespace

CutDual CutOptimum::dual() const
{
    CutDual result{potentials};
    for (auto const& [row, y] : rows)
        if (row.is_block())
            result.blocks.push_back({&row, 2 * row.sign * y});
        else
            result.sets.push_back({row.members, y});
    return result;
}

Rational cycle_ceiling(CostGraph const& graph)
{
    Rational dearest;
    for (Vertex tail = 0; tail < graph.vertex_count(); ++tail)
        if (auto const costs = graph.costs().subspan(graph.out(tail).first, graph.out(tail).size()); !costs.empty())
            dearest += *std::max_element(costs.begin(), costs.end());
    return dearest == 0 ? 1 : 2 * dearest;
}

Rational walk_ceiling(CostGraph const& graph)
{
    return graph.vertex_count() * cycle_ceiling(graph);
}

bool follow_guide(Master& master, Separator::Guess const& separate, std::function<bool()> const& after_round,
                  std::function<void()> const& when_priced)
{
    auto& guide = master.guide();
    double record = 0; // the highest value since arcs last came
    for (int unpriced = cut_rounds_between_pricing; guide.solve() && after_round();) {
        auto const point = master.point(guide.primal());
        // Rows leave only when the value has risen, so the loop cannot go round in circles.
        if (double const value = guide.value(); point && value > record * (1 + 1e-7) + 1e-7) {
            record = value;
            master.drop_idle_rows();
        }
        auto const cut = [&] { return point && master.add_rows(separate(*point)); };
        auto const price = [&] {
            auto const dual = master.cut_dual(guide.dual());
            auto const* const unlisted = master.model().unlisted;
            bool const found =
                unlisted != nullptr
                    ? master.add_unlisted(unlisted->guess(dual, master.guide_costs()))
                    : master.add_arcs(overpriced_arcs(master.graph(), master.guide_costs().arcs(), dual));
            if (!found)
                when_priced();
            return found;
        };
        if (guide.is_tilted()) {
            if (!cut()) {
                guide.level();
                record = 0;
            }
        } else if (unpriced < cut_rounds_between_pricing && cut()) {
            ++unpriced;
        } else if (price()) {
            record = 0;
            unpriced = std::max(unpriced, cut_rounds_between_pricing - 1);
        } else if (unpriced >= cut_rounds_between_pricing && cut()) {
            unpriced = 0;
        } else {
            return true;
        }
    }
    return false;
}

CutOptimum finish_exactly(Master& master, Separator const& separator, Ledger& ledger)
{
    auto const& graph = master.graph();
    auto const& model = master.model();
    for (auto basis = master.guide().basis();;) {
        auto const optimum = simplex(master.program(), basis);
        ledger.reach(Branch::exact_pivot, optimum.pivots);
        auto point = master.point<Rational>(optimum.primal);
        auto const dual = master.cut_dual<Rational>(optimum.dual);
        auto const violated = point ? separator.decide(*point) : std::vector<CutRow>();
        auto const overpriced = overpriced_arcs(graph, dual);
        auto const unlisted = model.unlisted != nullptr ? model.unlisted->decide(dual) : std::vector<CostedArc>();

        bool const new_rows = master.add_rows(violated);
        bool const new_arcs = master.add_arcs(overpriced);
        if (master.add_unlisted(unlisted) || new_arcs || new_rows) {
            basis = optimum.basis;
            basis.slacks.resize(graph.vertex_count() + master.rows().size(), true);
            continue;
        }

        ledger.ensure(Lemma::lp_primal, violated.empty());
        ledger.ensure(Lemma::lp_dual, overpriced.empty() && unlisted.empty());
        auto result = read_dual(model, master.rows(), std::span(optimum.dual).subspan(graph.vertex_count()), ledger);
        result.found_arcs = master.found_arcs();
        auto const grown =
            result.found_arcs.empty() ? std::nullopt : std::optional(with_arcs(graph, result.found_arcs));
        if (point && model.folded)
            point->x = oriented(graph.vertex_count(), std::move(point->x));
        if (point)
            ensure_primal(grown ? *grown : graph, model, master.rows(), *point, result.value, ledger);
        else
            ledger.ensure_equal(Lemma::lp_no_gap, result.value, model.ceiling);
        result.point = std::move(point);
        result.potentials = dual.potentials;
        return result;
    }
}

void ensure_optimal(CostGraph const& graph, CutModel const& model, Separator const& separator,
                    CutOptimum const& optimum, Ledger& ledger)
{
    auto const dual = optimum.dual();
    ledger.ensure(Lemma::lp_dual, overpriced_arcs(graph, dual).empty() &&
                                      (model.unlisted == nullptr || model.unlisted->decide(dual).empty()));
    std::vector<CutRow> rows;
    std::vector<Rational> multipliers;
    for (auto const& [row, y] : optimum.rows) {
        rows.push_back(row);
        multipliers.push_back(2 * y);
    }
    ledger.ensure_equal(Lemma::lp_no_gap, read_dual(model, rows, multipliers, ledger).value, optimum.value);
    ledger.ensure(Lemma::lp_primal, optimum.point && separator.decide(*optimum.point).empty());
    ensure_primal(graph, model, model.rows, optimum.point.value(), optimum.value, ledger);
}

CutOptimum solve_cut_lp(CostGraph const& graph, CutModel const& model, Separator const& separator, Ledger& ledger)
{
    auto const is_negative = [](Rational const& cost) { return cost < 0; };
    ledger.ensure(Lemma::lp_costs, std::ranges::none_of(graph.costs(), is_negative) &&
                                       std::ranges::none_of(model.extra_costs, is_negative));
    Master master(graph, model);
    // Where very many points tie, as on a two-way grid of unit costs, each round of cuts only leads to another, far
    // away. Under tilted costs the point stays put where no cut moves it. Unfolded LPs gain nothing from that.
    if (model.folded)
        master.guide().tilt();
    return LpWatch::watched(master, separator, planned_repair,
                            [&] { return finish_exactly(master, separator, ledger); });
}

} // namespace routecert
