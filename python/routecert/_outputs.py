"""The ways back from a graph to a NumPy array and to NetworkX, for a solver under test."""

from __future__ import annotations

import importlib
import math
import sys
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

from ._errors import InputError
from ._inputs import TWIN_ATTRIBUTE, LinkRow
from ._numbers import Exact, exact, is_float


def to_numpy(rows: list[list[Exact | None]], dtype: Any, fill: Any) -> Any:
    """A new square array of the costs, with 0 on the diagonal and `fill` where there is no arc.

    Without `dtype` nothing is lost: the array is of int64 if that holds all entries, else of float64 if each prints as
    the cost, and else of objects. A float `dtype` rounds. An integer `dtype` must hold all entries.
    """
    np = importlib.import_module("numpy")
    for i, row in enumerate(rows):
        row[i] = 0
    costs = {cost for row in rows for cost in row}
    is_complete = None not in costs
    numbers = [cost for cost in costs if cost is not None]
    if is_complete:
        fill = 0
    elif not is_float(fill) or math.isfinite(fill):
        fill = exact(fill, "fill")
        numbers.append(fill)
    fill_is_finite = not is_float(fill)

    if dtype is None:
        fits = fill_is_finite and all(isinstance(x, int) and -2**63 <= x < 2**63 for x in numbers)
        dtype = np.int64 if fits else np.float64 if all(map(_prints_as_float, numbers)) else object
    dtype = np.dtype(dtype)
    if dtype.kind in "iu" and not fill_is_finite:
        raise InputError(f"some arcs are missing, and {dtype} cannot hold {fill}; pass a number as fill=")
    _check_fit(np, numbers, dtype)
    if not is_complete:
        rows = [[fill if cost is None else cost for cost in row] for row in rows]
    return np.array(rows, dtype=dtype)


def _check_fit(np: Any, numbers: Iterable[Exact], dtype: Any) -> None:
    if dtype.kind == "O":
        return
    if dtype.kind not in "iuf":
        raise InputError(f"dtype must be of integers, floats or objects, not {dtype}")
    if dtype.kind == "f":
        most = int(min(float(np.finfo(dtype).max), sys.float_info.max))
        least = -most
    else:
        least, most = int(np.iinfo(dtype).min), int(np.iinfo(dtype).max)
    for number in numbers:
        if not least <= number <= most or (dtype.kind != "f" and number.denominator != 1):
            raise InputError(f"{dtype} cannot hold the entry {number}")


def _prints_as_float(number: Exact) -> bool:
    return -sys.float_info.max <= number <= sys.float_info.max and exact(float(number)) == number


def _directions(link: LinkRow) -> list[tuple[int, int]]:
    there = (link.tail, link.head)
    return [there, (link.head, link.tail)] if link.two_way and link.tail != link.head else [there]


def to_networkx(labels: Sequence[Hashable], links: Sequence[LinkRow], weight: str, directed: bool,
                node_attributes: Mapping[str, Sequence[Any]]) -> Any:
    """A new DiGraph, or a Graph if `directed` is false, with the labels as nodes. Parallel links make it a multigraph.

    Whole numbers are ints. The others are floats if each prints as the number, and else Fractions. A task has the
    attributes "required", "demand" and "service" that apply. In a directed graph a two-way link is two opposite edges;
    those of a task share a number in "two_way_link", since serving one is enough.
    """
    nx = importlib.import_module("networkx")
    links = links if directed else _undirected(links, labels)
    edges = [(tail, head, number, link) for number, link in enumerate(links)
             for tail, head in (_directions(link) if directed else [(link.tail, link.head)])]
    ends = [(tail, head) if directed else (min(tail, head), max(tail, head)) for tail, head, _, _ in edges]
    keys = [link.key for _, _, _, link in edges]
    has_keys = bool(keys) and None not in keys and len(set(zip(ends, keys))) == len(edges)
    is_multigraph = has_keys or len(set(ends)) < len(edges)
    result = ((nx.Graph, nx.MultiGraph), (nx.DiGraph, nx.MultiDiGraph))[bool(directed)][is_multigraph]()

    result.add_nodes_from((label, {name: values[i] for name, values in node_attributes.items()})
                          for i, label in enumerate(labels))
    fractions = {x for link in links for x in (link.cost, link.demand, link.service or 0) if x.denominator != 1}
    plain: dict[Exact, float] = {x: float(x) for x in fractions} if all(map(_prints_as_float, fractions)) else {}
    for tail, head, number, link in edges:
        amounts = {"demand": link.demand or None, "service": link.service, weight: link.cost}
        attributes: dict[str, Any] = {name: plain.get(x, x) for name, x in amounts.items() if x is not None}
        if link.required:
            attributes["required"] = True
        if directed and link.is_task and len(_directions(link)) == 2:
            attributes[TWIN_ATTRIBUTE] = number
        key = [link.key if has_keys else None] if is_multigraph else []
        result.add_edges_from([(labels[tail], labels[head], *key, attributes)])
    return result


def _undirected(links: Sequence[LinkRow], labels: Sequence[Hashable]) -> list[LinkRow]:
    """One link for each edge: a one-way link goes with an opposite one of the same cost."""
    def fault(link: LinkRow, cause: str) -> InputError:
        return InputError(f"the instance is not symmetric: the arc from {labels[link.tail]!r} to "
                          f"{labels[link.head]!r} {cause}")

    edges = []
    unpaired: dict[tuple[int, int, Exact], list[LinkRow]] = {}
    for link in links:
        if link.two_way or link.tail == link.head:
            edges.append(link)
        elif link.is_task:
            raise fault(link, "must be served in that direction")
        elif unpaired.get((link.head, link.tail, link.cost)):
            edges.append(unpaired[link.head, link.tail, link.cost].pop())
        else:
            unpaired.setdefault((link.tail, link.head, link.cost), []).append(link)
    for left in unpaired.values():
        if left:
            raise fault(left[0], f"costs {left[0].cost}, and has no opposite of that cost")
    return edges
