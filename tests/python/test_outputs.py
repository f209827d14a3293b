"""The ways back to NumPy and NetworkX lose nothing, unless they are asked to."""

import math
import random
from collections import Counter
from fractions import Fraction as F

import networkx as nx
import numpy as np
import pytest

from routecert import Instance, InputError
from routecert._inputs import LinkRow, read_graph
from routecert._outputs import to_networkx

inf = math.inf


def graph_of(labels, links, directed=True):
    return to_networkx(labels, links, "weight", directed, {})


@pytest.mark.parametrize("costs, keywords, dtype, entries", [
    ((1, 2**63 - 1), {}, "int64", (1, 2**63 - 1)), ((1.0, 2.0), {}, "int64", (1, 2)),
    ((1, None), {}, "float64", (1, inf)), (("0.1", 2), {}, "float64", (0.1, 2)),
    (("1/3", None), {}, object, (F(1, 3), inf)), ((2**53 + 1, None), {}, object, (2**53 + 1, inf)),
    ((10**400, 1), {}, object, (10**400, 1)), ((1, None), {"fill": -1}, "int64", (1, -1)),
    ((1, None), {"fill": 0.5}, "float64", (1, 0.5)), (("1/3", None), {"dtype": float}, "float64", (1 / 3, inf)),
    ((1, None), {"dtype": "uint8", "fill": 255}, "uint8", (1, 255)),
    ((1, 2**64 - 1), {"dtype": "uint64"}, "uint64", (1, 2**64 - 1)),
])
def test_arrays(costs, keywords, dtype, entries):
    array = Instance([[7, costs[0]], [costs[1], 7]], no_arc=inf).to_numpy(**keywords)
    assert array.dtype == dtype and array.tolist() == [[0, entries[0]], [entries[1], 0]]


@pytest.mark.parametrize("cost, keywords, words", [
    (None, {"dtype": int}, "fill="), (0.5, {"dtype": int}, "1/2"), (256, {"dtype": "uint8"}, "256"),
    (None, {"dtype": "uint8", "fill": -1}, "-1"), (10**5, {"dtype": "float16"}, "100000"), (1, {"dtype": bool}, "bool"),
])
def test_a_dtype_that_would_change_the_costs(cost, keywords, words):
    with pytest.raises(InputError, match=words):
        Instance([[0, cost], [1, 0]], no_arc=inf).to_numpy(**keywords)


def test_an_array_has_the_cheapest_link_and_no_loop():
    graph = nx.MultiDiGraph()
    graph.add_weighted_edges_from([(0, 1, 5), (1, 0, 5)], required=True, two_way_link=0)
    graph.add_weighted_edges_from([(0, 1, 3), (0, 1, 4), (1, 1, 9)])
    assert Instance(graph).to_numpy().tolist() == [[0, 3], [5, 0]]
    assert Instance(np.ma.masked_equal([[0, 1], [2, 0]], 2)).to_numpy().tolist() == [[0, 1], [inf, 0]]


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_a_graph_comes_back(kind):
    graph = kind()
    graph.add_nodes_from([("a", {"demand": 0}), ((1, 2), {"demand": 3}), ("alone", {"demand": 0})])
    key = ["road"] if graph.is_multigraph() else []
    graph.add_edges_from([("a", (1, 2), *key, {"time": 0.1, "demand": 2, "service": 0.5}),
                          ("a", "a", *key, {"time": 0, "required": True})])
    read = read_graph(graph, weight="time")
    back = to_networkx(read.labels, read.links, "time", graph.is_directed(), {"demand": [0, 3, 0]})
    assert type(back) is kind and nx.utils.graphs_equal(back, graph)


def test_only_a_symmetric_instance_is_undirected():
    graph = Instance([[0, "1/3"], ["1/3", 0]]).to_networkx(directed=False)
    assert type(graph) is nx.Graph and list(graph.edges(data="weight")) == [(0, 1, F(1, 3))]
    with pytest.raises(InputError, match="from 0 to 1 costs 1, and has no opposite"):
        Instance([[0, 1], [2, 0]]).to_networkx(directed=False)
    with pytest.raises(InputError, match="from 'a' to 'b' must be served"):
        graph_of("ab", [LinkRow(0, 1, 1, required=True), LinkRow(1, 0, 1)], directed=False)


def meaning(links):
    """What the links allow and ask for, whatever their order. Only a task needs to be two-way in one piece."""
    found = Counter()
    for link in links:
        ways = frozenset([link[:2], link[1::-1]] if link.two_way else [link[:2]])
        found.update([(ways, link.cost, link[4:7])] if link.is_task else [(way, link.cost) for way in ways])
    return found


@pytest.mark.parametrize("seed", range(20))
def test_mixed_links_survive_a_directed_graph(seed):
    draw = random.Random(seed)
    links = [LinkRow(draw.randrange(4), draw.randrange(4), F(draw.randrange(4), draw.choice([1, 10, 10, 3])),
                     draw.random() < 0.5, draw.random() < 0.3, draw.choice([0, 0, 2])) for _ in range(seed)]
    assert meaning(read_graph(graph_of("abcd", links)).links) == meaning(links)


def test_the_edges_of_a_two_way_task_must_agree():
    graph = graph_of("ab", [LinkRow(0, 1, 1, True, True)])
    graph["a"]["b"]["weight"] = 2
    with pytest.raises(InputError, match="two_way_link"):
        read_graph(graph)
