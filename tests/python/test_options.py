"""The keywords are the rows of the table of options, and messages name them as keywords."""
import functools
import inspect
import json
from concurrent.futures import ThreadPoolExecutor

import costly
import pytest

import routecert
from routecert import _core

COSTS = [[0, 1, 2], [2, 0, 1], [1, 2, 0]]


@pytest.mark.parametrize("function, command, only_in_python, only_in_table, other_defaults", [
    (routecert.solve, "solve", "data problem progress keywords", "", "bound"),
    (routecert.certify, "certify", "data solution cost problem progress keywords", "", "bound"),
    (routecert.Instance, "read", "data demands penalties required route_cost must_serve", "", "weight"),
    (routecert.generate, "generate", "", "", ""),
    (routecert.fuzz, "fuzz", "solver progress", "against input_format count_from timeout engine threads steps contract",
     "problem variant count"),
])
def test_a_signature_follows_the_table(function, command, only_in_python, only_in_table, other_defaults):
    parameters, rows = inspect.signature(function).parameters, _core.options_of(command)
    assert parameters.keys() - rows.keys() == set(only_in_python.split())
    assert rows.keys() - parameters.keys() == set(only_in_table.split())
    defaults = {name: int(one.default) if isinstance(one.default, bool) else one.default
                for name, one in parameters.items() if name in rows and one.default not in (None, one.empty)}
    assert {name for name, default in defaults.items() if str(default) != rows[name][0]} == set(other_defaults.split())


@pytest.mark.parametrize("keywords, message", [
    (dict(effort=0), "effort is 0, but must be positive"),
    (dict(effort=None), "effort is None, which is not a finite number"),
    (dict(effort="5%"), "effort is '5%', which is not a finite number"),
    (dict(gap="-5%"), "gap is -0.05, but must be at least 0"),
    (dict(threads=-1), "threads is -1, but must be an integer from 0"),
    (dict(seed=2**64), "must be an integer from 0 to 18446744073709551615"),
    (dict(polish=0), "polish is 0, but must be True or False"),
    (dict(engine=1), "engine is 1, but must be a str"),
])
def test_a_bad_value(keywords, message):
    with pytest.raises(routecert.InputError, match=message):
        routecert.solve(COSTS, **keywords)


def test_a_percentage_may_have_blanks():
    assert routecert.solve(COSTS, gap=" 5 %").cost == 3


def test_the_constructor_may_be_wrapped(monkeypatch):
    plain = routecert.Instance.__init__
    monkeypatch.setattr(routecert.Instance, "__init__", functools.wraps(plain)(lambda *all: plain(*all)))
    assert routecert.Instance(COSTS).problem == "atsp"


def test_a_word_that_users_try():
    with pytest.raises(TypeError, match="did you mean 'optimal'"):
        routecert.solve(COSTS, exact=True)


def test_a_label_stays_as_it_is(tmp_path):
    path = tmp_path / "streets --open.csv"
    path.write_text("from,to,cost\nGate --open,B,0\nB,Gate --open,0\nB,C,1\n")
    with pytest.warns(routecert.Notice) as caught, pytest.raises(routecert.NoSolution, match='"Gate --open"'):
        routecert.solve(path)
    assert any(f"{path}:1: each row is read as one-way; with two_way=True" in str(one.message) for one in caught)


def test_a_notice_is_not_sorted_by_its_first_words(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "revisits are allowed").write_text("0 1\n1 0")
    with pytest.warns(routecert.Notice, match="^revisits are allowed.*two_way=True has no effect") as caught:
        routecert.Instance("revisits are allowed", two_way=True)
    assert {one.category for one in caught} == {routecert.Notice}


def test_every_thread_gets_keywords(tmp_path):
    path = tmp_path / "points.csv"
    path.write_text("x,y\n0,0\n3,4\n")

    def message(_):
        with pytest.raises(routecert.InputError) as caught:
            routecert.solve(path, round="none", decimals=1, threads=2)
        return str(caught.value)

    with ThreadPoolExecutor(2) as pool:
        for text in pool.map(message, range(4)):
            assert text.endswith('round="none" takes no decimals=; to cut distances off there, give round="down"')


def test_the_checker_names_the_keyword():
    verdict = routecert.check(json.dumps(costly.long_distances(6_000, 50_000)))
    assert verdict.message.endswith("; unlimited=True lifts this limit")
