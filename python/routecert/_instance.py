"""An instance of a routing problem, in the labels of the data that it came from."""

from __future__ import annotations

import enum
import math
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

from . import _core, _outputs
from ._arguments import given_to
from ._drafts import Draft, labels_of
from ._errors import warn
from ._inputs import LinkRow
from ._numbers import Exact
from ._posing import pose


class _Default(enum.Enum):
    WEIGHT = enum.auto()  # None has a meaning of its own: every edge costs 1

    def __repr__(self) -> str:
        return "'weight'"


class Instance:
    """A graph with a problem on it. It never changes; `Instance(instance, ...)` poses another on the same graph.

    `data` is a nested list, a NumPy array, a pandas frame, a SciPy sparse matrix, a NetworkX graph, a path or an
    Instance. Keywords name vertices by its own labels, and imply the problem unless that is given:

    - steiner-cycle: `terminals`.
    - rural-postman: `required`, a list of edges or the name of an edge attribute.
    - cvrp and carp: `capacity` and `demands`, and `depot` (by default the first vertex), `route_cost`, `must_serve` and
      `vehicles`. Demands are a list, the name of an attribute, or a mapping from vertices or, for carp, edges.
    - prize-collecting: `penalties`, a list, a mapping or the name of a node attribute.
    - cycle-cover: `k`.

    A list of demands or penalties is in the order of the vertices, and a mapping or a pandas Series goes by label.

    `hamiltonian` forbids revisits, and `open`, `start` and `end` make the walk open. `weight` chooses the costs of a
    graph or file, and a cost of `no_arc` is no arc. `format`, `round`, `decimals` and `two_way` are for files.
    """

    __slots__ = ("_native", "_labels", "_keys", "_fields", "_rows")
    _native: _core.Instance
    _labels: Sequence[Hashable]
    _keys: Sequence[Hashable]
    _fields: dict[str, Any]
    _rows: tuple[LinkRow, ...] | None

    def __init__(self, data: Any, *, problem: str | None = None, weight: Any = _Default.WEIGHT, no_arc: Any = None,
                 terminals: Iterable[Hashable] | None = None, required: Iterable[Any] | str | None = None,
                 depot: Hashable = None, capacity: Any = None, demands: Any = None, route_cost: Any = None,
                 must_serve: Iterable[Hashable] | None = None, vehicles: int | str | None = None,
                 penalties: Any = None, k: int | None = None, hamiltonian: bool | None = None,
                 open: bool | None = None, start: Hashable = None, end: Hashable = None, format: str | None = None,
                 round: str | None = None, decimals: int | None = None, two_way: bool | None = None) -> None:
        given = {name: value for name, value in given_to(Instance.__init__, locals()).items()
                 if name not in ("self", "data", "problem") and value is not _Default.WEIGHT}
        if isinstance(data, Instance):
            data = Draft(data._native.copy(), data._labels, data._keys)
        draft = pose(data, problem, given)
        self._adopt(draft)
        warn(draft.notices)

    def _adopt(self, draft: Draft) -> None:
        self._native, self._labels, self._keys = draft.native, draft.labels, draft.keys
        self._fields = draft.native.fields()
        self._rows = None

    @classmethod
    def _of(cls, native: _core.Instance) -> Instance:
        """Takes over a valid instance of the library."""
        instance = cls.__new__(cls)
        instance._adopt(Draft(native, labels_of(native)))
        return instance

    @property
    def problem(self) -> str:
        return str(self._fields["problem"])

    @property
    def n(self) -> int:
        return len(self._labels)

    @property
    def labels(self) -> Sequence[Any]:
        """The vertices, in the order of the rows of `to_numpy()`, of `demands` and of `penalties`."""
        return self._labels

    @property
    def hamiltonian(self) -> bool:
        return not self._fields.get("revisits", True)

    @property
    def open(self) -> bool:
        return "ends" in self._fields

    @property
    def start(self) -> Any:
        return self._label(self._fields.get("ends", {}).get("from"))

    @property
    def end(self) -> Any:
        return self._label(self._fields.get("ends", {}).get("to"))

    @property
    def terminals(self) -> tuple[Any, ...]:
        return self._labelled(self._fields.get("terminals", ()))

    @property
    def required(self) -> tuple[tuple[Any, ...], ...]:
        """The edges that must be served: the required ones, or those with a demand."""
        return tuple(self._edge(number) for number, link in enumerate(self._links()) if link.is_task)

    @property
    def depot(self) -> Any:
        return self._label(self._fields.get("depot"))

    @property
    def capacity(self) -> Exact | None:
        return self._fields.get("capacity")

    @property
    def demands(self) -> tuple[Exact, ...]:
        """At the vertices. `to_networkx()` has those on edges."""
        return tuple(self._fields.get("demands", ()))

    @property
    def route_cost(self) -> Exact:
        return self._fields.get("route_cost") or 0

    @property
    def must_serve(self) -> tuple[Any, ...]:
        return self._labelled(self._fields.get("must_serve", ()))

    @property
    def vehicles(self) -> int | None:
        return self._fields.get("vehicles")

    @property
    def penalties(self) -> tuple[Exact, ...]:
        return tuple(self._fields.get("penalties", ()))

    @property
    def k(self) -> int | None:
        return self._fields.get("k")

    def to_numpy(self, *, dtype: Any = None, fill: Any = math.inf) -> Any:
        """A new square array of the costs, with 0 on the diagonal and `fill` for no arc. Only a `dtype` rounds."""
        return _outputs.to_numpy(self._native.rows(), dtype, fill)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        if copy is False:
            raise ValueError("an Instance holds no array to share")
        return self.to_numpy(dtype=dtype)

    def to_networkx(self, *, weight: str = "weight", directed: bool = True) -> Any:
        """A new graph with the labels as nodes, which have the attribute "demand" or "penalty" where that applies."""
        amounts = {name: values for name, values in (("demand", self.demands), ("penalty", self.penalties)) if values}
        links: Sequence[LinkRow] = self._links()
        if self._fields["has_matrix"]:
            links = [LinkRow(tail, head, cost) for tail, row in enumerate(self._native.rows())
                     for head, cost in enumerate(row) if cost is not None]
        return _outputs.to_networkx(self._labels, links, weight, directed, amounts)

    def to_json(self) -> str:
        """The text of a JSON instance, in which the vertices count from 0."""
        return self._native.to_json()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Instance):
            return NotImplemented
        return self is other or (tuple(self._labels) == tuple(other._labels)
                                 and self._native.poses_the_same(other._native))

    def __hash__(self) -> int:
        return hash((self.problem, self.n))

    def __repr__(self) -> str:
        conditions = [name for name in ("hamiltonian", "open") if getattr(self, name)]
        return f"<Instance: {', '.join([self.problem, f'n={self.n}', *conditions])}>"

    def __getstate__(self) -> tuple[Any, ...]:
        not_in_json = {name: value for name, value in self._fields.items()
                       if name in ("first", "names", "named_vehicles", "must_serve")}
        return self.to_json(), not_in_json, self._labels, self._keys

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        json, not_in_json, labels, keys = state
        native, _ = _core.read_instance(json.encode(), {"format": "json"})
        native.assign(not_in_json)
        self._adopt(Draft(native, labels, keys))

    def _label(self, vertex: int | None) -> Any:
        return None if vertex is None else self._labels[vertex]

    def _labelled(self, vertices: Iterable[int]) -> tuple[Any, ...]:
        return tuple(self._labels[vertex] for vertex in vertices)

    def _links(self) -> tuple[LinkRow, ...]:
        if self._rows is None:
            self._rows = tuple(Draft(self._native, self._labels, self._keys).links())
        return self._rows

    def _edge(self, number: int) -> tuple[Any, ...]:
        link = self._links()[number]
        return (*self._labelled([link.tail, link.head]), *self._key(number))

    def _key(self, number: int) -> tuple[Hashable, ...]:
        return (self._keys[number],) if self._keys else ()


def generate(problem: str, n: int, *, family: str | None = None, seed: int = 1, variant: str = "plain") -> Instance:
    """A seeded instance that has a solution: the one that `routecert generate` writes."""
    return Instance._of(_core.generate(given_to(generate, locals())))
