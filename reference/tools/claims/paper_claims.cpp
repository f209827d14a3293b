#include "tools/claims/paper_claims.hpp"

#include "algorithms/atsp/connectors/connector.hpp"
#include "algorithms/tasks.hpp"
#include "base/lists.hpp"
#include "tools/claims/reduced_optima.hpp"

namespace routecert {

namespace {

using enum Problem;

struct PaperClaim {
    std::string_view id;
    std::string_view statement;
    std::vector<Problem> problems; ///< with `contracts`: the claim is those contracts, in --paper runs of these
    std::vector<Lemma> contracts;
};

std::vector<PaperClaim> const& table()
{
    static std::vector<PaperClaim> const claims = {
        {"theorem-1", "Steiner cycle, and rural postman on arcs: cost ≤ α·bound"},
        {"theorem-1-reduction", "with two or more one-way tasks, ATSP on the tasks has the same optimum"},
        {"theorem-2-i", "CVRP, Algorithm 1: cost ≤ (3α + 2)·bound"},
        {"theorem-2-tour", "the tour C of the customers costs at most α·LP", {cvrp, carp}, {Lemma::task_tour}},
        {"theorem-2-split", "its routes cost at most 3·c(C) + 2·radial", {cvrp, carp}, {Lemma::greedy_split}},
        {"theorem-2-bounds", "max(LP, radial) ≤ optimum"},
        {"theorem-2-ii", "CARP: cost ≤ (3α + 2)·bound, by the optimal split if a task is two-way"},
        {"theorem-2-reduction", "with one-way tasks, CVRP on dummy vertices has the same optimum as CARP"},
        {"theorem-2-edges-below", "with two-way tasks, the reduced optimum ≤ optimum"},
        {"theorem-2-edges-above", "and optimum ≤ the reduced optimum + the cost of those tasks"},
        {"theorem-3", "prize-collecting, Algorithm 2: cost ≤ (α + 1)·bound"},
        {"theorem-3-tour",
         "for each pair, the ATSP LP of the kept vertices ≤ (α + 1)/α·c(x)",
         {prize_collecting},
         {Lemma::prize_tour}},
        {"theorem-3-penalties",
         "for each pair, the others' penalties ≤ (α + 1)·(the LP's)",
         {prize_collecting},
         {Lemma::prize_penalties}},
        {"lemma-1", "the least optimum for a set S of k roots equals the optimum"},
        {"lemma-2",
         "each LP(S) has a strongly laminar form with the same costs",
         {cycle_cover},
         {Lemma::laminar_family, Lemma::laminar_strong, Lemma::laminar_tight, Lemma::laminar_costs}},
        {"equation-13", "Σ 2y = LP(S)", {cycle_cover}, {Lemma::laminar_value}},
        {"lemma-3",
         "the connector connects for 2·LP + η·mass(off B), with η = 14 + ε or 7",
         {cycle_cover},
         {Lemma::connector_tour, Lemma::connector_cost}},
        {"lemma-4", "Algorithm 3 costs at most max(α, l + 4)·LP", {cycle_cover}, {Lemma::rooted_tour_cost}},
        {"lemma-4-backbone", "c(B) ≤ (l + 2)·cov(B) through l roots", {cycle_cover}, {Lemma::rooted_backbone}},
        {"lemma-4-lift", "undoing the contractions adds no cost", {cycle_cover}, {Lemma::lift_cost}},
        {"theorem-4", "cycle cover, Algorithm 3: cost ≤ max(α, k + 4)·bound"},
        {"hajiaghayi-yun", "ATSP, with the engine of Hajiaghayi and Yun's preprint: cost ≤ 62/5·bound"},
        {"open-walks", "an open walk, with each engine: cost ≤ α·bound, or (α + 1)·bound if a task is two-way"},
        {"bound-below-optimum", "every problem and mode: bound ≤ optimum"},
        {"cost-above-optimum", "every problem and mode: optimum ≤ cost"},
    };
    return claims;
}

Finding& find(std::span<Finding> claims, std::string_view id)
{
    auto const found = std::ranges::find(claims, id, &Finding::id);
    if (found == claims.end())
        throw std::logic_error("there is no claim " + std::string(id));
    return *found;
}

struct Theorem {
    std::string_view id;
    Rational factor;
};

/// The theorem whose algorithm this run used, if there is one.
std::optional<Theorem> theorem_under_test(Instance const& instance, Origin const& origin)
{
    auto const alpha = Connector{origin.engine.value()}.factor();
    auto const if_tested = [](bool tested, Theorem const& theorem) {
        return tested ? std::optional(theorem) : std::nullopt;
    };
    bool const two_way = has_two_way_task(instance);
    if (instance.ends)
        return Theorem{"open-walks", two_way ? alpha + 1 : alpha};
    switch (instance.problem) {
    case atsp: // the paper takes α from others
        return if_tested(origin.engine == Engine::hajiaghayi_yun, {"hajiaghayi-yun", Rational(62, 5)});
    case steiner_cycle:
    case rural_postman: // both modes use the paper's reduction, which is for arcs
        return if_tested(!two_way, {"theorem-1", alpha});
    case cvrp:
        return if_tested(origin.paper, {"theorem-2-i", 3 * alpha + 2});
    case carp: {
        // With a two-way task, only 3α + 3 is proved for Algorithm 1 (reading 2). The repair is the optimal split,
        // which the default mode uses. Without one, the theorem is about Algorithm 1, which --paper uses.
        bool const used_algorithm_1 = origin.paper;
        bool const used_optimal_split = !origin.paper;
        return if_tested(two_way ? used_optimal_split : used_algorithm_1, {"theorem-2-ii", 3 * alpha + 2});
    }
    case prize_collecting:
        return if_tested(origin.paper, {"theorem-3", alpha + 1});
    case cycle_cover:
        return if_tested(origin.paper, {"theorem-4", std::max(alpha, Rational(instance.k) + 4)});
    }
    return std::nullopt;
}

} // namespace

std::vector<Finding> paper_claims()
{
    return mapped(table(), [](PaperClaim const& claim) {
        return Finding{std::string(claim.id), Finding::Kind::claim, std::string(claim.statement)};
    });
}

void test_reductions(std::span<Finding> claims, Subject const& subject, Origin const& origin)
{
    auto const& instance = subject.instance;
    if (!subject.optimum || instance.ends || instance.vehicles) // the paper has neither
        return;
    auto const& optimum = *subject.optimum;
    bool const two_way = has_two_way_task(instance);
    bool const is_one_walk = instance.problem == steiner_cycle || instance.problem == rural_postman;
    if (instance.problem == cycle_cover) {
        find(claims, "lemma-1").test_equal(least_rooted_optimum(instance), optimum, origin);
    } else if (instance.problem == carp && two_way) {
        auto const reduced = reduced_optimum(instance);
        find(claims, "theorem-2-edges-below").test_at_most(reduced, optimum, origin);
        find(claims, "theorem-2-edges-above").test_at_most(optimum, reduced + two_way_traversal(instance), origin);
    } else if (instance.problem == carp) {
        find(claims, "theorem-2-reduction").test_equal(reduced_optimum(instance), optimum, origin);
    } else if (is_one_walk && !two_way && tasks_of(instance).size() > 1) {
        find(claims, "theorem-1-reduction").test_equal(reduced_optimum(instance), optimum, origin);
    }
}

void test_answer(std::span<Finding> claims, Subject const& subject, Answer const& answer, Origin const& origin)
{
    auto const& instance = subject.instance;
    if (auto const& optimum = subject.optimum) {
        find(claims, "bound-below-optimum").test_at_most(answer.lower_bound, *optimum, origin);
        find(claims, "cost-above-optimum").test_at_most(*optimum, answer.solution.cost, origin);
        if (instance.has_fleet() && !instance.vehicles && origin.paper)
            find(claims, "theorem-2-bounds").test_at_most(answer.lower_bound, *optimum, origin);
    }
    if (!answer.guarantee)
        return;
    if (auto const theorem = theorem_under_test(instance, origin))
        find(claims, theorem->id).test_at_most(answer.unpolished_cost, theorem->factor * answer.lower_bound, origin);
}

void test_steps(std::span<Finding> claims, Problem problem, Ledger const& ledger, ContractFailure const* failure,
                Origin const& origin)
{
    for (auto const& claim : table()) {
        if (!origin.paper || std::ranges::count(claim.problems, problem) == 0)
            continue;
        auto& finding = find(claims, claim.id);
        for (auto const lemma : claim.contracts) {
            finding.add(ledger.record(lemma), origin);
            if (failure != nullptr && failure->contract == lemmas()[static_cast<std::size_t>(lemma)].name)
                finding.refute(failure->what(), origin);
        }
    }
}

} // namespace routecert
