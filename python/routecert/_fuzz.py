"""The campaign of `routecert fuzz`, on a solver that is a callable."""

from __future__ import annotations

import dataclasses
import functools
import pickle
import traceback
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from . import _core
from ._answers import Answer, Progress, answer_of, reporter
from ._arguments import encodable, given_to
from ._errors import Error, InputError, warn
from ._instance import Instance
from ._showing import shown_case, shown_instance
from ._solutions import proposal_of, settled


@dataclasses.dataclass(frozen=True, eq=False)
class Finding:
    """One kind of failure on one problem, with a shrunk instance. `print` shows it as code that can be pasted.

    - kind: "infeasible", "misreported", "claim", "unreadable", or such as "exception-KeyError"
    - answer: what the solver returned for it, unless it raised
    - better: a verified solution, which is optimal within the reach of the brute force
    - case: the number of the case that was shrunk, from 0
    - original: that case
    - cases: how many failed in this way
    """

    kind: str
    message: str
    instance: Instance
    answer: Any
    exception: Exception | None
    traceback: str | None
    better: Answer | None
    case: int
    original: Instance
    cases: int

    def __repr__(self) -> str:
        return f"<Finding: {self.instance.problem}, {self.kind}, n={self.instance.n}: {self.message}>"

    def __str__(self) -> str:
        head = f"{self.instance.problem}, {self.kind}, in {self.cases} of the cases; case {self.case} shrinks to"
        if self.traceback is not None:
            return f"{head}\n{shown_instance(self.instance)}\n{self.traceback.rstrip()}"
        return f"{head}\n{shown_case(self.instance, self.answer, self.better)}\n{self.message}"

    def __getstate__(self) -> dict[str, Any]:
        """An answer or an exception that cannot be pickled is replaced by its text."""
        state = dict(vars(self))
        if not _survives_pickling(self.answer):
            state["answer"] = repr(self.answer)
        if not _survives_pickling(self.exception):
            state["exception"] = Error(self.message)
        return state


class Findings(list[Finding]):
    """The findings of a campaign, and how many of its cases ended in which way."""

    def __init__(self, findings: Iterable[Finding] = (), passed: int = 0, failed: int = 0, undecided: int = 0,
                 skipped: int = 0) -> None:
        super().__init__(findings)
        self.passed = passed
        self.failed = failed
        self.undecided = undecided  #: the claim was neither proved nor refuted, or the judge gave up
        self.skipped = skipped  #: the instance has no known solution

    def _counts(self) -> str:
        return f"{self.passed} passed, {self.failed} failed, {self.undecided} undecided, {self.skipped} skipped"

    def __repr__(self) -> str:
        return f"<Findings: {self._counts()}{''.join(f'; {finding!r}' for finding in self)}>"

    def __str__(self) -> str:
        return "\n\n".join([self._counts(), *map(str, self)])


def fuzz(solver: Callable[[Instance], Any], *, problem: str = "atsp", claim: Any = None, count: int = 1000,
         seed: int = 1, family: str | None = None, variant: str = "plain", min_n: int | None = None, max_n: int = 10,
         hamiltonian: bool = False, progress: Callable[[Progress], object] | None = None) -> Findings:
    """Calls `solver` on random instances, judges each answer exactly, and shrinks one failure of each kind.

    `solver` takes an Instance, and returns a solution as `certify` takes it. It fails if that is of the wrong shape or
    infeasible, if it costs more than `claim` times the optimum, or if the solver raises an Exception.

    The other options and the cases are those of `routecert fuzz --against`: without a `family`, complete metric graphs
    with integer costs, and by default from 3 vertices on. `problem` and `variant` may be "all". `progress` is called
    for each step of the stages "cases" and "shrinking".

    The result is a list, empty if no case failed. It also counts the cases, and a Notice tells if some were undecided
    or skipped.

    The solver runs in this process with no time limit. One that can hang, or crash the interpreter, needs the command
    `routecert fuzz --against`.
    """
    if not callable(solver):
        raise TypeError(f"solver must be a function, but its type is {type(solver).__name__}; for a program, use the "
                        "command `routecert fuzz --against`")
    report = reporter(progress)
    options = _core.Options(given_to(fuzz, locals()), "fuzz")
    campaign = _core.Campaign(_core.FuzzSettings(options), functools.partial(_ask, solver))
    for index in _reported("cases", options.count, report):
        campaign.run(index)
    groups = campaign.groups()
    shrunk = [_finding_of(campaign.finding(groups[i])) for i in _reported("shrinking", len(groups), report)]
    findings = Findings(shrunk, *campaign.counts())
    if findings.undecided or findings.skipped:
        warn([f"not every case was judged: {findings._counts()}"])
    return findings


def _ask(solver: Callable[[Instance], Any], native: _core.Instance) -> _core.Reply:
    """What a finding keeps of the call is the answer and the exception."""
    instance = Instance._of(native)
    try:
        answer = settled(solver(instance))
    except Exception as error:
        return f"exception-{type(error).__name__}", _described(error), (None, error)
    try:
        return None, proposal_of(instance, answer), (answer, None)
    except Exception as error:  # reading the answer can run any code of the solver's
        message = encodable(str(error)) if isinstance(error, InputError) else _described(error)
        return "unreadable", message, (answer, None)


def _described(error: Exception) -> str:
    return encodable("".join(traceback.format_exception_only(type(error), error)).strip())


def _finding_of(fields: dict[str, Any]) -> Finding:
    instance = Instance._of(fields["instance"])
    answer, error = fields["call"]
    # The first frame is our own.
    trace = None if error is None else "".join(traceback.format_exception(type(error), error,
                                                                          error.__traceback__.tb_next))
    better = None if fields["better"] is None else answer_of(instance, fields["better"])
    return Finding(fields["kind"], fields["message"], instance, answer, error, trace, better, fields["case"],
                   Instance._of(fields["original"]), fields["cases"])


def _reported(stage: str, total: int, report: _core.Report | None) -> Iterator[int]:
    """The numbers below `total`, with a report before each and after the last."""
    for done in range(total + 1):
        if report is not None and total > 0:
            report(stage, done, total, None, None)
        if done < total:
            yield done


def _survives_pickling(value: Any) -> bool:
    try:
        pickle.loads(pickle.dumps(value))
    except Exception:
        return False
    return True
