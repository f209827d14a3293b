"""The tight bound beside the plain one, and its costs beside those of HGS-CVRP."""
import json
import re
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from statistics import mean

from measuring import ROUTECERT, Run, Setup, measure, published_values, solve
from page import Row, bullets, paragraphs, percent, table

SETS = {
    "CVRP, the X files": ["acvrp/cvrplib/X-*.vrp", "large/X-*.vrp"],
    "CVRP, Fischetti": ["acvrp/fischetti/*.vrp"],
    "CARP": ["carp/undirected/*", "large/egl-*", "large/DI-NEARP-*"],
}
# Uchoa et al. (2017), as listed by CVRPLIB. The index of the tests does not cover large/.
BEST_KNOWN_LARGE = {"X-n106-k14": 26362, "X-n120-k6": 13332, "X-n157-k13": 16876, "X-n200-k36": 58578,
                    "X-n251-k28": 38684, "X-n502-k39": 69226, "X-n1001-k43": 72355}


@dataclass
class Comparison:
    name: str
    best_known: int | None
    plain: Run
    tight: Run
    checking_seconds: float
    hgs_cost: Fraction | None

    def of_best_known(self) -> float | None:
        return float(self.tight.bound / self.best_known) if self.best_known else None

    def checking_share(self) -> float:
        """Of solving without its check. The floor keeps the clock's ticks from dividing by zero."""
        return self.checking_seconds / max(self.tight.usage.seconds - self.checking_seconds, 0.001)


def hgs_cost(program: Path, path: Path, seconds: float, scratch: Path) -> Fraction:
    """With a time limit, HGS-CVRP restarts until that much CPU time is used."""
    solution = scratch / f"{path.stem}.sol"
    measure(program, path, solution, "-t", f"{seconds:.2f}", "-seed", 1, "-log", 0)
    return Fraction(re.findall(r"Cost (\S+)", solution.read_text())[-1])


def compare(setup: Setup, path: Path) -> Comparison:
    certificate = setup.scratch / "certificate.json"
    tight = solve(path, "--bound", "tight", "--cert", certificate)
    checking = measure(ROUTECERT, "check", certificate, "--json")
    if Fraction(json.loads(checking.output)["lower_bound"]) != tight.bound:
        raise SystemExit(f"{path}: the stored certificate proves another bound")
    hgs = setup.hgs if path.name.startswith("X-") else None
    return Comparison(path.stem, published_values().get(path, BEST_KNOWN_LARGE.get(path.stem)), solve(path), tight,
                      checking.seconds, hgs_cost(hgs, path, tight.usage.seconds, setup.scratch) if hgs else None)


def bound_cells(kind: str, run: Run) -> Row:
    return {f"{kind} bound": f"{float(run.bound):.1f}".removesuffix(".0"), f"{kind} s": f"{run.usage.seconds:.2f}"}


def row(result: Comparison) -> Row:
    tight, share = result.tight, result.of_best_known()
    return {"File": result.name, "Best known": str(result.best_known or ""), **bound_cells("Plain", result.plain),
            **bound_cells("Tight", tight), "Checking, s": f"{result.checking_seconds:.2f}",
            "MB": f"{tight.usage.megabytes:.0f}", "Cost": str(tight.cost), "Ratio": f"{tight.ratio():.4f}",
            "Bound / best known": f"{share:.4f}" if share else "",
            **({"HGS cost": str(result.hgs_cost)} if result.hgs_cost else {})}


def figures(title: str, results: list[Comparison]) -> str:
    facts = [f"The mean ratio is {mean(result.tight.ratio() for result in results):.4f}, and with the plain bound "
             f"{mean(result.plain.ratio() for result in results):.4f}."]
    if shares := [share for result in results if (share := result.of_best_known())]:
        facts.append(f"Bound / best known is {mean(shares):.4f} on average, and at least {min(shares):.4f}.")
    facts.append(f"Checking takes at most {max(result.checking_share() for result in results):.2f} of the time of "
                 "solving.")
    if excess := [float(result.tight.cost / result.hgs_cost) for result in results if result.hgs_cost]:
        facts.append(f"The costs exceed those of HGS-CVRP by {percent(mean(excess))} on average, and by "
                     f"{percent(max(excess))} at most.")
    return paragraphs(f"### {title}\n", bullets(facts), table([row(result) for result in results]))


def bounds(setup: Setup) -> str:
    return paragraphs(*(figures(title, [compare(setup, path) for path in paths])
                        for title, patterns in SETS.items() if (paths := setup.files(*patterns))))
