"""What `solve`, `certify` and `check` return."""

from __future__ import annotations

import html
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Context, Decimal
from fractions import Fraction
from typing import Any

from . import _core
from ._arguments import encodable
from ._errors import InputError
from ._instance import Instance
from ._numbers import Exact


def _short(number: Fraction | None) -> str:
    """Exact if that is short. Python refuses to print the longest integers at all."""
    if number is None or max(abs(number.numerator), number.denominator) < 10**12:
        return str(number)
    return f"~{Context(prec=9).divide(Decimal(number.numerator), Decimal(number.denominator))}"


@dataclass(frozen=True)
class Progress:
    """Where a long run stands.

    - stage: such as "pairs", "branching" or, last, "checking"
    - done: LPs solved in this stage
    - total: LPs that it needs, or 0 if that is not known
    """

    stage: str
    done: int
    total: int
    lower_bound: Fraction | None
    cost: Fraction | None


@dataclass(frozen=True)
class Walk:
    """A walk with all that it does, in the data's own labels.

    - vertices: if it is closed, the last is the first
    - edges: each step, as (tail, head), or in a multigraph (tail, head, key)
    - served_vertices, served_edges, load: for cvrp and carp
    - links: the place of each step among the "links" of `Instance.to_json()`, if it has any
    """

    vertices: tuple[Any, ...]
    edges: tuple[tuple[Any, ...], ...]
    served_vertices: tuple[Any, ...]
    served_edges: tuple[tuple[Any, ...], ...]
    load: Fraction
    links: tuple[int, ...]
    served_links: tuple[int, ...]

    def __repr__(self) -> str:
        return f"<Walk: {len(self.edges)} steps from {self.vertices[0]!r}, load={_short(self.load)}>"


@dataclass(frozen=True)
class Claim:
    """What became of the claim that a solution costs at most `ratio` times the optimum.

    It has three outcomes, and so no truth value: ask for `proved` or `refuted`.

    - outcome: "proved", "refuted" or "undecided"
    - best_cost: of the cheapest solution at hand, which may be the given one
    - best_is_optimal: by brute force, for which there is no certificate
    - witness: if it is refuted: that solution, verified
    """

    outcome: str
    ratio: Fraction
    best_cost: Fraction
    best_is_optimal: bool
    witness: Answer | None

    @property
    def proved(self) -> bool:
        return self.outcome == "proved"

    @property
    def refuted(self) -> bool:
        return self.outcome == "refuted"

    def __bool__(self) -> bool:
        raise TypeError("a claim is proved, refuted or undecided; ask for claim.proved or claim.refuted")

    def __repr__(self) -> str:
        return f"<Claim: ratio {_short(self.ratio)} is {self.outcome}, best_cost={_short(self.best_cost)}>"


@dataclass(frozen=True)
class Answer:
    """A solution and a lower bound that have passed the checker. The figures are the checker's.

    - lower_bound: no solution costs less
    - ratio: cost / lower_bound; 1 if both are 0, and else None unless the bound is positive
    - guarantee: the algorithm's proven factor, if it has one here
    - optimal: the cost equals the bound
    - stopped: a limit ended the search before it reached its goal
    - unpolished_cost: before local search; the certificate does not vouch for it
    - routes: the walks, with their edges and with what they serve and carry
    - certificate: JSON, in which the vertices count from 0
    - claim: None unless `certify` was given one
    """

    instance: Instance
    cost: Fraction
    lower_bound: Fraction
    ratio: Fraction | None
    guarantee: Fraction | None
    optimal: bool
    stopped: bool
    unpolished_cost: Fraction
    routes: tuple[Walk, ...]
    certificate: str
    notices: tuple[str, ...]
    claim: Claim | Any  # with None in the place of Any, a type checker would refuse certify(...).claim.proved

    @property
    def walks(self) -> list[list[Any]]:
        """The vertices of each walk. A closed one ends where it begins."""
        return [list(walk.vertices) for walk in self.routes]

    @property
    def tour(self) -> list[Any]:
        """The vertices of the one walk, for the problems that have just one. It is empty if nothing is visited."""
        if self.instance.problem in ("cvrp", "carp", "cycle-cover"):
            raise AttributeError(f"a solution of {self.instance.problem} may have several walks; see walks or routes")
        return list(self.routes[0].vertices) if self.routes else []

    def __bool__(self) -> bool:
        if self.claim is not None:  # `assert certify(..., claim=2)` must not pass whatever the outcome
            raise TypeError("an answer with a claim has no truth value; ask for answer.claim.proved or .refuted")
        return True

    def __repr__(self) -> str:
        remarks = [name for name in ("optimal", "stopped") if getattr(self, name)]
        remarks += [] if self.claim is None else [f"claim {self.claim.outcome}"]
        figures = [f"cost={_short(self.cost)}", f"lower_bound={_short(self.lower_bound)}"]
        return f"<Answer: {', '.join([self.instance.problem, *figures, *remarks])}>"

    def _repr_html_(self) -> str:
        """The report is a whole page, so a frame keeps its styles from the notebook."""
        head = f"<p><code>{html.escape(repr(self))}</code></p>"
        labels = list(self.instance.labels)
        if labels != list(range(len(labels))):
            legend = ", ".join(f"{place}: {label!r}" for place, label in enumerate(labels))
            head += ("<details><summary>The report numbers the vertices from 0. Their labels:</summary>"
                     f"{html.escape(encodable(legend))}</details>")
        return (f'{head}<iframe sandbox="" title="routecert report" '
                f'style="width: 100%; height: 40em; border: 0" srcdoc="{html.escape(_core.report(self.certificate))}">'
                "</iframe>")


@dataclass(frozen=True)
class Verdict:
    """The checker's word on a certificate. It is true if that is verified, and only then has figures.

    - outcome: "verified", "rejected" or "malformed"
    - rule: the rule that failed, such as "dual-feasible"
    - message: where it failed, and why
    - conditions: such as "no revisits"; the bound holds for the solutions that keep them
    - layers: those of the checker that passed: "core", "audit"
    """

    outcome: str
    rule: str
    message: str
    problem: str
    conditions: tuple[str, ...]
    cost: Fraction | None
    lower_bound: Fraction | None
    ratio: Fraction | None
    guarantee: Fraction | None
    optimal: bool
    layers: tuple[str, ...]

    def __bool__(self) -> bool:
        return self.outcome == "verified"

    def __repr__(self) -> str:
        if not self:
            return f"<Verdict: {self.outcome} ({self.rule}): {self.message}>"
        return f"<Verdict: verified, {self.problem}, cost={_short(self.cost)}, lower_bound={_short(self.lower_bound)}>"


def reporter(progress: Callable[[Progress], object] | None) -> _core.Report | None:
    """The user's callback, as one that takes the fields of a Progress."""
    if progress is None:
        return None
    if not callable(progress):
        raise InputError(f"progress must be a function, but its type is {type(progress).__name__}")
    callback = progress  # a type checker forgets inside `report` that it is not None

    def report(stage: str, done: int, total: int, *figures: Exact | None) -> None:
        callback(Progress(stage, done, total, *(None if x is None else Fraction(x) for x in figures)))

    return report


def walk_of(instance: Instance, row: _core.WalkRow) -> Walk:
    places, links, served_vertices, served_links, load = row
    vertices = instance._labelled(places)
    keys = map(instance._key, links) if links else [()] * len(vertices)
    edges = tuple((tail, head, *key) for tail, head, key in zip(vertices, vertices[1:], keys))
    return Walk(vertices, edges, instance._labelled(served_vertices), tuple(map(instance._edge, served_links)),
                Fraction(load), tuple(links), tuple(served_links))


def answer_of(instance: Instance, fields: Mapping[str, Any], notices: tuple[str, ...] = (),
              claim: Claim | None = None) -> Answer:
    return Answer(instance, fields["cost"], fields["lower_bound"], fields["ratio"], fields["guarantee"],
                  fields["optimal"], fields["stopped"], Fraction(fields["unpolished_cost"]),
                  tuple(walk_of(instance, row) for row in fields["walks"]), fields["certificate"], notices, claim)
