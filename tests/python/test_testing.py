"""routecert.testing: the assertions, and the strategies for Hypothesis."""
import json
import subprocess
import sys

import numpy as np
import planted
import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from hypothesis.errors import Unsatisfiable

import routecert
from routecert.testing import assert_feasible, assert_verified, assert_within, instances

pytestmark = pytest.mark.filterwarnings("ignore::routecert.RoutineNotice")

MATRIX = [[0, 1, 5], [5, 0, 1], [1, 5, 0]]


def seeded(examples):
    return settings(max_examples=examples, derandomize=True, database=None, deadline=None, report_multiple_bugs=False,
                    phases=[Phase.generate, Phase.shrink], suppress_health_check=[HealthCheck.too_slow])


def drawn(strategy, examples):
    seen = []
    seeded(examples)(given(strategy)(lambda instance: seen.append(instance)))()
    return seen


def pasted(error, folder=None):
    """The instance that a failure shows."""
    if "instance.json:" in str(error):
        (folder / "instance.json").write_text(str(error).split("instance.json:\n")[1].splitlines()[0])
        return routecert.Instance(folder / "instance.json")
    code = str(error).split("instance = ")[1].split("\nsolution = ")[0]
    return eval(code, {"routecert": routecert})


def undecided_case():
    instance = routecert.generate("cvrp", 14, seed=2)
    return instance, routecert.solve(instance, bound="plain")


@pytest.mark.parametrize("solver, claim, max_n, kind", planted.FAULTS)
def test_hypothesis_finds_and_shrinks_a_planted_fault(solver, claim, max_n, kind):
    tried = []

    @seeded(200)
    @given(instances(max_n=max_n))
    def holds(instance):
        tried.append(instance)
        if claim:
            assert_within(instance, solver(instance), claim)
        else:
            assert_feasible(instance, solver(instance))

    with pytest.raises(ZeroDivisionError if kind.startswith("exception") else AssertionError) as failure:
        holds()
    smallest = tried[-1]  # Hypothesis ends by running it again
    assert smallest.n <= 5
    if failure.type is AssertionError:
        assert pasted(failure.value) == smallest


@pytest.mark.parametrize("family", [None, "sparse"])
def test_the_strategy_poses_every_problem_and_variant_with_a_solution(family):
    seen = drawn(instances("all", variant="all", family=family, max_n=5), 150)
    assert len({instance.problem for instance in seen}) == 7
    assert any(instance.vehicles for instance in seen) and any(instance.open for instance in seen)
    for instance in seen[::5]:
        assert_feasible(instance, routecert.solve(instance, bound="plain"))


def test_the_strategy_keeps_what_a_family_promises():
    for instance in drawn(instances(family="symmetric", min_n=4, max_n=6), 60):
        costs = instance.to_numpy().copy()
        np.fill_diagonal(costs, 0)
        assert 4 <= instance.n <= 6 and (costs == costs.T).all()
        assert (costs[:, None, :] <= costs[:, :, None] + costs[None, :, :]).all()


def test_a_bad_ratio_is_no_failure_of_the_solution():
    with pytest.raises(routecert.InputError, match="claim is 0.5"):
        assert_within(MATRIX, [0, 1], 0.5)


def test_bad_arguments_of_a_strategy_are_no_counterexample():
    with pytest.raises(routecert.InputError, match="closure"):
        instances(family="closur")


def test_assert_verified():
    certificate = routecert.solve(MATRIX).certificate
    assert assert_verified(certificate).cost == 3
    forged = json.loads(certificate)
    forged["instance"]["costs"][0][1] = 2
    with pytest.raises(AssertionError, match="breaks the rule"):
        assert_verified(json.dumps(forged))


def test_assert_feasible():
    assert assert_feasible(MATRIX, [0, 2, 1]) == 15
    assert assert_feasible(MATRIX, [0, 1, 2], cost=3) == 3
    with pytest.raises(AssertionError, match="4"):
        assert_feasible(MATRIX, [0, 1, 2], cost=4)
    for wrong in [0, 1], [0, 1, 7], None:
        with pytest.raises(AssertionError) as failure:
            assert_feasible(MATRIX, wrong)
        assert pasted(failure.value) == routecert.Instance(MATRIX)


def test_assert_within_shows_the_better_solution():
    assert_within(MATRIX, [0, 2, 1], 5)
    with pytest.raises(AssertionError, match="15 is more than 49/10 times 3") as failure:
        assert_within(MATRIX, [0, 2, 1], 4.9)
    better = eval(str(failure.value).split("better = ")[1])
    assert assert_feasible(MATRIX, better) == 3
    with pytest.raises(AssertionError):
        assert_within(MATRIX, [0, 1], 100)


@pytest.mark.parametrize("problem", ["atsp", "steiner-cycle", "rural-postman", "cvrp", "carp", "prize-collecting",
                                     "cycle-cover"])
@pytest.mark.parametrize("family", ["closure", "fractional", "sparse"])
def test_a_failure_shows_an_instance_that_can_be_pasted(problem, family, tmp_path):
    instance = routecert.generate(problem, 4, family=family)
    with pytest.raises(AssertionError) as failure:
        assert_feasible(instance, None)
    assert pasted(failure.value, tmp_path) == instance


def test_an_undecided_case_is_no_pass():
    with pytest.raises(routecert.Undecided, match="neither proved nor refuted"):
        assert_within(*undecided_case(), 1, bound="plain")


def test_hypothesis_discards_an_undecided_case():
    case = undecided_case()

    @seeded(1)
    @given(st.none())
    def holds(_):
        assert_within(*case, 1, bound="plain")

    with pytest.raises(Unsatisfiable):
        holds()


def test_the_assertions_need_no_hypothesis():
    script = f"""
import sys
sys.modules["hypothesis"] = None
from routecert import testing
testing.assert_within({MATRIX}, [0, 1, 2], 1)
try:
    testing.instances()
except ImportError as error:
    print(error)
"""
    assert "needs Hypothesis" in subprocess.run([sys.executable, "-c", script], check=True, text=True,
                                                capture_output=True).stdout
