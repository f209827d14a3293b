"""Input that could be read in two ways is read as it is meant, refused, or remarked on."""
import itertools
import pydoc
from fractions import Fraction

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import routecert
from routecert import InputError, Instance, Notice, certify
from routecert.testing import assert_feasible, assert_within

pytestmark = pytest.mark.filterwarnings("error", "ignore::routecert.RoutineNotice")
MATRIX = [[0, 1, 3, 4], [6, 0, 2, 3], [4, 5, 0, 2], [3, 4, 6, 0]]
FLEET = dict(capacity=5, demands=[2, 3, 0, 4], depot=2)


def graph_of(labels):
    return nx.relabel_nodes(nx.DiGraph(np.array(MATRIX)), dict(enumerate(labels)))


@pytest.mark.parametrize("labels", [[2, 0, 3, 1], [1, 3, 2, 4], np.array([2, 0, 3, 1])])
def test_a_list_for_shuffled_numbers_is_refused(labels):
    graph = graph_of(labels)
    for keywords in dict(penalties=[5, 6, 7, 8]), dict(capacity=9, demands=np.arange(4)):
        with pytest.raises(InputError, match="is a list, but the vertices are in the order"):
            Instance(graph, **keywords)
    by_label = pd.Series({label: 10 * label for label in sorted(labels)})
    assert Instance(graph, penalties=by_label).penalties == tuple(10 * label for label in labels)


@pytest.mark.parametrize("labels", [[1, 2, 3, 4], [70, 5, 31, 9], "dacb"])
def test_other_lists_are_in_the_order_of_the_nodes(labels):
    assert Instance(graph_of(labels), penalties=[5, 6, 7, 8]).penalties == (5, 6, 7, 8)


@pytest.mark.parametrize("keywords", [dict(penalties={8, 2, 3, 4}), dict(penalties=pd.DataFrame([[5, 6, 7, 8]])),
                                      dict(capacity=9, demands={0, 2, 3, 4}), dict(terminals=pd.DataFrame([[2, 3]])),
                                      dict(required=[{1, 0}])])
def test_what_has_no_order_is_no_list(keywords):
    with pytest.raises(InputError, match="must be a list"):
        Instance(MATRIX, **keywords)


def test_the_views_of_networkx_name_terminals_and_edges():
    graph = graph_of("dacb")
    part = graph.subgraph("ab")
    assert set(Instance(graph, terminals=part.nodes).terminals) == {"a", "b"}
    assert set(Instance(graph, required=part.edges).required) == {("a", "b"), ("b", "a")}


@pytest.mark.parametrize("keywords", [dict(start=True), dict(terminals=np.array([True, False]))])
def test_a_truth_value_is_no_vertex(keywords):
    with pytest.raises(InputError, match="True.* is not one of the vertices"):
        Instance([[0, 1], [1, 0]], **keywords)
    assert Instance(nx.Graph([(False, True)]), start=True).start is True


def test_a_depot_by_default():
    graph = graph_of("dacb")
    for demands in {"c": 1, "b": 1}, {("a", "c"): 1}:
        with pytest.warns(Notice, match="the depot is taken to be the first vertex, 'd'"):
            Instance(graph, capacity=5, demands=demands)
        assert Instance(graph, capacity=5, demands=demands, depot="a").depot == "a"
    assert Instance(graph, capacity=5, demands=[0, 1, 1, 1]).depot == "d"  # no other could be meant
    with pytest.raises(InputError, match="unless depot= names another"):
        Instance(MATRIX, capacity=5, demands=FLEET["demands"])


def test_the_demands_are_those_that_are_named():
    graph = graph_of("dacb")
    graph.edges["a", "c"]["demand"] = 3
    graph.nodes["b"]["bins"] = 1
    for demands in {"b": 1}, "bins":
        instance = Instance(graph, capacity=5, demands=demands, depot="d")
        assert (instance.problem, instance.demands, instance.required) == ("cvrp", (0, 0, 0, 1), ())
    graph.edges["c", "b"]["bins"] = 2
    instance = Instance(graph, capacity=5, demands="bins", depot="d")
    assert (instance.problem, instance.demands, instance.required) == ("carp", (0, 0, 0, 1), (("c", "b"),))


def test_new_ends_replace_the_old_with_a_notice():
    path = Instance(MATRIX, start=0)
    with pytest.warns(Notice, match="the data's start 0 is left out"):
        assert Instance(path, end=2).start is None
    assert Instance(path, start=0, end=2).start == 0


@pytest.mark.parametrize("keywords, problem", [(dict(penalties=[1, 1, 1, 1]), "prize-collecting"), (FLEET, "cvrp"),
                                               (dict(k=2), "cycle-cover")])
def test_every_new_problem_drops_what_it_does_not_take(keywords, problem):
    with pytest.warns(Notice, match=f"^read as {problem}, without the data's open ends$"):
        assert Instance(Instance(MATRIX, start=0), **keywords) == Instance(MATRIX, **keywords)


def test_a_notice_keeps_the_label():
    fleet = Instance(graph_of(["the file's depot", "a", "b", "c"]), capacity=5, demands=[0, 1, 1, 1])
    with pytest.warns(Notice) as caught:
        assert Instance(fleet, depot="a").demands == (0, 0, 1, 1)
    assert str(caught[0].message).startswith("the data's depot \"the file's depot\" becomes a vertex")


def test_false_lifts_a_condition_of_a_file(tmp_path):
    path = tmp_path / "path.json"
    path.write_text(Instance(MATRIX, start=0, hamiltonian=True).to_json())
    assert Instance(path, open=False, hamiltonian=False) == Instance(MATRIX)
    for data in path, MATRIX:
        with pytest.raises(InputError, match="start= makes the walk open, but open is False"):
            Instance(data, open=False, start=0)


def test_an_open_walk_that_returns():
    with pytest.warns(Notice, match="pays for that step"):
        assert certify(MATRIX, [0, 1, 2, 3, 0], start=0).cost == 8
    assert certify(MATRIX, [0, 1, 2, 3, 0], start=0, end=0).cost == 8


@pytest.mark.parametrize("solution", [nx.DiGraph([(0, 1), (2, 3), (1, 3), (3, 0)]), pd.DataFrame([[3, 2, 1, 0]])])
def test_a_graph_or_a_frame_is_no_tour(solution):
    with pytest.raises(InputError, match="must be a list of vertices"):
        certify(MATRIX, solution)


@pytest.mark.parametrize("keywords", [{}, dict(k=4), dict(capacity=9, demands=[0, 1, 1, 1])])
def test_arcs_are_no_routes(keywords):
    arcs = [(0, 1), (2, 3), (1, 2), (3, 0)]
    for solution in arcs, np.array(arcs):
        with pytest.raises(InputError, match="list of arcs"):
            certify(MATRIX, solution, **keywords)


def test_pairs_that_are_routes_or_a_path():
    assert certify(MATRIX, [(0, 1), (3, 2), (2, 2)], **FLEET).cost == 15
    assert certify(MATRIX, [(0, 1), (2, 3)], k=2).cost == 15
    with pytest.raises(InputError, match="list of arcs"):
        certify(MATRIX, [(0, 1), (1, 2), (2, 3)], open=True)


def test_tuple_labels_that_have_become_rows():
    tour = [(0, 0), (0, 1), (1, 1), (1, 0)]
    graph = graph_of(tour)
    for rows in np.array(tour), np.array(tour).tolist(), [np.array(tour)]:
        assert certify(graph, rows).tour == [*tour, (0, 0)]


def test_routes_that_can_be_read_only_once():
    groups = (route for is_depot, route in itertools.groupby(range(4), lambda v: v == 2) if not is_depot)
    assert certify(MATRIX, groups, **FLEET).cost == 15
    assert assert_within(MATRIX, (reversed([1, 0]), iter([3])), 1, **FLEET).cost == 15


def test_a_sum_of_float32s():
    costs = (np.random.default_rng(1).random((12, 12)) + 1).astype(np.float32)
    tour = np.arange(12)
    total = costs[tour, np.roll(tour, -1)].sum()
    assert certify(costs, tour, cost=total, bound="plain").cost == assert_feasible(costs, tour, cost=total)
    assert assert_feasible(costs, tour) != Fraction(str(total))
    with pytest.raises(routecert.RejectedSolution, match="misreported"):
        certify(costs, tour, cost=total + np.float32(0.001))
    with pytest.raises(routecert.RejectedSolution, match="misreported"):
        certify([[0, 10**7], [1, 0]], [0, 1], cost=np.float32(10**7))


def test_a_claim_that_division_has_rounded():
    tight = [[0, 1, 2], [1, 0, 1], [1, 1, 0]]
    with pytest.warns(Notice, match='write "4/3"'):
        assert certify(tight, [0, 2, 1], claim=4 / 3).claim.refuted
    assert certify(tight, [0, 2, 1], claim="4/3").claim.proved and certify(tight, [0, 2, 1], claim=1.35).claim.proved


def test_a_notebook_tells_the_labels_as_text():
    page = routecert.solve(graph_of(["<script>", '"><img>', "\ud800", 1]))._repr_html_()
    assert "0: &#x27;&lt;script&gt;&#x27;" in page and "<script" not in page and "<img" not in page
    assert "Their labels" not in routecert.solve(MATRIX)._repr_html_()


def test_help_explains_the_fields():
    text = pydoc.render_doc(routecert, renderer=pydoc.plaintext)
    assert "lower_bound: no solution costs less" in text and "cases: how many failed" in text
    assert "_Default" not in text
