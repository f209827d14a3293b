#include "core/certificate.hpp"
#include "core/problems.hpp"

namespace routecert::checker {
namespace {

/// α, the factor of the ATSP algorithm that the guarantee names.
Rational engine_factor(Json guarantee)
{
    if (guarantee["engine"].one_of({"vygen", "traub-vygen"}) == "vygen")
        return 15;
    auto const place = guarantee["epsilon"];
    auto const epsilon = place.number();
    require(epsilon > 0, "epsilon-positive", place, " is ", epsilon, ", but must be more than 0");
    return 22 + epsilon;
}

Rational check_guarantee(Json guarantee, Proved const& proved)
{
    auto factor = engine_factor(guarantee);
    auto const stated = guarantee["factor"];
    require(stated.number() == factor, "guarantee-factor", stated, " is ", stated.number(),
            ", but the engine's factor is ", factor);
    require(proved.cost <= factor * proved.bound, "guarantee-met", guarantee, " fails: the cost ", proved.cost,
            " is more than ", factor, " times the bound ", proved.bound);
    return factor;
}

} // namespace

Facts check_core(Json certificate)
{
    certificate["format"].one_of({"routecert/1"});
    auto const instance = certificate["instance"];
    auto const problem = instance["problem"].one_of({"atsp"});
    if (auto const name = instance.find("name"))
        name->text(); // any text will do

    auto const solution = certificate["solution"];
    auto const bound = certificate["bound"];
    auto const proved = check_atsp(instance, solution, bound);

    auto const cost = solution["cost"];
    require(cost.number() == proved.cost, "solution-cost", cost, " is ", cost.number(), ", but the solution costs ",
            proved.cost);
    auto const value = bound["value"];
    require(value.number() == proved.bound, "bound-value", value, " is ", value.number(), ", but the dual proves ",
            proved.bound);

    Facts facts{std::string(problem), proved.cost, proved.bound, std::nullopt};
    if (auto const guarantee = certificate.find("guarantee"); guarantee && !guarantee->is_null())
        facts.factor = check_guarantee(*guarantee, proved);
    return facts;
}

} // namespace routecert::checker
