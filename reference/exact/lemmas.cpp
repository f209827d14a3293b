#include "exact/lemmas.hpp"

#include <array>

namespace routecert {

namespace {

constexpr auto lemma_table = std::to_array<LemmaText>({
    {Lemma::lp_primal, "lp-primal", "x satisfies every row of the LP"},
    {Lemma::lp_dual, "lp-dual", "the dual is feasible on every arc"},
    {Lemma::lp_no_gap, "lp-no-gap", "the primal and the dual have the same value"},
    {Lemma::uncrossed_dual, "uncrossed-dual", "uncrossing keeps the dual feasible on every arc"},
    {Lemma::laminar_family, "laminar-family", "the sets with y > 0 are laminar"},
    {Lemma::laminar_strong, "laminar-strong", "each set induces a strongly connected graph"},
    {Lemma::laminar_tight, "laminar-tight", "x(δ(L)) = 2 for each set"},
    {Lemma::laminar_value, "laminar-value", "Σ 2y = LP"},
    {Lemma::laminar_costs, "laminar-costs", "laminar and true costs differ by the potentials"},
    {Lemma::nice_path, "nice-path", "h(u) + c(P) + h(v) = cov(P) for a nice path"},
    {Lemma::diameter, "diameter", "D_W ≤ value(W)"},
    {Lemma::backbone_cost, "backbone-cost", "c(B) ≤ 2·cov(B)"},
    {Lemma::backbone_diameter, "backbone-diameter", "D_W ≤ cov(B)"},
    {Lemma::connector_tour, "connector-tour", "H is balanced and connects every vertex to the backbone"},
    {Lemma::connector_cost, "connector-cost", "c(H) ≤ 2·LP + η·mass(off B)"},
    {Lemma::lift_cost, "lift-cost", "lifting H costs no more than H"},
    {Lemma::recursion_tour, "recursion-tour", "each step returns a tour of its set"},
    {Lemma::recursion_cost, "recursion-cost", "tour(W) ≤ 6·value(W) + (2 + η)·(value(W) − D_W)"},
    {Lemma::atsp_factor, "atsp-factor", "the ATSP tour costs at most α·LP"},
    {Lemma::witness_exists, "witness-exists", "a witness flow exists"},
    {Lemma::witness_acyclic, "witness-acyclic", "the witness flow is acyclic"},
    {Lemma::core_inflow, "core-inflow", "at least 1/2 enters a core on one level"},
    {Lemma::core_paths, "core-paths", "flow that enters a core leaves it without closing a cycle"},
    {Lemma::split_acyclic, "split-acyclic", "the lower arcs stay acyclic after rerouting"},
    {Lemma::rounding_exists, "rounding-exists", "the doubled split circulation can be rounded"},
    {Lemma::cover_balanced, "cover-balanced", "a subtour cover is balanced"},
    {Lemma::cover_crosses, "cover-crosses", "a subtour cover leaves every part"},
    {Lemma::cover_cost, "cover-cost", "c(F) ≤ 2·LP + mass(off B)"},
    {Lemma::cover_local, "cover-local", "components of a cover that avoid B are local"},
    {Lemma::cover_degree, "cover-degree", "they enter a vertex with y > 0 at most twice"},
    {Lemma::connector_progress, "connector-progress", "each round joins components of B + H"},
    {Lemma::vygen_start, "vygen-start", "after a restart every component has c ≤ ℓ"},
    {Lemma::vygen_potential, "vygen-potential", "a restart raises Σ slack^100"},
    {Lemma::traub_vygen_start, "traub-vygen-start", "after a restart every component has c ≤ ℓ"},
    {Lemma::traub_vygen_potential, "traub-vygen-potential", "a restart raises the sorted budgets lexicographically"},
    {Lemma::task_tour, "task-tour", "d(tour of the tasks) ≤ α·LP"},
    {Lemma::two_way_mass, "two-way-mass", "Σ t over the two-way tasks ≤ LP"},
    {Lemma::directions, "directions", "choosing directions adds at most Σ t over the two-way tasks"},
    {Lemma::greedy_split, "greedy-split", "Algorithm 1's routes cost at most 3·d(C) + 2·radial"},
    {Lemma::optimal_split, "optimal-split", "the optimal split costs at most d(C) + 2·radial"},
    {Lemma::capacity_dual, "capacity-dual", "the dual with capacity cuts is worth at least the plain LP"},
    {Lemma::prize_tour, "prize-tour", "the ATSP LP of the kept vertices ≤ (α + 1)/α·c(x)"},
    {Lemma::prize_penalties, "prize-penalties", "the dropped vertices' penalties ≤ (α + 1)·Σ π·(1 − s)"},
    {Lemma::prize_case, "prize-case", "a case's route with its penalties ≤ (α + 1)·(its LP)"},
    {Lemma::rooted_backbone, "rooted-backbone", "c(B) ≤ (l + 2)·cov(B) for a backbone through l roots"},
    {Lemma::rooted_tour_cost, "rooted-tour-cost", "Algorithm 3 costs at most max(α, l + 4)·LP on a component"},
    {Lemma::forest_rooted, "forest-rooted", "each component of the forest holds a root"},
    {Lemma::forest_cost, "forest-cost", "the rooted forest costs at most α·LP"},
    {Lemma::root_circulation, "root-circulation", "a circulation through the roots costs at most LP"},
    {Lemma::rooted_cover, "rooted-cover", "the cover for S is feasible and within the factor of LP(S)"},
    {Lemma::root_dual, "root-dual", "a leaf's dual proves the value of its LP"},
    {Lemma::integral_roots, "integral-roots", "LP(S) ≤ a leaf whose root variables are integral"},
    {Lemma::weak_duality, "weak-duality", "bound ≤ cost"},
    {Lemma::guarantee, "guarantee", "cost ≤ factor·bound"},
});

constexpr auto branch_table = std::to_array<BranchText>({
    {Branch::exact_pivot, "exact-pivot"},
    {Branch::uncrossing, "uncrossing"},
    {Branch::strong_repair, "strong-repair"},
    {Branch::path_repair, "path-repair"},
    {Branch::recursion, "recursion"},
    {Branch::lift_through_set, "lift-through-set"},
    {Branch::lift_through_outside, "lift-through-outside"},
    {Branch::cancelled_cycle, "cancelled-cycle"},
    {Branch::forced_vertex, "forced-vertex"},
    {Branch::reroute, "reroute"},
    {Branch::proper_core, "proper-core"},
    {Branch::vygen_cheap_circuit, "vygen-cheap-circuit"},
    {Branch::vygen_restart_a, "vygen-restart-a"},
    {Branch::vygen_restart_b, "vygen-restart-b"},
    {Branch::vygen_keep, "vygen-keep"},
    {Branch::vygen_drop, "vygen-drop"},
    {Branch::vygen_delete_only, "vygen-delete-only"},
    {Branch::traub_vygen_cheap_circuit, "traub-vygen-cheap-circuit"},
    {Branch::traub_vygen_restart_a, "traub-vygen-restart-a"},
    {Branch::traub_vygen_restart_b, "traub-vygen-restart-b"},
    {Branch::traub_vygen_keep, "traub-vygen-keep"},
    {Branch::traub_vygen_drop, "traub-vygen-drop"},
    {Branch::rooted_forest, "rooted-forest"},
    {Branch::root_fork, "root-fork"},
});

constexpr bool in_order(auto const& table, auto key)
{
    for (std::size_t i = 0; i < table.size(); ++i)
        if (static_cast<std::size_t>(table[i].*key) != i)
            return false;
    return true;
}
static_assert(in_order(lemma_table, &LemmaText::lemma) && in_order(branch_table, &BranchText::branch));

} // namespace

std::span<LemmaText const> lemmas()
{
    return lemma_table;
}

std::span<BranchText const> branches()
{
    return branch_table;
}

} // namespace routecert
