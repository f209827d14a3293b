"""A failing case as text that can be pasted into a test."""

from __future__ import annotations

import json
from fractions import Fraction
from typing import Any

from ._answers import Answer
from ._instance import Instance

_MOST_ARCS = 2_500
_KEYWORDS = ("hamiltonian", "open", "start", "end", "terminals", "depot", "capacity", "demands", "route_cost",
             "must_serve", "vehicles", "penalties", "k")


def shown_case(instance: Instance, solution: Any, better: Answer | None) -> str:
    lines = [shown_instance(instance), f"solution = {solution.walks if isinstance(solution, Answer) else solution!r}"]
    if better is not None:
        lines.append(f"better = {getattr(better, 'tour', better.walks)}  # costs {better.cost}")
    return "\n".join(lines)


def shown_instance(instance: Instance) -> str:
    """Code for a plain matrix, and else the JSON. Each is one line, since pytest puts a mark before every line."""
    has_matrix = instance._fields["has_matrix"]
    if (instance.n**2 if has_matrix else len(instance._links())) > _MOST_ARCS:
        return f"# {instance!r} is too large to show"
    counts_from_zero = list(instance.labels) == list(range(instance.n))
    if has_matrix and counts_from_zero:
        return f"instance = routecert.Instance({', '.join(_arguments_of(instance))})"
    order = "" if counts_from_zero else f", in which 0, 1, ... stand for {list(instance.labels)}"
    return f"# As a file instance.json{order}:\n{json.dumps(json.loads(instance.to_json()))}"


def _arguments_of(instance: Instance) -> list[str]:
    arguments = [repr(_literal(instance._native.rows())), f"problem={instance.problem!r}"]
    for name in _KEYWORDS:
        value = getattr(instance, name)
        is_needed = name == "terminals" and instance.problem == "steiner-cycle"
        if value or is_needed or (name in ("start", "end") and value is not None):
            arguments.append(f"{name}={_literal(value)!r}")
    return arguments


def _literal(value: Any) -> Any:
    """With fractions as strings, which need no import."""
    if isinstance(value, (list, tuple)):
        return [_literal(item) for item in value]
    return str(value) if isinstance(value, Fraction) else value
