"""Tests of single arguments. Each error names the keyword."""

from __future__ import annotations

import inspect
import operator
import os
import reprlib
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence, Set
from fractions import Fraction
from typing import Any

from ._errors import InputError, warn
from ._numbers import Exact, exact, is_from


def given_to(function: Callable[..., Any], arguments: Mapping[str, Any]) -> dict[str, Any]:
    """From the `locals()` of a call, without the arguments that are None by default and in this call."""
    defaults = inspect.unwrap(function).__kwdefaults__ or {}
    return {name: value for name, value in arguments.items() if value is not None or defaults.get(name, 0) is not None}


def whole(name: str, value: Any, least: int, most: int = 2**31 - 1) -> int:
    if isinstance(value, bool) or not hasattr(value, "__index__") or not least <= operator.index(value) <= most:
        raise InputError(f"{name} is {reprlib.repr(value)}, but must be an integer from {least} to {most}")
    return operator.index(value)


def _is_bool(value: Any) -> bool:
    return isinstance(value, bool) or is_from(value, "numpy", "bool_")


def flag(name: str, value: Any) -> bool:
    if not _is_bool(value):
        raise InputError(f"{name} is {reprlib.repr(value)}, but must be True or False")
    return bool(value)


def text(name: str, value: Any) -> str:
    if not isinstance(value, str):
        raise InputError(f"{name} is {reprlib.repr(value)}, but must be a str")
    return encodable(value)


def number(name: str, value: Any) -> Exact:
    return claimed_ratio(value) if name == "claim" else exact(value, name)


def claimed_ratio(claim: Any) -> Exact:
    ratio = exact(claim, "claim")
    simple = Fraction(ratio).limit_denominator(1000)
    if isinstance(claim, float) and simple != ratio and float(simple) == claim:  # it matters in every tight example
        warn([f'the claim is the decimal {claim}, which is not quite {simple}; for that, write "{simple}"'])
    return ratio


def encodable(value: str) -> str:
    """Without the lone surrogates that stand for the odd bytes in a file's name."""
    return value.encode(errors="replace").decode()


def is_collection(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes)) and getattr(value, "ndim", 1) != 0


def items(name: str, value: Any) -> list[Any]:
    """The members, where their order is of no account. NetworkX's views of nodes and edges are sets."""
    return list(value) if isinstance(value, Set) else in_order(name, value)


def in_order(name: str, value: Any, wanted: str = "a list") -> list[Any]:
    # A frame would give the names of its columns, and a graph its nodes in the order in which they were added.
    if (not is_collection(value) or isinstance(value, (Mapping, Set)) or is_from(value, "pandas", "DataFrame")
            or is_from(value, "networkx", "Graph")):
        raise InputError(f"{name} must be {wanted}, but its type is {type(value).__name__}")
    return list(value)


def is_path(value: Any) -> bool:
    return isinstance(value, (str, os.PathLike))


def file_bytes(path: Any, most: int) -> bytes:
    """Raises OSError as `open` does."""
    content = bytearray()
    with open(path, "rb") as file:
        while block := file.read(2**20):
            content += block
            if max(len(content), os.fstat(file.fileno()).st_size) > most:  # a pipe states no size
                raise InputError(f"{os.fsdecode(path)}: the file has more than {most} bytes, the limit")
    return bytes(content)


class Places:
    """Finds the vertex that has a label."""

    def __init__(self, labels: Sequence[Hashable]) -> None:
        self.labels = labels
        self._places = {label: place for place, label in enumerate(labels)}

    def __contains__(self, label: Any) -> bool:
        try:
            place = self._places.get(label)
        except TypeError:  # it is not hashable
            return False
        # True equals 1, but it comes from a mask or a flag.
        return place is not None and (type(label) is int or not _is_bool(label) or _is_bool(self.labels[place]))

    def are_shuffled(self) -> bool:
        """Whether the labels are consecutive integers out of order, as in a graph that was built from its edges."""
        numbers: list[Any] = [label for label in self.labels if hasattr(label, "__index__")]
        return (len(numbers) == len(self.labels) and numbers != sorted(numbers)
                and int(max(numbers)) - int(min(numbers)) == len(numbers) - 1)

    def of(self, label: Any, where: str) -> int:
        if label in self:
            return self._places[label]
        known = (f"{self.labels[0]} to {self.labels[-1]}" if isinstance(self.labels, range)
                 else reprlib.repr(list(self.labels)))
        raise InputError(f"{where}: {reprlib.repr(label)} is not one of the vertices {known}")
