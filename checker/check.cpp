/// Runs the layers of the checker, and turns their result or failure into a verdict.
#include "routecert/check.hpp"
#include "audit/audit.hpp"
#include "base/effort.hpp"
#include "core/certificate.hpp"
#include <new>

namespace routecert::checker {
namespace {

std::vector<std::string> conditions_of(Instance const& instance)
{
    auto const end_name = [](int vertex) { return vertex == none ? "anywhere" : "index " + describe(vertex); };
    std::vector<std::string> conditions;
    if (!instance.revisits)
        conditions.emplace_back("no revisits");
    if (instance.ends)
        conditions.push_back("open from " + end_name(instance.ends->from) + " to " + end_name(instance.ends->to));
    if (instance.vehicles)
        conditions.push_back("a fleet of at most " + instance.vehicles->text());
    return conditions;
}

Verdict verify(std::string_view certificate)
{
    Document document(certificate);
    auto const facts = check_core(document.root());
    Verdict verdict;
    verdict.layers = {"core"};
    if (auto const derivation = document.root().find("derivation"))
        verdict.inequalities = audit(*derivation, document.root()["bound"], facts);
    if (!verdict.inequalities.empty())
        verdict.layers.emplace_back("audit");
    document.require_all_read();

    verdict.outcome = Outcome::verified;
    verdict.problem = facts.instance.name_of_problem;
    verdict.conditions = conditions_of(facts.instance);
    verdict.cost = facts.proved.cost.text();
    verdict.lower_bound = facts.proved.bound.text();
    verdict.optimal = facts.proved.cost == facts.proved.bound;
    if (verdict.optimal)
        verdict.ratio.emplace("1");
    else if (facts.proved.bound > 0)
        verdict.ratio = (facts.proved.cost / facts.proved.bound).text();
    if (facts.guarantee)
        verdict.guarantee = facts.guarantee->factor.text();
    return verdict;
}

} // namespace

Verdict check(std::string_view certificate)
{
    return check_with(certificate, {});
}

Verdict check_with(std::string_view certificate, CheckOptions const& options)
{
    Effort effort(certificate.size(), options.unlimited); // NOLINT(misc-const-correctness): the check counts in it
    try {
        return verify(certificate);
    } catch (Failure const& failure) {
        Verdict verdict{failure.outcome, failure.rule, failure.message};
        if (verdict.rule == "limit-effort")
            verdict.message += "; " + options.name_of_unlimited + " lifts this limit";
        return verdict;
    } catch (std::bad_alloc const&) {
        return {malformed, "out-of-memory", "there is not enough memory to check the certificate"};
    }
}

} // namespace routecert::checker
