#include "audit/steps.hpp"
#include "audit/rounds.hpp"

namespace routecert::checker {
namespace {

struct Backbone {
    Arcs arcs;
    std::vector<int> nodes;
    int roots = 0; ///< l, which is 0 unless this is a top step of Algorithm 3
};

struct Step {
    Json place;
    int region;
    int roots;
    std::vector<int> missed;
    Rational cost; ///< of its backbone and lift
};

class Recursion {
public:
    Recursion(Audit& context, Form const& laminar, Top const& kind)
        : audit(context), form(laminar), top(kind), diameters(laminar), due(laminar.regions.size())
    {
        std::fill(due.begin() + form.sets, due.end(), true);
    }

    Arcs run()
    {
        auto const list = audit.derivation["steps"];
        bool const full = list.begin() != list.end() && (*list.begin()).find("rounds");
        std::vector<Step> steps;
        for (auto const place : list)
            steps.push_back(check_step(place, full));
        for (int region = 0; region < std::ssize(due); ++region)
            require(!due[region], "steps-complete", list, " has no step for the ",
                    form.is_top(region) ? "component" : "missed set", " of node ", form.regions[region].members[0]);

        std::vector<Rational> tour(form.regions.size());
        std::ranges::reverse(steps); // each before the one that missed its set
        for (auto const& step : steps) {
            tour[step.region] = step.cost;
            for (int const set : step.missed)
                tour[step.region] += tour[set];
            check_tour_cost(step, tour[step.region]);
        }
        return used;
    }

private:
    bool is_forest(int region) const { return top.forest && form.is_top(region); }

    int take_region(Json place)
    {
        int region = form.sets;
        if (auto const set = place.find("set"))
            region = set->index(form.sets);
        else if (!top.forest)
            for (region = form.innermost[place["first"].index(form.nodes())]; !form.is_top(region);)
                region = form.regions[region].parent;
        require(due[region], "steps-complete", place,
                " is for a set that has had its step, or that no earlier step missed");
        due[region] = false;
        return region;
    }

    Arcs read_inside(Json list, int region) const
    {
        auto arcs = form.read_arcs(list);
        for (int const arc : arcs)
            require(form.holds(region, form.arcs[arc].tail) && form.holds(region, form.arcs[arc].head), "step-arc",
                    list, " has arc ", arc, ", which is not inside W");
        return arcs;
    }

    Backbone read_backbone(Json place, int region)
    {
        int const first = place["first"].index(form.nodes());
        int const last = place["last"].index(form.nodes());
        require(form.holds(region, first), "backbone-walk", place, " begins at node ", first, ", which is not in W");
        auto const list = place["backbone"];
        Backbone backbone{read_inside(list, region), {first}};
        auto& nodes = backbone.nodes;
        for (int const arc : backbone.arcs) {
            require(form.arcs[arc].tail == nodes.back(), "backbone-walk", list, " is at node ", nodes.back(),
                    ", but goes on from node ", form.arcs[arc].tail);
            nodes.push_back(form.arcs[arc].head);
        }
        require(nodes.back() == first, "backbone-walk", list, " begins at node ", first, " but ends at ", nodes.back());
        std::ranges::sort(nodes);
        require(std::ranges::binary_search(nodes, last), "backbone-walk", list, " misses the last node ", last);
        for (int const v : form.regions[region].members)
            if (std::ranges::binary_search(top.roots, v)) {
                require(std::ranges::binary_search(nodes, v), "backbone-walk", list, " misses the root ", v);
                ++backbone.roots;
            }

        auto const stated = place["diameter"].number();
        auto const attained = diameters.between(region, first, last);
        require(stated == attained, "diameter-attained", place, " has the diameter ", stated,
                ", but its first and last node give ", attained);
        require(attained == diameters.of(region), "diameter-attained", place, " has the diameter ", stated,
                ", but D_W is ", diameters.of(region));
        return backbone;
    }

    void check_backbone(Json place, int region, Backbone const& backbone, Rational const& covered)
    {
        auto& ledger = audit.ledger;
        auto const cost = form.cost(backbone.arcs);
        ledger.at_most("diameter", place, "D_W <= value(W)", diameters.of(region), form.regions[region].value);
        ledger.at_most("backbone-diameter", place, "D_W <= cov(B)", diameters.of(region), covered);
        if (backbone.roots == 0)
            ledger.at_most("backbone-cost", place, "c(B) <= 2 cov(B)", cost, 2 * covered);
        else
            ledger.at_most("rooted-backbone", place, "c(B) <= (l + 2) cov(B)", cost, (backbone.roots + 2) * covered);
    }

    Arcs check_connector(Json place, Pair const& pair, bool full)
    {
        auto const list = place["connector"];
        auto connector = pair.read_arcs(list);
        if (full)
            check_rounds(audit, pair, place["rounds"], connector);
        pair.require_balanced("connector-tour", list, connector);
        auto components = pair.components(connector);
        for (int v = 0; v < pair.size(); ++v)
            if (components.of(v) != components.of(pair.anchor()))
                require(false, "connector-tour", list, " does not connect ", pair.name(v), " to the backbone");
        audit.ledger.at_most("connector-cost", place, "c_J(H) <= 2 LP(J) + eta M", pair.cost(connector),
                             2 * pair.lp + audit.eta() * pair.mass_off_backbone);
        return connector;
    }

    /// Each missed set has a tour of its own, so W is connected if its vertices in J are. In a top step they are,
    /// because the lift holds all of H.
    Arcs check_lift(Json place, int region, Pair const& pair, Arcs const& connector)
    {
        auto const list = place["lift"];
        auto lift = read_inside(list, region);
        form.require_balanced("lift-arcs", list, lift);
        auto inside = connector;
        std::erase_if(inside, [&](int arc) {
            return !form.holds(region, form.arcs[arc].tail) || !form.holds(region, form.arcs[arc].head);
        });
        require_included("lift-arcs", place, "the connector", inside, "the lift", lift);
        audit.ledger.at_most("lift-cost", place, "c(lift) <= c_J(H)", form.cost(lift), pair.cost(connector));
        int const count = pair.components(lift).count() - (form.is_top(region) ? 0 : 1); // without the outside
        require(count == 1, "recursion-tour", place, " leaves W in ", count, " components, but must leave it in 1");
        return lift;
    }

    Step check_step(Json place, bool full)
    {
        int const region = take_region(place);
        auto const backbone = is_forest(region) ? Backbone{{}, top.roots} : read_backbone(place, region);
        Pair const pair(form, diameters, region, backbone.nodes);
        if (!is_forest(region))
            check_backbone(place, region, backbone, pair.covered);
        require_list("missed-sets", place["missed"], form.sets, pair.missed);
        for (int const set : pair.missed)
            due[set] = true;
        auto const lift = check_lift(place, region, pair, check_connector(place, pair, full));
        append(used, backbone.arcs);
        append(used, lift);
        return {place, region, backbone.roots, pair.missed, form.cost(backbone.arcs) + form.cost(lift)};
    }

    void check_tour_cost(Step const& step, Rational const& cost)
    {
        auto& ledger = audit.ledger;
        auto const& alpha = audit.guarantee.alpha;
        auto const& value = form.regions[step.region].value;
        if (is_forest(step.region))
            ledger.at_most("forest-cost", step.place, "c(forest) <= alpha LP", cost, alpha * value);
        else if (step.roots > 0)
            ledger.at_most("rooted-tour-cost", step.place, "c(tour) <= max(alpha, l + 4) value(W)", cost,
                           std::max<Rational>(alpha, step.roots + 4) * value);
        else
            ledger.at_most("recursion-cost", step.place, "c(tour) <= 6 value(W) + (2 + eta) (value(W) - D_W)", cost,
                           6 * value + (2 + audit.eta()) * (value - diameters.of(step.region)));
    }

    Audit& audit;
    Form const& form;
    Top const& top;
    Diameters diameters;
    std::vector<bool> due; ///< for each region, whether its step is still to come
    Arcs used;
};

} // namespace

Arcs check_steps(Audit& audit, Form const& form, Top const& top)
{
    return Recursion(audit, form, top).run();
}

} // namespace routecert::checker
