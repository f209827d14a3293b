"""The exceptions and warnings, and the library's messages in Python's terms."""

from __future__ import annotations

import re
import sys
import warnings
from collections.abc import Iterable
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


_ROUTINE = ("revisits are allowed", "no factor is guaranteed")

# A flag stands at the beginning of a word, so that the "--" in a file's name stays.
_FLAG = r"(?<![^\s(])(?:certify )?--"
_SPELLINGS = [(re.compile(_FLAG + flag + r"(?![\w-])"), keyword) for flag, keyword in [
    (r"(hamiltonian|open|optimal|paper|reverse|two-way|unlimited)", "{}=True"),
    (r"(round|format|problem|vehicles) (nearest|down|up|none|edges|points|matrix|atsp|rural-postman|file)", '{}="{}"'),
    (r"(no-arc|decimals|capacity)[ =](-?\d+(?:[./]\d+)?)", "{}={}"),
    (r'(start|end) ("[^"]*"|[^\s-]\S*)$', "{}={}"),
    (r"(capacity|count-from|decimals|depot|end|format|k|no-arc|problem|round|seed|start|terminals|time-limit|tour"
     r"|vehicles|weight|demands|penalties|required|route-cost|must-serve)", "{}="),
]]


def reworded(message: str) -> str:
    """With keywords in the place of the command line's flags."""
    for flag, keyword in _SPELLINGS:
        message = flag.sub(lambda found: keyword.format(found[1].replace("-", "_"), *found.groups()[1:]), message)
    return message


def warn(notices: Iterable[str]) -> tuple[str, ...]:
    """Issues each notice as a warning about the user's own line, and returns them as they were worded."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    messages = tuple(map(reworded, notices))
    for message in messages:
        warnings.warn(message, RoutineNotice if message.startswith(_ROUTINE) else Notice, stacklevel=level)
    return messages
