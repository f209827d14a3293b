"""Solving, certifying and checking."""

from __future__ import annotations

import difflib
import inspect
import math
import os
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

from . import _core
from ._answers import Answer, Claim, Progress, Verdict, answer_of, reporter
from ._arguments import file_bytes, flag, given_to, is_path
from ._errors import InputError, RejectedSolution, Undecided, warn
from ._instance import Instance
from ._numbers import Exact, exact, is_from
from ._solutions import proposal_of

_MOST_CERTIFICATE_BYTES = 2**31  # the checker's rule limit-text


def solve(data: Any, *, problem: str | None = None, bound: str = "tight", gap: Any = None, effort: Any = 1,
          optimal: bool = False, time_limit: float | None = None, threads: int | None = None, seed: int = 1,
          polish: bool = True, paper: bool = False, engine: str | None = None, epsilon: Any = None,
          derivation: str = "summary", progress: Callable[[Progress], object] | None = None, **keywords: Any) -> Answer:
    """Finds a solution and a lower bound, and verifies both.

    `data`, `problem` and the other keywords are those of `Instance`. The options are those of `routecert solve`, but
    the bound is tight unless `bound="plain"`. After `time_limit` seconds the best answer so far is returned, and says
    whether it is `stopped` short of its goal. An exception in `progress` ends the run, and is raised.

    Raises InputError, NoSolution, or Undecided if the search ends without a solution.
    """
    options, report = _search_options("solve", given_to(solve, locals())), reporter(progress)
    if epsilon is not None and engine != "traub-vygen" and not (engine is None and paper):
        raise InputError('epsilon= is for engine="traub-vygen"')
    instance = _instance_of(solve, data, problem, keywords)
    _warn_if_heavy(instance, options)
    fields = _core.solve(instance._native, options, report)
    return answer_of(instance, fields, warn(fields["notices"], fields["routine_notices"]))


def certify(data: Any, solution: Any, *, claim: Any = None, cost: Any = None, problem: str | None = None,
            bound: str = "tight", gap: Any = None, effort: Any = 1, optimal: bool = False,
            time_limit: float | None = None, threads: int | None = None, reverse: bool = False,
            count_from: int | None = None, tour: int | None = None,
            progress: Callable[[Progress], object] | None = None, **keywords: Any) -> Answer:
    """Judges somebody's solution, and bounds how far from optimal it is.

    `solution` is a tour with or without its return, a list of routes with or without the depot, an Answer, or the path
    of a solution file. For a fleet, a single list begins a new route at each visit to the depot. `cost` is what the
    solver says it costs. `claim` is a ratio, such as 2 or "1.05": the answer's `claim` then tells whether the solution
    is within that factor of the optimum. `count_from` and `tour` are for files, and all else is as for `solve`.

    Raises RejectedSolution if the solution is infeasible or has another cost than is stated.
    """
    options, report = _search_options("certify", given_to(certify, locals())), reporter(progress)
    instance = _instance_of(certify, data, problem, keywords)
    proposal = {**proposal_of(instance, solution), "options": options}
    for name, value in ("count_from", count_from), ("tour", tour):
        if value is not None and not is_path(solution):
            raise InputError(f"{name}= is for a solution in a file")

    judgement, notices = _judge(instance, proposal, cost)
    _warn_if_heavy(instance, options)
    fields = _core.certify(instance._native, judgement, options, report)
    tested = None
    if claim is not None:
        outcome, best_cost, best_is_optimal, witness = fields["claim"]
        tested = Claim(outcome, Fraction(exact(claim)), Fraction(best_cost), best_is_optimal,
                       None if witness is None else answer_of(instance, witness))
    return answer_of(instance, fields, notices + warn(fields["notices"]), tested)


def check(certificate: str | bytes | os.PathLike[str], *, unlimited: bool = False) -> Verdict:
    """Verifies a certificate: its text, or the file at a Path. A bad one is a false Verdict, not an exception.

    `unlimited` lifts the limit on work that guards against strangers' files.
    """
    if isinstance(certificate, os.PathLike):
        certificate = file_bytes(certificate, _MOST_CERTIFICATE_BYTES)
    elif isinstance(certificate, str):
        if not certificate.lstrip().startswith("{") and "\0" not in certificate and os.path.isfile(certificate):
            raise InputError(f"a str is the text of a certificate; for the file, pass pathlib.Path({certificate!r})")
        certificate = certificate.encode(errors="surrogatepass")
    elif not isinstance(certificate, bytes):
        raise TypeError(f"a certificate is a str, bytes or a Path, such as answer.certificate, not "
                        f"{type(certificate).__name__}")
    return Verdict(**_core.check(certificate, flag("unlimited", unlimited)))


def _instance_of(caller: Callable[..., Any], data: Any, problem: str | None,
                 keywords: Mapping[str, Any]) -> Instance:
    if isinstance(data, Instance) and problem is None and not keywords:
        return data
    known = Instance.__init__.__kwdefaults__
    for name in keywords.keys() - known.keys():
        names = [*known, *inspect.signature(caller).parameters]
        rows = {**_core.options_of("read"), **_core.options_of(caller.__name__)}
        near = ([keyword for keyword, (_, also_tried) in rows.items() if name.replace("_", "-") in also_tried]
                or difflib.get_close_matches(name, names, 1))
        raise TypeError(f"{caller.__name__}() got an unexpected keyword argument {name!r}"
                        + (f"; did you mean {near[0]!r}?" if near else ""))
    return Instance(data, problem=problem, **keywords)


def _search_options(command: str, given: dict[str, Any]) -> _core.Options:
    if given.get("time_limit") == math.inf:
        del given["time_limit"]
    return _core.Options(given, command)


def _warn_if_heavy(instance: Instance, options: _core.Options) -> None:
    if notice := _core.notice_of_size(instance._native, options):
        warn([notice])


def judged(instance: Instance, proposal: dict[str, Any],
           cost: Any) -> tuple[_core.Judgement, str, str, Exact, list[str]]:
    """The library's judgement. That allows for the rounding in a sum of doubles, and this for a sum of float32s."""
    if cost is None:
        return _core.judge(instance._native, proposal)
    stated = Fraction(exact(cost, "cost"))
    if is_from(cost, "numpy", "float32") and "walks" in proposal:
        actual = Fraction(_core.judge(instance._native, proposal)[3])
        terms = sum(len(walk["vertices"]) + 1 for walk in proposal["walks"])
        is_exact_sum = stated.denominator == actual.denominator == 1 and actual <= 2**24
        if not is_exact_sum and abs(stated - actual) <= stated * Fraction(terms, 2**23):
            stated = actual
    return _core.judge(instance._native, {**proposal, "cost": stated})


def _judge(instance: Instance, proposal: dict[str, Any], cost: Any) -> tuple[_core.Judgement, tuple[str, ...]]:
    """The judgement of a feasible solution, and the notices about it."""
    judgement, outcome, message, actual_cost, assumed = judged(instance, proposal, cost)
    if instance.open and None in (instance.start, instance.end) and proposal.get("close_and_split"):
        first, *others = proposal["walks"][0]["vertices"]
        if others and others[-1] == first:
            assumed.append("the walk is open, but the tour returns to its first vertex, and pays for that step")
    notices = warn(assumed)
    if outcome == "feasible":
        return judgement, notices + warn([message] if message else [])
    where = f"{proposal['file_name']}: " if "file_name" in proposal else ""
    message = f"{where}{outcome}: {message}"
    if outcome == "undecided":
        raise Undecided(message)
    raise RejectedSolution(message, outcome, Fraction(actual_cost) if outcome == "misreported" else None)
