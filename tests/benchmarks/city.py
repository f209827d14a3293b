"""Street networks: the cities, generated grids, and how closely a time limit is kept on them."""
import json
from math import log
from pathlib import Path

from measuring import Run, Setup, solve
from page import Row, bullets, paragraphs, table

CITIES = [f"large/{city}.{kind}.json" for city in ("winnipeg", "hessen-asym", "berlin-center")
          for kind in ("atsp", "steiner", "postman", "chinese")]
GRID_PROBLEMS, GRID_SIZES = ["atsp", "rural-postman"], [1000, 3000, 10000]
LARGEST_FLEET = "large/X-n1001-k43.vrp"


def in_order(setup: Setup, names: list[str]) -> list[Path]:
    return [path for name in names for path in setup.files(name)]


def ratio_cell(run: Run) -> str:
    return "optimal" if run.cost == run.bound else f"{run.ratio():.4f}" if run.bound else "none"


def cells(run: Run) -> Row:
    return {"Ratio": ratio_cell(run), "s": f"{run.usage.seconds:.2f}", "MB": f"{run.usage.megabytes:.0f}"}


def cities(setup: Setup) -> str:
    return table([{"File": path.stem, **cells(solve(path))} for path in in_order(setup, CITIES)])


def grids(setup: Setup) -> str:
    facts, rows = [], []
    for problem in GRID_PROBLEMS:
        runs = {n: solve(path) for n, path in setup.generated(problem, "streets", GRID_SIZES).items()}
        rows += [{"Problem": problem, "Vertices": str(n), **cells(run)} for n, run in runs.items()]
        if len(runs) > 1:
            low, high = min(runs), max(runs)
            growth = log(runs[high].usage.seconds / runs[low].usage.seconds, high / low)
            facts.append(f"For {problem}, time grows as n^{growth:.2f} from {low:,} to {high:,} vertices.")
    return paragraphs(bullets(facts), table(rows))


def time_limit(setup: Setup) -> str:
    runs = {path: solve(path, "--time-limit", 2) for path in in_order(setup, [*CITIES, LARGEST_FLEET])}
    return table([{"File": path.stem, "Wall s": f"{run.usage.wall_seconds:.2f}", "Ratio": ratio_cell(run),
                   "Guarantee": json.loads(run.usage.output)["guarantee"] or "none"} for path, run in runs.items()])
