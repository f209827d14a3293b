"""Reads the graph in a nested list, a NumPy array, a pandas frame, a SciPy sparse matrix or a NetworkX graph.

None of these packages is imported here: whoever has one of their objects has imported it.
"""

from __future__ import annotations

import math
import sys
from array import array
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ._errors import InputError
from ._numbers import CostReader, Exact, exact, is_from, is_missing, printed

#: The fields of a link that an edge may give, each with the usual name of its attribute.
LINK_ATTRIBUTES: Mapping[str, Hashable] = {"required": "required", "demand": "demand", "service": "service"}
#: The attribute in which two opposite edges of a directed graph agree if they are one two-way task.
TWIN_ATTRIBUTE = "two_way_link"


class LinkRow(NamedTuple):
    """A link between the vertices at two places in `Graph.labels`."""

    tail: int
    head: int
    cost: Exact
    two_way: bool = False
    required: bool = False
    demand: Exact = 0
    service: Exact | None = None
    key: Hashable = None  #: the edge's key in a multigraph

    @property
    def is_task(self) -> bool:
        return self.required or self.demand > 0


@dataclass(eq=False)
class Graph:
    """The labels of the vertices, and either a matrix or links. No cost is negative, and nothing is the caller's."""

    labels: Sequence[Hashable]
    #: A C-contiguous 2-D buffer of int64 or float64 (inf and nan are no arc), or a list of rows of Exact | None.
    #: Its diagonal is 0.
    matrix: Any = None
    #: For a buffer: None, or a C-contiguous 2-D buffer of bool that is true where there is no arc.
    mask: Any = None
    links: list[LinkRow] | None = None


def read_graph(data: Any, *, weight: Any = "weight", no_arc: Any = None,
               link_attributes: Mapping[str, Hashable] = LINK_ATTRIBUTES) -> Graph:
    """Reads the data exactly, or raises an InputError that names the place.

    For a NetworkX graph, `weight` gives the costs, and `link_attributes` names the edge attribute for each of
    "required", "demand" and "service" that is to be read.
    """
    costs = CostReader(no_arc)
    if is_from(data, "networkx", "Graph"):
        return _read_networkx(data, weight, costs, link_attributes)
    if weight != "weight":
        raise InputError("weight= chooses the costs of a NetworkX graph, but a matrix has only its entries")
    if is_from(data, "pandas", "DataFrame"):
        return _read_frame(data, costs)
    if is_from(data, "numpy", "ndarray"):
        return _read_array(data, range(_side(data.shape)), costs)
    if "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(data):
        return _read_sparse(data, costs)
    if _is_list(data):
        return _read_lists(data, costs)
    hint = "; networkx.DiGraph and pandas.DataFrame.from_dict read a dict of dicts" if isinstance(data, Mapping) else ""
    raise InputError("the data must be a list of rows, a NumPy array, a pandas frame, a SciPy sparse matrix or a "
                     f"NetworkX graph, but its type is {type(data).__name__}{hint}")


# Matrices


def _side(shape: tuple[int, ...]) -> int:
    if len(shape) != 2 or shape[0] != shape[1]:
        raise InputError(f"a matrix of costs must be square, but this one has the shape {shape}")
    if shape[0] == 0:
        raise InputError("the matrix is empty")
    return int(shape[0])


def _check_dtype(dtype: Any, kinds: str) -> None:
    if dtype.kind not in kinds:
        raise InputError(f"costs must be integers, floats or Fractions, but the matrix has the dtype {dtype}")


def _entry(value: Any, tail: Hashable, head: Hashable, costs: CostReader) -> Exact | None:
    try:
        return costs.read(value)
    except InputError as error:
        raise InputError(f"costs[{tail!r}][{head!r}]{error}") from None


def _read_entries(rows: Any, labels: Sequence[Hashable], costs: CostReader, *, allow_text: bool = False) -> Graph:
    """Reads a square matrix entry by entry. The other ways are only quicker."""
    def read(value: Any, i: int, j: int) -> Exact | None:
        if isinstance(value, str) and not allow_text:
            raise InputError(f"costs[{labels[i]!r}][{labels[j]!r}] is the text {value!r}, not a number")
        return _entry(value, labels[i], labels[j], costs)

    return Graph(labels, [[0 if i == j else read(value, i, j) for j, value in enumerate(row)]
                          for i, row in enumerate(rows)])


def _is_list(value: object) -> bool:
    return isinstance(value, Sequence) and not isinstance(value, (str, bytes, bytearray, memoryview))


def _read_lists(rows: Sequence[Any], costs: CostReader) -> Graph:
    n = _side((len(rows), len(rows)))
    for i, row in enumerate(rows):
        if not (_is_list(row) or (is_from(row, "numpy", "ndarray") and row.ndim == 1)):
            raise InputError(f"row {i} of the matrix must be a list of costs, but its type is {type(row).__name__}")
        if len(row) != n:
            raise InputError(f"the matrix has {n} rows and must be square, but row {i} has length {len(row)}")
    buffer = None if costs.markers else _pack(rows)
    return _read_entries(rows, range(n), costs, allow_text=True) if buffer is None else Graph(range(n), buffer)


def _pack(rows: Sequence[Any]) -> memoryview | None:
    """The rows as a buffer, if they hold only plain costs that it keeps exactly."""
    n = len(rows)
    entries: list[Any] = []
    for row in rows:
        entries.extend(row)
    entries[::n + 1] = [0] * n
    kinds = set(map(type, entries))
    if kinds == {int}:
        if min(entries) < 0 or max(entries) >= 2**63:
            return None
        return memoryview(array("q", entries)).cast("B").cast("q", [n, n])
    if not kinds <= {int, float, type(None)}:
        return None
    entries = [math.inf if value is None else value or 0 for value in entries]  # -0.0 is 0
    if any(value < 0 or (value > 2**53 and type(value) is int) for value in entries):
        return None
    return memoryview(array("d", entries)).cast("B").cast("d", [n, n])


def _read_array(data: Any, labels: Sequence[Hashable], costs: CostReader) -> Graph:
    np = sys.modules["numpy"]
    _check_dtype(data.dtype, "iufO")
    # A plain copy, also of a subclass. The view drops a byte order that is native but spelled out, as buffers show it.
    values = np.array(data, dtype=data.dtype.type, order="C").view(data.dtype.type)
    absent = np.zeros(values.shape, dtype=bool)
    if is_from(data, "numpy.ma", "MaskedArray"):
        absent |= np.ma.getmaskarray(data)
    if values.dtype.kind == "f":
        absent |= np.isnan(values) | (values == np.inf) | (values == costs.float_marker(values.dtype.type))
    elif values.dtype.kind != "O":
        limits = np.iinfo(values.dtype)
        for marker in costs.markers:
            if isinstance(marker, int) and limits.min <= marker <= limits.max:
                absent |= values == values.dtype.type(marker)
    np.fill_diagonal(absent, False)
    np.fill_diagonal(values, 0)
    values[absent] = 0

    if not _fits_buffer(values):
        rows = ([None if gone else value for value, gone in zip(*row)] for row in zip(values, absent))
        return _read_entries(rows, labels, costs)
    if values.dtype.kind != "f":
        return Graph(labels, values.astype(np.int64, copy=False), absent if absent.any() else None)
    doubles = _as_printed(np.abs(values))  # -0.0 is 0
    doubles[absent] = np.inf
    return Graph(labels, doubles)


def _fits_buffer(values: Any) -> bool:
    """Whether all entries are valid costs that int64 or float64 keeps exactly."""
    if values.dtype.kind == "O" or values.dtype.itemsize > 8 or values.min() < 0:
        return False
    return bool(values.dtype.kind == "f" or int(values.max()) < 2**63)


def _as_printed(values: Any) -> Any:
    """The doubles that print as these floats do. Widening alone would turn a float32 of 0.1 into 0.10000000149."""
    np = sys.modules["numpy"]
    if values.dtype.itemsize == 8:
        return values.astype(np.float64, copy=False)
    distinct, places = np.unique(values.ravel(), return_inverse=True)
    return np.array([float(printed(value)) for value in distinct])[places].reshape(values.shape)


def _read_frame(frame: Any, costs: CostReader) -> Graph:
    _side(frame.shape)
    labels = frame.index.tolist()
    row_of, column_of = _places(labels, "index"), _places(frame.columns.tolist(), "columns")
    if row_of.keys() != column_of.keys():
        row = next(label for label in row_of if label not in column_of)
        column = next(label for label in column_of if label not in row_of)
        raise InputError(f"the frame has a row {row!r} but no such column, and a column {column!r} but no such row; "
                         "if they are in the same order, set frame.columns = frame.index, or the reverse")
    frame = frame.iloc[:, [column_of[label] for label in labels]]
    dtypes = set(frame.dtypes)
    if len(dtypes) == 1 and is_from(dtypes.pop(), "numpy", "dtype"):
        return _read_array(frame.to_numpy(), labels, costs)
    # One array for all columns would round large integers, and widen short floats.
    return _read_entries(zip(*(_column_values(column) for _, column in frame.items())), labels, costs)


def _places(labels: Sequence[Hashable], axis: str) -> dict[Hashable, int]:
    places: dict[Hashable, int] = {}
    for place, label in enumerate(labels):
        if is_missing(label):
            raise InputError(f"label {place} of the frame's {axis} is missing")
        if places.setdefault(label, place) != place:
            raise InputError(f"the label {label!r} is repeated in the frame's {axis}")
    return places


def _column_values(column: Any) -> Any:
    """The entries in the column's own precision. Iterating over a Series would widen float32."""
    if is_from(column.dtype, "numpy", "dtype"):
        return column.to_numpy()
    stored = getattr(column.dtype, "numpy_dtype", None)
    if stored is not None and stored.kind == "f":
        return column.to_numpy(dtype=stored, na_value=math.nan)
    values = column.array
    return [values[i] for i in range(len(values))]


def _read_sparse(matrix: Any, costs: CostReader) -> Graph:
    """As in scipy.sparse.csgraph, the stored entries are the arcs, zeros too, but for the zeros that pad DIA."""
    n = _side(matrix.shape)
    _check_dtype(matrix.dtype, "iuf")
    stored = matrix.tocoo()
    # Repeated entries add up as in toarray(), but Python's integers do not wrap around.
    values = stored.data if stored.dtype.kind == "f" else stored.data.tolist()
    sums: dict[tuple[int, int], Any] = {}
    for arc, value in zip(zip(stored.row.tolist(), stored.col.tolist()), values):
        sums[arc] = sums[arc] + value if arc in sums else value

    has_padding = matrix.format == "bsr" and tuple(matrix.blocksize) != (1, 1)
    links = []
    for (tail, head), value in sorted(sums.items()):
        cost = None if tail == head else _entry(value, tail, head, costs)
        if cost == 0 and has_padding:
            raise InputError(f"costs[{tail}][{head}] is a 0 in a block of a BSR matrix, which may be an arc or "
                             "padding; pass no_arc=0 if zeros are no arcs, or matrix.tocsr() if they are")
        if cost is not None:
            links.append(LinkRow(tail, head, cost))
    return Graph(range(n), links=links)


# NetworkX


class _Edge(NamedTuple):
    tail: Hashable
    head: Hashable
    key: Hashable  #: None unless the graph is a multigraph
    attributes: Mapping[Hashable, Any]

    def __str__(self) -> str:
        return f"the edge {self[:2] if self.key is None else self[:3]!r}"


class _OneParallelEdge(dict[Hashable, Any]):
    """What a weight function gets in a multigraph: {key: attributes}, as from NetworkX, but for one edge at a time."""

    def __missing__(self, key: Hashable) -> Any:
        raise InputError(f"the weight function asks for {key!r}, but in a multigraph it gets {{key: attributes}} for "
                         "one edge at a time; write min(... for attributes in d.values())")

    def get(self, key: Hashable, default: Any = None) -> Any:
        # d.get("length", 1) would make every cost 1 in silence.
        return self[key]


def _read_networkx(graph: Any, weight: Any, costs: CostReader, names: Mapping[str, Hashable]) -> Graph:
    labels = list(graph)
    if not labels:
        raise InputError("the graph has no nodes")
    if graph.is_multigraph():
        edges = [_Edge(*edge) for edge in graph.edges(keys=True, data=True)]
    else:
        edges = [_Edge(tail, head, None, attributes) for tail, head, attributes in graph.edges(data=True)]
    present = {name: None for edge in edges for name in edge.attributes}
    if weight == "weight" and present.keys() <= {*names.values(), *LINK_ATTRIBUTES.values()}:
        weight = None  # nothing could have been meant as a cost, so each edge costs 1, as in NetworkX
    chosen = [name for field, name in names.items() if name != LINK_ATTRIBUTES[field]]
    for name in chosen if weight is None or callable(weight) else [weight, *chosen]:
        if edges and name not in present:
            hint = "; name the costs with weight=, or pass weight=None for costs of 1" if name == weight else ""
            raise InputError(f"no edge has the attribute {name!r} (they have {list(present)}){hint}")

    place = {label: i for i, label in enumerate(labels)}
    links = [(edge, link) for edge in edges
             for link in _edge_links(edge, place, not graph.is_directed(), weight, costs, names)]
    return Graph(labels, links=_join_twins(links))


def _join_twins(links: Sequence[tuple[_Edge, LinkRow]]) -> list[LinkRow]:
    """The links, with one two-way task for each pair of edges that to_networkx made of one."""
    joined: list[LinkRow] = []
    place_of_twin: dict[Hashable, int] = {}
    for edge, link in links:
        twin = edge.attributes.get(TWIN_ATTRIBUTE) if link.is_task and not link.two_way else None
        place = len(joined) if twin is None else place_of_twin.setdefault(twin, len(joined))
        if place == len(joined):
            joined.append(link)
        elif joined[place] == link._replace(tail=link.head, head=link.tail, key=joined[place].key):
            joined[place] = joined[place]._replace(two_way=True)
        else:
            raise InputError(f"{edge} has the same {TWIN_ATTRIBUTE!r} as another, but is not its equal opposite")
    return joined


def _edge_links(edge: _Edge, place: Mapping[Hashable, int], two_way: bool, weight: Any, costs: CostReader,
                names: Mapping[str, Hashable]) -> Iterator[LinkRow]:
    tail, head = place[edge.tail], place[edge.head]
    required, demand, service = _task(edge, names)
    is_task = required or demand > 0
    if tail == head and is_task:
        costs = CostReader(None)  # no_arc does not remove it
    cost = back = _edge_cost(edge, weight, costs)
    if two_way and callable(weight):
        # NetworkX calls the function in the direction of travel, so the way back may cost something else.
        back = _edge_cost(edge._replace(tail=edge.head, head=edge.tail), weight, costs)
    if is_task and cost != back:
        raise InputError(f"{edge} must be served, so the weight function must give it the same cost both ways")
    if is_task and cost is None:
        raise InputError(f"{edge} must be served, but its weight says that there is no such link")
    if cost is not None:
        yield LinkRow(tail, head, cost, two_way and cost == back, required, demand, service, edge.key)
    if back is not None and back != cost:
        yield LinkRow(head, tail, back, key=edge.key)


def _edge_cost(edge: _Edge, weight: Any, costs: CostReader) -> Exact | None:
    if weight is None:
        return 1
    if callable(weight):
        given = edge.attributes if edge.key is None else _OneParallelEdge({edge.key: edge.attributes})
        value = weight(edge.tail, edge.head, given)
    elif weight in edge.attributes:
        value = edge.attributes[weight]
    else:
        raise InputError(f"{edge} has no attribute {weight!r}, though others do; set it, or pass a function as weight=")
    try:
        return costs.read(value)
    except InputError as error:
        raise InputError(f"the weight of {edge}{error}") from None


def _task(edge: _Edge, names: Mapping[str, Hashable]) -> tuple[bool, Exact, Exact | None]:
    """Whether the edge is required, its demand, and what serving that costs."""
    def given(field: str) -> Any:
        value = edge.attributes.get(names[field]) if field in names else None
        return None if is_missing(value) else value

    def amount(field: str) -> Exact | None:
        if given(field) is None:
            return None
        where = f"the attribute {names[field]!r} of {edge}"
        number = exact(given(field), where)
        if number < 0:
            raise InputError(f"{where} is {given(field)!s}, but it cannot be negative")
        return number

    required = given("required")
    if required is not None and required not in (False, True):  # the text "no" would count as true
        raise InputError(f"the attribute {names['required']!r} of {edge} is {required!r}, not True or False")
    demand = amount("demand") or 0
    # Without a demand nothing is served, and street maps use "service" for the kind of a road.
    return bool(required), demand, amount("service") if demand else None
