"""The exceptions and warnings."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Container, Sequence
from fractions import Fraction
from types import FrameType


class Error(Exception):
    """The base of routecert's exceptions."""


class InputError(Error, ValueError):
    """Input that cannot be read, makes no sense, or is past a limit."""


class NoSolution(Error):
    """The instance is valid and has no solution. The message gives the reason."""


class Undecided(Error):
    """A limit ended the run before it had a solution and a bound, or before it could judge a solution."""


class ContractFailure(Error):
    """A statement of a proof failed on this instance: a bug in routecert, or a false lemma. Please report it."""


class RejectedSolution(Error):
    """The solution given to `certify` is infeasible, or costs something else than is stated."""

    def __init__(self, message: str, reason: str = "infeasible", actual_cost: Fraction | None = None) -> None:
        super().__init__(message)
        self.reason = reason  #: "infeasible" or "misreported"
        self.actual_cost = actual_cost  #: if misreported


class Notice(UserWarning):
    """Something was assumed, left out or not reached."""


class RoutineNotice(Notice):
    """What holds for most instances of a kind: that revisits are allowed, or that no factor is guaranteed."""


def warn(notices: Sequence[str], routine: Container[str] = ()) -> tuple[str, ...]:
    """Issues each notice as a warning about the user's own line, and returns them."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for notice in notices:
        warnings.warn(notice, RoutineNotice if notice in routine else Notice, stacklevel=level)
    return tuple(notices)
