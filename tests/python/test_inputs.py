"""Each kind of data is read exactly, and as the package that owns it reads it."""

import math
import random
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction as F

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse
from scipy.sparse import csgraph

from routecert._errors import InputError
from routecert._inputs import LinkRow, read_graph
from routecert._numbers import exact

inf, nan = math.inf, math.nan


def rows(data, **keywords):
    """The matrix as the binding takes it, with None for no arc."""
    graph = read_graph(data, **keywords)
    if isinstance(graph.matrix, list):
        assert {type(x) for row in graph.matrix for x in row} <= {int, F, type(None)}
        return graph.matrix
    view = memoryview(graph.matrix)
    assert view.c_contiguous and view.ndim == 2 and view.itemsize == 8 and view.format in "lqd"
    return [[None if not math.isfinite(x) or (graph.mask is not None and graph.mask[i, j]) else F(repr(x))
             for j, x in enumerate(row)] for i, row in enumerate(view.tolist())]


def arcs(data, **keywords):
    return [link[:3] for link in read_graph(data, **keywords).links]


def refused(data, words, **keywords):
    with pytest.raises(InputError) as caught:
        read_graph(data, **keywords)
    assert words in str(caught.value)


@pytest.mark.parametrize("value, number", [
    (0.1, F(1, 10)), (1e23, 10**23), (2.0, 2), (-0.0, 0), (5e-324, F(5, 10**324)), (F(4, 2), 2), ("1/3", F(1, 3)),
    (" 1.05", F(21, 20)), (Decimal("1.10"), F(11, 10)), (Decimal("1E+3"), 1000), (np.float32(0.1), F(1, 10)),
    (np.float16(0.1), F(1, 10)), (np.longdouble("0.1"), F(1, 10)), (np.uint64(2**64 - 1), 2**64 - 1), (np.int8(-3), -3),
])
def test_exact(value, number):
    assert exact(value) == number and type(exact(value)) is type(number)


@pytest.mark.parametrize("value", [True, np.True_, 1j, None, inf, nan, "", "1,5", "1/0", "1e999999999", b"1", [1],
                                   np.timedelta64(1, "s"), pd.Timedelta(1), Decimal("inf"), np.complex64(1)], ids=repr)
def test_what_is_no_number(value):
    with pytest.raises(InputError, match="the claim is .*not a finite number"):
        exact(value, "the claim")


def test_no_optional_package_is_imported():
    code = ("import sys; from routecert import _inputs, _outputs; _inputs.read_graph([[0, '1/3'], [0.5, 0]]);"
            "print(sorted({'numpy', 'pandas', 'scipy', 'networkx'} & set(sys.modules)))")
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "[]\n"


# Lists

@pytest.mark.parametrize("other, number", [(3, 3), (0.1, F(1, 10)), ("1/3", F(1, 3)), (2**53 + 1, 2**53 + 1),
                                           (10**400, 10**400), (np.float32(0.1), F(1, 10))], ids=lambda x: str(x)[:9])
@pytest.mark.parametrize("missing", [None, inf, nan, pd.NA, Decimal("inf"), np.ma.masked], ids=repr)
def test_lists(missing, other, number):
    assert rows(([-1, missing], (other, "ignored"))) == [[0, None], [number, 0]]


def test_lists_of_large_integers_and_of_arrays():
    for large in 2**63 - 1, 2**63:
        assert rows([[0, large], [0, 0]]) == [[0, large], [0, 0]]
    assert rows([np.float32([0, 0.1]), np.array([2**53 + 1, 0])]) == [[0, F(1, 10)], [2**53 + 1, 0]]


@pytest.mark.parametrize("data, words", [
    ([], "empty"), ([[0, 1], [1]], "row 1 has length 1"), ([[0, 1, 2], [1, 0, 2]], "row 0 has length 3"),
    ([1, 2], "row 0"), (["01", "10"], "type is str"), ([{0: 0, 1: 5}, {0: 5, 1: 0}], "type is dict"),
    ([pd.Series([0, 1], index=[1, 0])] * 2, "type is Series"), ({0: {1: 2}}, "dict of dicts"),
    ([[0, True], [1, 0]], "costs[0][1] is True"), ([[0, 1], [-2, 0]], "costs[1][0] is -2, but"),
    ([[0, nan], [-inf, 0]], "costs[1][0] is -inf"), ([[0, nan], [-0.5, 0]], "no_arc=-0.5"),
    ([[0, [1]], [1, 0]], "costs[0][1]"),
    (np.zeros((2, 3)), "(2, 3)"), (np.zeros(4), "(4,)"), (np.zeros((2, 2, 2)), "(2, 2, 2)"), (np.eye(0), "empty"),
    (np.array([[0, "1"], [1, 0]], dtype=object), "costs[0][1] is the text"),
    (np.array([[0, 1], [-inf, 0]]), "costs[1][0] is -inf"), (np.int8([[0, -1], [1, 0]]), "costs[0][1] is -1"),
    (np.float32([[0, -0.1], [1, 0]]), "costs[0][1] is -0.1,"),
])
def test_bad_matrices(data, words):
    refused(data, words)


def test_a_matrix_has_no_weight():
    refused([[0]], "weight=", weight="length")


@pytest.mark.parametrize("make", [list, np.array, np.float32, pd.DataFrame, lambda x: np.array(x, dtype=object)])
@pytest.mark.parametrize("marker", [0, -1, 9999, sys.maxsize, 1e30, -inf, inf, nan])
def test_no_arc(make, marker):
    for other in 2, 2.5:  # the second rounds sys.maxsize in an array
        assert rows(make([[marker, marker], [other, 0]]), no_arc=marker) == [[0, None], [other, 0]]


def test_no_arc_removes_nothing_else():
    assert rows(np.uint8([[0, 255], [1, 0]]), no_arc=-1) == [[0, 255], [1, 0]]
    assert rows(np.array([[0, 1], [2, 0]]), no_arc=1.5) == [[0, 1], [2, 0]]
    assert rows(np.array([[0, 2**62], [2**62 + 1, 0]]), no_arc=float(2**62)) == [[0, None], [2**62 + 1, 0]]
    assert rows(np.float16([[0, 1], [2, 0]]), no_arc=10**400) == [[0, 1], [2, 0]]


@pytest.mark.parametrize("kind", [np.float16, np.float32, np.float64, np.longdouble])
def test_no_arc_may_be_the_largest_float(kind):
    most = np.finfo(kind).max
    assert rows(np.array([[0, most], [1, 0]], dtype=kind), no_arc=most) == [[0, None], [1, 0]]


# NumPy

@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize("code", np.typecodes["AllInteger"] + np.typecodes["Float"])
def test_every_dtype_and_stride(code, order):
    whole = np.arange(36).reshape(6, 6).astype(np.dtype(code).newbyteorder(order))
    whole.flags.writeable = False
    for view in whole, whole.T, whole[::-2, 1::2], np.broadcast_to(whole[1], (6, 6)), whole.view(np.matrix):
        n = len(view)
        assert rows(view) == [[0 if i == j else int(view[i, j]) for j in range(n)] for i in range(n)]


@pytest.mark.parametrize("kind", [np.float16, np.float32, np.float64, np.longdouble])
def test_a_float_is_what_numpy_prints(kind):
    draw = np.random.default_rng(1)
    data = (draw.random((20, 20)) * 10.0 ** draw.integers(-6, 5, (20, 20))).astype(kind) / kind(3)
    np.fill_diagonal(data, 0)
    expected = [[F(str(x)) for x in row] for row in data]
    with np.printoptions(precision=2, legacy="1.13"):
        assert rows(data) == rows(list(data)) == expected


def test_large_and_fractional_entries():
    assert rows(np.uint64([[0, 2**64 - 1], [2**63, 0]])) == [[0, 2**64 - 1], [2**63, 0]]
    assert rows(np.array([[None, F(1, 3)], [inf, "x"]], dtype=object)) == [[0, F(1, 3)], [None, 0]]


@pytest.mark.parametrize("dtype", [bool, complex, "U1", "S1", "m8[s]", "M8[s]", [("a", int)]], ids=str)
def test_other_dtypes(dtype):
    refused(np.zeros((2, 2), dtype=dtype), "dtype")


@pytest.mark.parametrize("dtype", [int, np.float32, np.longdouble, object])
def test_masked_entries_are_no_arcs_and_the_array_is_left_alone(dtype):
    data = np.ma.array([[7, -5], [0, 7]], mask=[[1, 1], [0, 0]], dtype=dtype)
    assert rows(data) == [[0, None], [0, 0]]
    assert rows(data.T) == [[0, 0], [None, 0]]
    assert data.data.tolist() == [[7, -5], [0, 7]] and data.mask.tolist() == [[True, True], [False, False]]


def test_zero_loses_its_sign():
    for data in [[0, -0.0], [0.5, 0]], np.array([[0, -0.0], [0.5, 0]]):
        assert repr(read_graph(data).matrix.tolist()[0][1]) == "0.0"


# pandas

@pytest.mark.parametrize("labels", [list("bca"), [2, 0, 1], [(0, 1), (1, 0), (0, 0)]])
def test_columns_are_aligned_by_label(labels):
    index = pd.Index(labels)
    frame = pd.DataFrame([[0, 1, 2], [3, 0, 4], [5, 6, 0]], index=index, columns=index).iloc[:, [2, 0, 1]]
    assert repr(read_graph(frame).labels) == repr(labels)
    assert rows(frame) == rows(frame.astype("Int64")) == [[0, 1, 2], [3, 0, 4], [5, 6, 0]]


@pytest.mark.parametrize("index, columns, words", [
    ("ab", "ac", "row 'b' but no such column, and a column 'c'"), ([0, 1], "01", "row 0 but"),
    ("aa", "ab", "'a' is repeated in the frame's index"), ("ab", "bb", "'b' is repeated in the frame's columns"),
    ([1, nan], [1, nan], "label 1 of the frame's index is missing"),
])
def test_bad_labels(index, columns, words):
    refused(pd.DataFrame(np.ones((2, 2)), index=list(index), columns=list(columns)), words)


@pytest.mark.parametrize("whole", ["int64", "uint64", "Int64", "UInt64", object, "category"])
@pytest.mark.parametrize("short", ["float32", "Float32", "float64", "Float64", pd.SparseDtype("float32")], ids=str)
def test_each_column_keeps_its_precision(whole, short):
    frame = pd.DataFrame({0: pd.Series([0, 2**53 + 1, 1], dtype=whole), 1: pd.Series([0.1, 0, nan], dtype=short),
                          2: pd.Series([pd.NA, 2**53 + 1, 0], dtype="Int64")})
    assert rows(frame) == [[0, F(1, 10), None], [2**53 + 1, 0, 2**53 + 1], [1, None, 0]]


@pytest.mark.parametrize("column", [[True, True], ["1", "1"], [-1, -1], np.array([1, 1], dtype="m8[s]")])
def test_a_bad_entry_is_named_by_its_labels(column):
    refused(pd.DataFrame({"a": [0.0, 1.0], "b": column}, index=["a", "b"]), "costs['a']['b'] is")


# SciPy

FORMATS = ["coo", "csr", "csc", "lil", "dok", "dia", "bsr"]


@pytest.mark.parametrize("kind", [sparse.coo_matrix, sparse.coo_array])
@pytest.mark.parametrize("form", FORMATS)
def test_sparse_as_csgraph_reads_it(kind, form):
    matrix = kind(([4, 0, 9, 2, 3], ([0, 1, 1, 2, 4], [1, 2, 1, 0, 3])), shape=(5, 5)).asformat(form)
    theirs = csgraph.csgraph_to_masked(matrix.tocsr())
    assert arcs(matrix) == [(i, j, theirs[i, j]) for i in range(5) for j in range(5)
                            if i != j and not theirs.mask[i, j]]
    assert ((1, 2, 0) in arcs(matrix)) == (form != "dia")


def test_repeated_sparse_entries_add_up():
    places = ([0, 0, 1], [1, 1, 0])
    matrix = sparse.coo_matrix((np.int8([100, 100, 1]), places))
    assert arcs(matrix) == [(0, 1, 200), (1, 0, 1)] and matrix.nnz == 3
    matrix = sparse.coo_matrix(([0.1, 0.2, inf], places))
    assert arcs(matrix) == [(0, 1, F(str(matrix.toarray()[0, 1])))]
    assert arcs(sparse.csr_matrix(([3, -1], [1, 1], [0, 2, 2]), shape=(2, 2))) == [(0, 1, 2)]


def test_the_zeros_of_a_block_are_ambiguous():
    matrix = sparse.bsr_matrix(np.array([[0, 1], [0, 0]]), blocksize=(2, 2))
    refused(matrix, "costs[1][0] is a 0 in a block")
    assert arcs(matrix, no_arc=0) == [(0, 1, 1)]
    assert arcs(matrix.tocsr()) == [(0, 1, 1), (1, 0, 0)]


def test_a_sparse_matrix_stays_sparse():
    matrix = sparse.coo_matrix((np.float32([0.1]), ([5], [10**7 - 1])), shape=(10**7, 10**7))
    assert arcs(matrix) == [(5, 10**7 - 1, F(1, 10))]


def test_bad_sparse_matrices():
    refused(sparse.csr_matrix((2, 3)), "(2, 3)")
    refused(sparse.csr_matrix(np.ones((2, 2), dtype=bool)), "dtype bool")
    refused(sparse.csr_matrix([[0, -1], [1, 0]]), "costs[0][1] is -1")


# NetworkX

CLASSES = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]


@pytest.mark.parametrize("kind", CLASSES)
@pytest.mark.parametrize("seed", range(5))
def test_distances_are_those_of_networkx(kind, seed):
    draw = random.Random(seed)
    whole = kind()
    whole.add_nodes_from(draw.sample(range(7), 7))
    for _ in range(14):
        whole.add_edge(draw.randrange(6), draw.randrange(6), weight=draw.randrange(9), time=F(draw.randrange(9), 3))

    def uphill(u, v, d):
        time = min(x["time"] for x in d.values()) if whole.is_multigraph() else d["time"]
        return None if u == 0 else time + v

    views = [whole, whole.subgraph([0, 1, 2, 3, 6]), nx.reverse_view(whole) if whole.is_directed() else whole]
    for graph in views:
        for weight in "weight", "time", None, uphill:
            read = read_graph(graph, weight=weight)
            assert read.labels == list(graph)
            ours = nx.MultiDiGraph()
            ours.add_nodes_from(read.labels)
            for link in read.links:
                ends = read.labels[link.tail], read.labels[link.head]
                ours.add_edges_from([ends, ends[::-1]] if link.two_way else [ends], weight=link.cost)
            assert (dict(nx.all_pairs_dijkstra_path_length(ours))
                    == dict(nx.all_pairs_dijkstra_path_length(graph, weight=weight)))


def test_parallel_edges_loops_and_tasks():
    graph = nx.MultiGraph([("a", "b", "x", {"weight": 0.1, "required": np.True_, "service": "driveway"}),
                           ("a", "b", "y", {"weight": 2, "demand": 1.5, "service": 3, "required": nan}),
                           ("b", "b", "z", {"weight": 0, "load": 4}), ("b", "c", "w", {"weight": inf})])
    assert read_graph(graph).links == [LinkRow(0, 1, F(1, 10), True, True, key="x"),
                                       LinkRow(0, 1, 2, True, False, F(3, 2), 3, "y"), LinkRow(1, 1, 0, True, key="z")]
    links = read_graph(graph, link_attributes={"demand": "load"}, no_arc=0).links
    assert [(link.required, link.demand) for link in links] == [(False, 0), (False, 0), (False, 4)]
    refused(graph, "no edge has the attribute 'lode'", link_attributes={"demand": "lode"})


def test_a_missing_weight_is_1_only_if_nothing_else_can_be_meant():
    assert arcs(nx.path_graph(3)) == [(0, 1, 1), (1, 2, 1)]
    assert arcs(nx.Graph([(0, 1, {"required": True})])) == [(0, 1, 1)]
    refused(nx.path_graph(3), "no edge has the attribute 'length'", weight="length")
    refused(nx.Graph([(0, 1, {"length": 5})]), "(they have ['length'])")
    refused(nx.Graph([(0, 1, {"weight": 5}), (1, 2)]), "the edge (1, 2) has no attribute 'weight'")


@pytest.mark.parametrize("attributes, words", [
    ({"weight": -1}, "the weight of the edge ('a', 'b') is -1"), ({"weight": [1, 2]}, "not a finite number"),
    ({"required": "no"}, "not True or False"), ({"demand": -1}, "'demand' of the edge ('a', 'b') is -1"),
    ({"weight": None, "required": True}, "must be served"),
])
def test_bad_edges(attributes, words):
    refused(nx.DiGraph([("a", "b", attributes)]), words)


def test_bad_weight_functions():
    refused(nx.Graph([(0, 1, {"required": True})]), "same cost both ways", weight=lambda u, v, d: u)
    graph = nx.MultiDiGraph([(0, 1, {"length": 5})])
    refused(graph, "{key: attributes}", weight=lambda u, v, d: d["length"])
    refused(graph, "{key: attributes}", weight=lambda u, v, d: d.get("length", 1))
