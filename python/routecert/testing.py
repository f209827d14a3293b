"""Assertions for the tests of a solver, and random instances for Hypothesis. Only `instances` needs Hypothesis.

A case that cannot be decided never passes: Hypothesis discards it, and elsewhere it raises `routecert.Undecided`.
"""

from __future__ import annotations

import os
import sys
from fractions import Fraction
from typing import TYPE_CHECKING, Any, NoReturn

from . import _core
from ._answers import Answer, Verdict
from ._arguments import claimed_ratio, given_to
from ._errors import InputError, Undecided
from ._instance import Instance
from ._numbers import exact
from ._showing import shown_case
from ._solutions import proposal_of, settled
from ._solve import _instance_of, certify, check, judged

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

__all__ = ["assert_feasible", "assert_verified", "assert_within", "instances"]

__tracebackhide__ = True  # pytest then shows a failure at the test's own line


def instances(problem: str = "atsp", *, family: str | None = None, variant: str = "plain", min_n: int | None = None,
              max_n: int = 10, hamiltonian: bool = False) -> SearchStrategy[Instance]:
    """A strategy for the cases of `routecert.fuzz` with these options. Each has a solution.

    An instance shrinks by losing vertices and getting smaller numbers, and some are drawn in that state. It keeps its
    variant, and stays complete, metric or symmetric if its family is. A broken ratio may need new costs to show on
    fewer vertices. `routecert.fuzz` searches for those, and so often ends with a smaller instance.
    """
    settings = _core.FuzzSettings(_core.Options(given_to(instances, locals()), "fuzz"))
    try:
        from ._strategies import cases
    except ImportError as error:
        raise ImportError("routecert.testing.instances needs Hypothesis; routecert.fuzz does not") from error
    return cases(settings)


def assert_verified(certificate: str | bytes | os.PathLike[str]) -> Verdict:
    """Fails unless the checker verifies the certificate, however much work that takes."""
    verdict = check(certificate, unlimited=True)
    if not verdict:
        raise AssertionError(f"the certificate breaks the rule {verdict.rule}: {verdict.message}")
    return verdict


def assert_feasible(data: Any, solution: Any, *, cost: Any = None, problem: str | None = None,
                    **keywords: Any) -> Fraction:
    """Fails unless the solution is feasible and has the `cost`, if that is given. Returns its exact cost.

    The arguments are as for `routecert.certify`, and the other keywords are those of `Instance`. It solves no LP.
    """
    instance = _instance_of(assert_feasible, data, problem, keywords)
    if cost is not None:
        exact(cost, "cost")  # a bad argument is no failure of the solution
    solution = settled(solution)
    try:
        _, outcome, message, actual_cost, _ = judged(instance, proposal_of(instance, solution), cost)
    except InputError as error:
        raise AssertionError(f"unreadable: {error}\n{shown_case(instance, solution, None)}") from None
    if outcome == "undecided":
        _discard(message)
    if outcome != "feasible":
        raise AssertionError(f"{outcome}: {message}\n{shown_case(instance, solution, None)}")
    return Fraction(actual_cost)


def assert_within(data: Any, solution: Any, ratio: Any, *, cost: Any = None, problem: str | None = None,
                  **keywords: Any) -> Answer:
    """Also fails if the solution costs more than `ratio` times the optimum, and then shows a better one.

    The result and the keywords are those of `routecert.certify`, except `reverse`, `count_from` and `tour`. Unless
    `bound` is given, the tight one is computed only if the plain one leaves the case undecided.
    """
    ratio = claimed_ratio(ratio)
    _core.Options({"claim": ratio}, "certify")  # a ratio out of range is no failure of the solution
    options = {name: keywords.pop(name) for name in [*_core.options_of("solve"), "progress"]
               if name in keywords and name in (certify.__kwdefaults__ or {})}
    instance = _instance_of(assert_within, data, problem, keywords)
    solution = settled(solution)
    assert_feasible(instance, solution, cost=cost)
    for bound in [options.pop("bound")] if "bound" in options else ["plain", "tight"]:
        answer = certify(instance, solution, claim=ratio, bound=bound, **options)
        claim = answer.claim
        assert claim is not None
        if claim.refuted:
            raise AssertionError(f"the cost {answer.cost} is more than {ratio} times {claim.best_cost}, the cost of "
                                 f"another solution\n{shown_case(instance, solution, claim.witness)}")
        if claim.proved or claim.best_is_optimal:
            return answer
    _discard(f"the ratio {ratio} is neither proved nor refuted: the cost is {answer.cost}, and the lower bound "
             f"{answer.lower_bound}")


def _discard(reason: str) -> NoReturn:
    hypothesis = sys.modules.get("hypothesis")
    if hypothesis is not None and hypothesis.currently_in_test_context():
        hypothesis.event("discarded by routecert as undecided")
        hypothesis.reject()
    raise Undecided(reason)
