#include "solver/solver.hpp"

#include "formats/certificate.hpp"
#include "improve/hamiltonian.hpp"
#include "problems/guaranteed.hpp"

namespace routecert {

Result run_solver(Instance const& instance, Options const& options, Ledger& ledger)
{
    validate(instance);
    if (options.epsilon <= 0)
        throw InputError("epsilon is " + options.epsilon.str() + ", but must be positive");
    Run const run(instance, options, ledger);
    return instance.revisits || run.is_metric() ? guaranteed_result(run) : hamiltonian_result(run);
}

Answer solve(Instance const& instance, Options const& options, Ledger& ledger)
{
    auto const result = run_solver(instance, options, ledger);
    if (!result.has_solution)
        throw Undecided("the search found no solution without revisits, and the bound does not rule one out");
    return {.solution = result.solution,
            .unpolished_cost = result.unpolished_cost,
            .lower_bound = result.bound.value,
            .guarantee = result.guarantee ? std::optional(result.guarantee->factor) : std::nullopt,
            .stopped = result.stopped,
            .notices = result.notices,
            .certificate = write_certificate(instance, result, options.derivation)};
}

Answer solve(Instance const& instance, Options const& options)
{
    Ledger ledger;
    return solve(instance, options, ledger);
}

} // namespace routecert
