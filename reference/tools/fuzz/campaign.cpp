#include "tools/fuzz/campaign.hpp"

#include "algorithms/atsp/laminar/engines.hpp"
#include "base/lookup.hpp"
#include "base/random.hpp"
#include "options/spelling.hpp"
#include "routecert/formats.hpp"
#include "routecert/generate.hpp"
#include "tools/fuzz/edits.hpp"
#include "tools/generate/dressing.hpp"
#include "tools/generate/variants.hpp"

#include <algorithm>
#include <climits>

namespace routecert::fuzz {

namespace {

bool visits_vertices(Problem problem)
{
    return problem == Problem::atsp || problem == Problem::cvrp;
}

/// Unless a family is named, another program gets what most programs expect: complete graphs and machine integers.
bool is_plain(Settings const& settings)
{
    return !settings.against.empty() && settings.family.empty();
}

std::vector<std::string_view> families_of(Settings const& settings, Problem problem, Variant variant)
{
    std::vector<std::string_view> names;
    for (auto const& [name, description, metric, symmetric] :
         settings.family.empty() ? drawn_families(problem, variant) : families(problem, variant)) {
        bool const plain = metric ? name != "huge" : settings.hamiltonian && (name == "matrix" || name == "zero-one");
        if (is_plain(settings) ? plain : settings.family.empty() || settings.family == name)
            names.push_back(name);
    }
    return names;
}

bool always_forbids_revisits(Settings const& settings, Problem problem)
{
    // Rounding can make a detour cheaper by 1, which no program that reads coordinates looks for.
    bool const reads_points = !settings.against.empty() && shape_of(settings) == Shape::euclidean;
    return settings.hamiltonian || (reads_points && visits_vertices(problem));
}

bool suits(Settings const& settings, Problem problem, Variant variant)
{
    bool const is_wanted = settings.variant.empty()
                               ? variant == Variant::plain
                               : settings.variant == "all" || settings.variant == variant_name(variant);
    if (!is_wanted || (variant == Variant::round_trip && always_forbids_revisits(settings, problem)))
        return false;
    if (settings.tsplib && variant != Variant::plain && variant != Variant::vehicles)
        return false;
    return !families_of(settings, problem, variant).empty();
}

/// The problems and variants that take turns.
std::vector<std::pair<Problem, Variant>> turns_of(Settings const& settings)
{
    std::vector<std::pair<Problem, Variant>> turns;
    for (int index = 0; index <= static_cast<int>(Problem::cycle_cover); ++index)
        if (auto const problem = static_cast<Problem>(index);
            settings.problem.value_or(problem) == problem &&
            (visits_vertices(problem) || !(settings.hamiltonian || settings.tsplib)))
            for (auto const variant : variants_of(problem))
                if (suits(settings, problem, variant))
                    turns.emplace_back(problem, variant);
    return turns;
}

[[noreturn]] void explain_lack_of_turns(Settings const& settings)
{
    bool const names_variant = !settings.variant.empty() && settings.variant != "all";
    auto const variant = names_variant ? parse_variant(settings.variant) : Variant::plain;
    auto const problem = settings.problem.value_or(typical_problem(variant));
    generate(problem, settings.family, 2, 1, variant); // which knows what is wrong with a family or a variant
    if (settings.tsplib && variant != Variant::plain && variant != Variant::vehicles)
        throw InputError("TSPLIB cannot hold the ends of a walk; JSON can");
    if (variant == Variant::round_trip)
        throw InputError(spelled("variant", "round-trip") + " needs revisits");
    throw InputError((settings.tsplib ? spelled("input-format", "tsplib") : spelled("hamiltonian")) +
                     " is for atsp and cvrp only");
}

/// Generated instances have a solution, but the solver must also be right when it says that there is none.
void disturb(Instance& instance, Random random)
{
    if (instance.vehicles > 1)
        --*instance.vehicles;
    if (!instance.ends)
        return;
    move_ends(instance, random);
    if (!instance.links.empty())
        instance.links.erase(instance.links.begin() + random.below(instance.links.size()));
}

void enlarge(Instance& instance)
{
    auto prices = numbers_of(instance, Unit::price);
    auto const factor = (2'000'000'000 / largest(prices)).floor();
    for (auto& price : prices)
        price *= factor;
    set_numbers(instance, Unit::price, prices);
}

} // namespace

Settings settings_of(OptionValues const& values)
{
    auto settings = values.fuzzing;
    settings.min_n = values.min_n.value_or(std::min(settings.against.empty() ? 1 : 3, settings.max_n));
    if (settings.min_n > settings.max_n)
        throw InputError(spelled("min-n", std::to_string(settings.min_n)) + " is above " +
                         spelled("max-n", std::to_string(settings.max_n)));

    named_engine(settings, 0);
    auto const turns = turns_of(settings);
    if (turns.empty())
        explain_lack_of_turns(settings);
    if (settings.tsplib && !settings.family.empty())
        try {
            to_tsplib(instance_of(settings, {.problem = turns.front().first, .family = settings.family, .n = 12}));
        } catch (InputError const& error) {
            throw InputError(spelled("family", settings.family) + ": " + error.what());
        }
    return settings;
}

Shape shape_of(Settings const& settings)
{
    if (settings.family == "euclidean")
        return Shape::euclidean;
    return settings.family == "symmetric" ? Shape::symmetric : Shape::directed;
}

std::optional<Engine> named_engine(Settings const& settings, std::uint64_t seed)
{
    if (settings.engine.empty())
        return std::nullopt;
    if (settings.engine == "all")
        return static_cast<Engine>(Random(seed + 3).below(engine_names.size()));
    return static_cast<Engine>(place_of(settings.engine, engine_names, "unknown engine"));
}

Case draw_case(Settings const& settings, int index)
{
    Random random(Random(Random(settings.seed).next() ^ std::uint64_t(index)).next());
    auto const turns = turns_of(settings);
    auto const [problem, variant] = turns[index % turns.size()];
    Case drawn{.index = index, .problem = problem, .variant = variant};
    auto const names = families_of(settings, problem, variant);
    drawn.family = names[random.below(names.size())];
    drawn.n = random.between(settings.min_n, settings.max_n);
    drawn.seed = random.below(INT_MAX);
    // Without revisits no factor holds, so a search for the worst ratio would find nothing else.
    bool const varies_mode = settings.against.empty() && settings.steps == 0;
    bool const can_forbid_revisits = visits_vertices(problem) && variant != Variant::round_trip;
    drawn.hamiltonian =
        always_forbids_revisits(settings, problem) || (varies_mode && can_forbid_revisits && random.one_in(4));
    drawn.large = is_plain(settings) && random.one_in(8);
    drawn.disturbed = varies_mode && variant != Variant::plain && random.one_in(4);
    drawn.engine = named_engine(settings, drawn.seed);
    return drawn;
}

Instance instance_of(Settings const& settings, Case const& drawn)
{
    auto instance = generate(drawn.problem, drawn.family, drawn.n, drawn.seed, drawn.variant);
    instance.revisits = !drawn.hamiltonian;
    if (is_plain(settings) || settings.tsplib)
        make_plain(instance, settings.hamiltonian);
    if (drawn.large)
        enlarge(instance);
    if (drawn.disturbed)
        disturb(instance, Random(drawn.seed + 2U));
    return instance;
}

} // namespace routecert::fuzz
