"""An instance of the library beside the caller's labels, as a graph gives it before a problem is posed."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import Any

from . import _core
from ._arguments import encodable
from ._errors import InputError
from ._inputs import LINK_ATTRIBUTES, LinkRow, read_graph
from ._numbers import is_from

Keywords = dict[str, Any]


@dataclass
class Draft:
    """An instance that may still change."""

    native: _core.Instance
    labels: Sequence[Hashable]
    keys: Sequence[Hashable] = ()  #: of each link, if they come from a multigraph
    notices: list[str] = field(default_factory=list)

    def links(self) -> list[LinkRow]:
        rows = self.native.links()
        return [LinkRow(*row, key) for row, key in zip(rows, self.keys or [None] * len(rows))]


def labels_of(native: _core.Instance) -> Sequence[Hashable]:
    """A file's own labels, as ints if all are."""
    fields = native.fields()
    names: list[str] = fields["names"]
    if not names:
        return range(fields["first"], fields["first"] + fields["n"])
    try:
        numbers = tuple(map(int, names))
    except ValueError:
        return tuple(names)
    if list(map(str, numbers)) != names:  # such as "007"
        return tuple(names)
    return numbers


def draft_of_graph(data: Any, problem: str | None, given: Keywords) -> tuple[Draft, Keywords]:
    """Also returns the keywords that are left to pose, with the values of the attributes that they name."""
    given = dict(given)
    attributes = {name: name for name in {None: LINK_ATTRIBUTES, "rural-postman": ["required"],
                                          "carp": ["demand", "service"]}.get(problem, [])}
    if is_from(data, "networkx", "Graph"):
        _take_attributes(data, problem, given, attributes)
    no_arc = given.pop("no_arc", None)
    graph = read_graph(data, weight=given.pop("weight", "weight"), no_arc=no_arc, link_attributes=attributes)

    links = graph.links or []
    own = ("carp" if any(link.demand for link in links) else
           "rural-postman" if any(link.required for link in links) else "atsp")
    costs = {"links": links} if graph.matrix is None else {"matrix": graph.matrix, "mask": graph.mask}
    labels = graph.labels if isinstance(graph.labels, range) else tuple(graph.labels)
    keys = [link.key for link in links]
    draft = Draft(_core.Instance(), labels, keys if any(key is not None for key in keys) else ())
    draft.native.assign({"problem": own, "n": len(labels), "names": _names(labels), **costs})
    if no_arc is None and (remark := draft.native.apply_no_arc()):
        draft.notices.append(remark)
    return draft, given


def _take_attributes(graph: Any, problem: str | None, given: Keywords, of_links: dict[str, str]) -> None:
    """Resolves the keywords that name an attribute of the nodes or edges, or leave it at its usual name."""
    def of_nodes(attribute: str) -> dict[Hashable, Any]:
        return {node: found[attribute] for node, found in graph.nodes(data=True) if attribute in found}

    def is_on_edges(attribute: Any) -> bool:
        return isinstance(attribute, str) and any(attribute in found for _, _, found in graph.edges(data=True))

    demands = given.get("demands")
    if "demand" in of_links and is_on_edges(demands):
        of_links["demand"] = given["demands"]
    elif demands is not None and problem is None:
        del of_links["demand"]  # an attribute that the caller did not name must not turn cvrp into carp

    for name, usual, is_wanted in (("demands", "demand", problem in ("cvrp", "carp") or "capacity" in given),
                                   ("penalties", "penalty", problem == "prize-collecting")):
        attribute = given.get(name, usual if is_wanted else None)
        if isinstance(attribute, str) and (values := of_nodes(attribute)):
            given[name] = values
    for name, link_field in ("demands", "demand"), ("required", "required"):
        if isinstance(given.get(name), str) and problem in (None, "carp", "rural-postman"):
            attribute = of_links[link_field] = given.pop(name)
            if not is_on_edges(attribute):
                raise InputError(f"{name}: nothing in the graph has the attribute {attribute!r}")


def _names(labels: Sequence[Hashable]) -> list[str]:
    """What the library's messages call the vertices. The names must differ, as those of 1 and "1" would not."""
    if labels == range(len(labels)):
        return []
    for spelling in "{!s}", "{!r}":
        names = [encodable(spelling.format(label)) for label in labels]
        if len(set(names)) == len(names):
            return names
    return [f"{name}#{place}" for place, name in enumerate(names)]
