#include "algorithms/open/open_walk.hpp"

#include "algorithms/open/two_paths.hpp"

namespace routecert {

namespace {

/// The part of a path that lies in one W_i.
struct RowStretch {
    Vertex entry;
    Vertex exit;
    Path inside;
    Arc onward = none; ///< to the next W_i, or to the sink
};

std::vector<RowStretch> stretches_of(Path const& path, PathForm const& form)
{
    auto const& graph = form.laminar.instance.graph;
    std::vector<RowStretch> stretches;
    auto arc = path.begin();
    for (auto const& component : form.row) {
        RowStretch stretch{.entry = graph.head(*arc)};
        for (++arc; contains(component, graph.head(*arc)); ++arc)
            stretch.inside.push_back(*arc);
        stretch.exit = graph.tail(*arc);
        stretch.onward = *arc;
        stretches.push_back(std::move(stretch));
    }
    return stretches;
}

/// Both stretches in each W_i. The path that it leaves one on is the first to be followed in the next.
Path keep_walk(PathForm const& form, std::array<Path, 2> const& paths)
{
    auto leading = stretches_of(paths[0], form);
    auto trailing = stretches_of(paths[1], form);
    Path walk = {paths[0].front()};
    for (std::size_t i = 0; i < form.row.size(); ++i, std::swap(leading, trailing)) {
        append(walk, leading[i].inside);
        append(walk, path_inside(form.laminar.instance, form.row[i], leading[i].exit, trailing[i].entry));
        append(walk, trailing[i].inside);
        walk.push_back(trailing[i].onward);
    }
    return walk;
}

/// Enters and leaves each W_i where `path` does, and goes from u* to v* in between.
Path wide_walk(PathForm const& form, Path const& path, std::vector<Region> const& regions, Connector const& connector,
               Ledger& ledger)
{
    auto const& instance = form.laminar.instance;
    auto region = regions.begin();
    Path walk = {path.front()};
    for (auto const& stretch : stretches_of(path, form)) {
        if (region != regions.end() && contains(region->members, stretch.entry)) {
            append(walk, path_inside(instance, region->members, stretch.entry, region->first));
            append(walk, engine_path(instance, *region, region->first, region->last, connector, ledger));
            append(walk, path_inside(instance, region->members, region->last, stretch.exit));
            ++region;
        }
        walk.push_back(stretch.onward);
    }
    return walk;
}

/// The W_i of two or more vertices, along the row.
std::vector<Region> regions_of_row(PathForm const& form, Connector const& connector, Ledger& ledger)
{
    auto const& instance = form.laminar.instance;
    std::vector<Region> regions;
    for (auto const& component : form.row)
        if (component.size() > 1) {
            int const outermost = instance.family.sets_meeting({component.front()}, none).front();
            regions.push_back(measure_region(instance, outermost, component, connector, ledger));
        }
    return regions;
}

struct PromisedWalk {
    Path arcs;
    Rational promise;
};

PromisedWalk better_walk(PathForm const& form, OpenStart const& start, std::vector<Region> const& regions,
                         Rational const& alpha, Ledger& ledger)
{
    auto const& instance = form.laminar.instance;
    auto const mass = form.mass();
    auto const lp = form.lp();
    auto const both_paths = instance.cost(start.disjoint[0]) + instance.cost(start.disjoint[1]);
    auto const diameters = sum_over(regions, &Region::diameter);
    auto const promised = [&](Path const& walk) {
        auto const augmenting = alpha * mass + 2 * diameters - (alpha - 2) * covered_by(instance, walk);
        return PromisedWalk{walk, instance.cost(walk) - form.gap + augmenting};
    };

    auto const keep = promised(start.keep);
    auto const wide = promised(start.wide);
    auto const common = lp + (alpha - 1) * mass;
    ledger.ensure_at_most(Lemma::keep_promise, keep.promise, common - (alpha - 3) * both_paths + 3 * diameters);
    ledger.ensure_at_most(Lemma::wide_promise, wide.promise, common - (alpha - 7) * diameters);

    bool const keeps = keep.promise <= wide.promise;
    ledger.reach(keeps ? Branch::keep_walk : Branch::wide_walk);
    if (std::max(keep.promise, wide.promise) > alpha * lp)
        ledger.reach(keeps ? Branch::keep_needed : Branch::wide_needed);
    auto const& better = keeps ? keep : wide;
    ledger.ensure_at_most(Lemma::open_factor, better.promise, alpha * lp);
    return better;
}

void ensure_open_walk(CostGraph const& merged, Rounding const& rounding, Rational const& promise, Ledger& ledger)
{
    ledger.ensure(Lemma::open_walk, is_balanced(rounding.form.instance.graph, rounding.recursion.arcs));
    auto const walk = rounding.closed_walks().front();
    ledger.ensure(Lemma::open_walk, as_set(walk) == indices(merged.vertex_count()) &&
                                        std::ranges::count(walk, merged.vertex_count() - 1) == 1);
    ledger.ensure_at_most(Lemma::open_cost, merged.cost_along(walk), promise);
}

} // namespace

Derivation round_open_walk(CostGraph const& merged, PathForm form, Connector const& connector, Ledger& ledger)
{
    auto const& instance = form.laminar.instance;
    if (form.row.size() > 1)
        ledger.reach(Branch::open_row);
    auto const regions = regions_of_row(form, connector, ledger);
    auto const paths = two_paths(form, ledger);
    OpenStart start{form.gap, paths, keep_walk(form, paths), wide_walk(form, paths[0], regions, connector, ledger)};
    auto const [walk, promise] = better_walk(form, start, regions, connector.factor(), ledger);

    auto const visited = vertices_of(instance.graph, walk);
    auto const rooted = mapped(regions, [&](Region const& region) {
        return RootedRegion{region, intersection(region.members, visited)};
    });
    auto recursion = augment(instance, rooted, connector, ledger);
    append(recursion.arcs, walk);

    Rounding rounding{std::move(form.laminar), std::move(recursion)};
    ensure_open_walk(merged, rounding, promise, ledger);
    return {.rounding = std::move(rounding), .open = std::move(start)};
}

} // namespace routecert
