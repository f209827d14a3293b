"""Turns the keywords that pose a problem into a request to the library, which makes all decisions."""

from __future__ import annotations

import os
import reprlib
from collections.abc import Mapping, Sequence
from typing import Any

from . import _core
from ._arguments import Places, encodable, file_bytes, flag, in_order, is_path, items, text, whole
from ._drafts import Draft, Keywords, draft_of_graph, labels_of
from ._errors import InputError
from ._numbers import Exact, exact, is_from

_KINDS = {**_core.field_kinds, "hamiltonian": "flag", "open": "flag", "start": "vertex", "end": "vertex"}
_FOR_READING = [name for name in _core.options_of("read") if name not in (*_KINDS, "problem")]
_FOR_FILES = [name for name in _FOR_READING if name not in ("weight", "no_arc")]


def pose(data: Any, problem: str | None, given: Keywords) -> Draft:
    """`data` is a Draft, which this changes, a path, or what `read_graph` takes."""
    problem = _core.asked_problem(None if problem is None else text("problem", problem),
                                  [name for name, value in given.items() if value is not False])
    is_graph = not is_path(data) and not isinstance(data, Draft)
    if is_graph:
        _refuse(given, _FOR_FILES, "is for files")
        draft, given = draft_of_graph(data, problem, given)
    elif is_path(data):
        draft, given = _from_file(data, problem, given)
    else:
        _refuse(given, _FOR_READING, "is for reading data, and an Instance is read already")
        draft = data
    draft.notices += draft.native.pose(problem, _request(draft, given), draft.labels)
    if is_graph and (remark := draft.native.open_route_trick()):
        draft.notices.append(remark)
    return draft


def _refuse(given: Keywords, names: Sequence[str], cause: str) -> None:
    for name in names:
        if name in given:
            raise InputError(f"{name}= {cause}")


def _from_file(path: Any, problem: str | None, given: Keywords) -> tuple[Draft, Keywords]:
    """Reads as the command line does, and returns the keywords that this leaves to apply."""
    if given.keys() & {"demands", "penalties", "required"}:
        now = {name: given[name] for name in _FOR_READING if name in given}
        options = dict(now)
    else:
        now = {name: value for name, value in given.items() if name not in ("route_cost", "must_serve")}
        options = dict(now)
        options.update({name: encodable(str(now[name])) for name in ("depot", "start", "end") if name in now})
        if "terminals" in now:
            options["terminals"] = [encodable(str(label)) for label in items("terminals", now["terminals"])]
        if problem is not None:
            options["problem"] = problem
    options["file_name"] = encodable(os.fsdecode(path))
    native, notices = _core.read_instance(file_bytes(path, _core.most_file_bytes), options)
    lifted = [name for name in ("hamiltonian", "open") if name in now and not now[name]]  # a flag only turns on
    _core.asked_problem(native.fields()["problem"], [name for name in now if name not in lifted])
    again = [*lifted, "start", "end"] if "open" in lifted else lifted
    left = {name: value for name, value in given.items() if name not in now or name in again}
    return Draft(native, labels_of(native), notices=notices), left


def _request(draft: Draft, given: Keywords) -> Keywords:
    """With exact numbers, and with places for vertices and edges."""
    places = Places(draft.labels)
    request: Keywords = {}
    for name, value in given.items():
        if name == "vehicles" and isinstance(value, str) and value == "file":
            request["vehicles_of_file"] = True
        elif name == "required":
            if not (edges := items(name, value)):
                raise InputError("required lists no edge")
            request[name] = _find_links(name, edges, draft, places)
        elif name == "demands":
            request[name], request["link_demands"] = _split_demands(value, draft, places)
        else:
            request[name] = _converted(name, value, places)
    if "must_serve" in request:
        request["must_serve"].sort()
    return request


def _converted(name: str, value: Any, places: Places) -> Any:
    kind = _KINDS[name]
    if kind == "flag":
        return flag(name, value)
    if kind == "count":
        return whole(name, value, 1)
    if kind == "vertex":
        return places.of(value, name)
    if kind == "vertices":
        return [places.of(label, name) for label in items(name, value)]
    return _per_vertex(name, value, places) if kind == "amounts" else exact(value, name)


def _is_keyed(amounts: Any) -> bool:
    return isinstance(amounts, Mapping) or is_from(amounts, "pandas", "Series")


def _per_vertex(name: str, amounts: Any, places: Places, default: Exact | None = None) -> list[Exact]:
    """From a list in the order of the vertices, or from a mapping."""
    labels = places.labels
    if isinstance(amounts, str):
        raise InputError(f"{name}: no node has the attribute {amounts!r}")
    if _is_keyed(amounts):
        found = {places.of(label, name): amount for label, amount in amounts.items()}
        if len(found) != len(amounts):
            raise InputError(f"{name} lists a vertex twice")
        if default is None and len(found) < len(labels):
            missing = next(label for place, label in enumerate(labels) if place not in found)
            raise InputError(f"{name} has no entry for the vertex {missing!r}")
        values = [found.get(place, default) for place in range(len(labels))]
    else:
        values = in_order(name, amounts, "a list or a dict")
        if places.are_shuffled():
            raise InputError(f"{name} is a list, but the vertices are in the order {reprlib.repr(list(labels))}; say "
                             "which is whose with a dict from the vertices")
    if len(values) != len(labels):
        raise InputError(f"{name} has {len(values)} entries, but there are {len(labels)} vertices")
    return [exact(value, f"{name}[{label!r}]") for label, value in zip(labels, values)]


def _split_demands(demands: Any, draft: Draft, places: Places) -> tuple[list[Exact], dict[int, Exact]]:
    """Those at the vertices, and those on links."""
    on_edges = {key: x for key, x in (demands.items() if _is_keyed(demands) else ())
                if key not in places and isinstance(key, tuple) and key[:1] and key[0] in places}
    if not on_edges:
        return _per_vertex("demands", demands, places, 0), {}
    at_vertices = {key: x for key, x in demands.items() if key not in on_edges}
    numbers = _find_links("demands", list(on_edges), draft, places)
    return (_per_vertex("demands", at_vertices, places, 0) if at_vertices else [],
            {number: exact(on_edges[edge], f"demands[{edge!r}]") for number, edge in zip(numbers, on_edges)})


def _find_links(name: str, edges: Sequence[Any], draft: Draft, places: Places) -> list[int]:
    """The link of each edge, which is (tail, head) or (tail, head, key). A matrix becomes a list of links."""
    draft.native.list_arcs()
    links = draft.links()
    between: dict[tuple[int, int], list[int]] = {}
    for number, link in enumerate(links):
        for ends in {(link.tail, link.head), (link.head, link.tail)} if link.two_way else [(link.tail, link.head)]:
            between.setdefault(ends, []).append(number)
    numbers: dict[int, None] = {}
    for edge in edges:
        parts = in_order(f"each edge of {name}", edge)
        if len(parts) not in (2, 3):
            raise InputError(f"{name}: {edge!r} is neither (tail, head) nor (tail, head, key)")
        found = [number for number in between.get((places.of(parts[0], name), places.of(parts[1], name)), [])
                 if len(parts) == 2 or links[number].key == parts[2]]
        if len(found) != 1:
            raise InputError(f"{name}: there are {len(found)} edges {edge!r}; say which, as (tail, head, key)" if found
                             else f"{name}: there is no edge {edge!r}")
        if found[0] in numbers:
            raise InputError(f"{name}: the edge {edge!r} is listed twice")
        numbers[found[0]] = None
    return list(numbers)
