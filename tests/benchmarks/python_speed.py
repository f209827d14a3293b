"""The Python package beside the command line. It is imported only when it is measured, since it may not be built."""
import sys
import tempfile
import time
from collections.abc import Callable
from fnmatch import fnmatch
from pathlib import Path

from measuring import BIN, ROUTECERT, Setup, measure, seconds_of_children, solve
from page import Row, table

sys.path.insert(0, str(BIN.parent / "python"))

RUNS, VERTICES, CASES = 3, 1000, 500
SCRIPT = 'import json, sys\nprint(list(range(json.load(open(sys.argv[1]))["n"])))\n'


def least_seconds(*works: Callable[[], None]) -> list[float]:
    """The works take turns, so that a busy spell of the machine falls on all of them."""
    least = [float("inf")] * len(works)
    for _ in range(RUNS):
        for index, work in enumerate(works):
            before = time.process_time() + seconds_of_children()
            work()
            least[index] = min(least[index], time.process_time() + seconds_of_children() - before)
    return least


def row(work: str, python: float, command: float, form: str) -> Row:
    return {f"Best of {RUNS} runs": work, "Python": f"{python:{form}}", "Command line": f"{command:{form}}"}


def solving(scratch: Path) -> Row:
    import numpy as np
    import routecert

    matrix = np.random.default_rng(1).integers(1, 1000, size=(VERTICES, VERTICES), endpoint=True)
    np.fill_diagonal(matrix, 0)
    path = scratch / "matrix.txt"
    np.savetxt(path, matrix, fmt="%d")
    results = set()

    def call() -> None:
        answer = routecert.solve(matrix, threads=1)
        results.add((answer.cost, answer.lower_bound))

    def command() -> None:
        run = solve(path, "--bound", "tight")
        results.add((run.cost, run.bound))

    in_python, as_command = least_seconds(call, command)
    if len(results) != 1:
        raise SystemExit(f"the call and the command disagree: {results}")
    return row(f"`solve`, {VERTICES:,} vertices: CPU seconds", in_python, as_command, ".2f")


def fuzzing(scratch: Path) -> Row:
    import routecert

    script = scratch / "in_order.py"
    script.write_text(SCRIPT)

    def call() -> None:
        if findings := routecert.fuzz(lambda instance: list(range(instance.n)), problem="atsp", count=CASES):
            raise SystemExit(f"the trivial solver failed: {findings}")

    def command() -> None:
        with tempfile.TemporaryDirectory() as out:
            measure(ROUTECERT, "fuzz", "--problem", "atsp", "--count", CASES, "--out", out, "--threads", 1, "--json",
                    "--against", f"'{sys.executable}' '{script}' {{}}")

    in_python, as_command = least_seconds(call, command)
    return row(f"`fuzz`, {CASES:,} cases: cases per CPU second", CASES / in_python, CASES / as_command, ",.0f")


def beside_the_command(setup: Setup) -> str:
    works = {"python-solve": solving, "python-fuzz": fuzzing}
    return table([work(setup.scratch) for name, work in works.items() if fnmatch(name, setup.only)])
