"""Street networks: the cities, generated grids, and how closely a time limit is kept on them."""
import json
from math import log
from pathlib import Path

from measuring import ROUTECERT, Run, Setup, measure, solve
from page import Row, bullets, paragraphs, table

CITIES = [f"large/{city}.{kind}.json" for city in ("winnipeg", "hessen-asym", "berlin-center")
          for kind in ("atsp", "steiner", "postman", "chinese")]
GRID_PROBLEMS, GRID_SIZES = ["atsp", "rural-postman"], [1000, 3000, 10000]
LARGEST_FLEET = "large/X-n1001-k43.vrp"
LARGE_MATRIX = 3000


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


def stopped_at_once(problem: str, path: Path) -> Row:
    """What a limit cannot cut short: reading a matrix, writing it into the certificate, and checking that."""
    solution, certificate = path.with_suffix(".solution"), path.with_suffix(".certificate")
    measure(ROUTECERT, "solve", path, "--time-limit", "1e-9", "--solution", solution, "--cert", certificate)
    certifying = measure(ROUTECERT, "certify", path, solution, "--time-limit", 0.1)
    checking = measure(ROUTECERT, "check", certificate)
    return {f"`certify --time-limit 0.1`, {LARGE_MATRIX:,} vertices": problem,
            "Wall s": f"{certifying.wall_seconds:.2f}", "`check` alone": f"{checking.wall_seconds:.2f}"}


def time_limit(setup: Setup) -> str:
    runs = {path: solve(path, "--time-limit", 2) for path in in_order(setup, [*CITIES, LARGEST_FLEET])}
    rows = [{"File": path.stem, "Wall s": f"{run.usage.wall_seconds:.2f}", "Ratio": ratio_cell(run),
             "Guarantee": json.loads(run.usage.output)["guarantee"] or "none"} for path, run in runs.items()]
    matrices = [stopped_at_once(problem, path) for problem in ("atsp", "cvrp")
                for path in setup.generated(problem, "euclidean", [LARGE_MATRIX]).values()]
    return paragraphs(table(rows), table(matrices))
