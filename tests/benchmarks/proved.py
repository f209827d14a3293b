"""Both checkers, on the certificates of all benchmark files."""
import json
from dataclasses import dataclass
from pathlib import Path

import city
import speed
import tight
from measuring import BIN, Setup, Usage, measure, solve
from page import Row, bullets, paragraphs, table

TSPLIB = "TSPLIB, `--hamiltonian`"
# The effort scales the search for a tight bound too. Without that, it changes only the solution.
QUICK = ("--effort", "0.01")

Job = tuple[Path, tuple[str, ...]]  # an instance, and the flags of `solve`


@dataclass
class Result:
    name: str
    usual: Usage
    proved: Usage


def all_jobs(setup: Setup) -> dict[Job, str]:
    """Each with its set. The sets overlap, and a job counts for the first."""
    jobs: dict[Job, str] = {}

    def add(group: str, paths: list[Path], *flags: str) -> None:
        for path in paths:
            jobs.setdefault((path, flags), group)

    add(TSPLIB, setup.files(speed.TSPLIB), "--hamiltonian", *QUICK)
    add("TSPLIB, with revisits", setup.files(speed.TSPLIB), *QUICK)
    add("TSPLIB, `--optimal`", setup.files(speed.TSPLIB), "--hamiltonian", "--optimal")
    add("Stacker crane", [*setup.generated("atsp", "stacker-crane", speed.CRANE_SIZES).values()], *QUICK)
    for name, pattern in speed.OTHER_SETS.items():
        add(name, setup.files(pattern), *speed.flags_of(name), *QUICK)
    for name, patterns in tight.SETS.items():
        add(f"{name}, plain bound", setup.files(*patterns), *QUICK)
        add(f"{name}, tight bound", setup.files(*patterns), "--bound", "tight")
    add("Cities", setup.files(*city.CITIES), *QUICK)
    for problem in city.GRID_PROBLEMS:
        add("Street grids", [*setup.generated(problem, "streets", city.GRID_SIZES).values()], *QUICK)
    return jobs


def best_run(checker: str, certificate: Path) -> Usage:
    """A short run is the best of three. `measure` stops everything if the checker refuses."""
    runs = [measure(BIN / checker, certificate, "--json")]
    runs += [measure(BIN / checker, certificate, "--json") for _ in range(2) if runs[0].seconds < 1]
    return min(runs, key=lambda usage: usage.seconds)


def check(job: Job, certificate: Path) -> Result:
    path, flags = job
    solve(path, "--derivation", "none", "--cert", certificate, *flags)
    result = Result(path.name, best_run("routecert-check", certificate), best_run("routecert-proved", certificate))
    if json.loads(result.usual.output) != json.loads(result.proved.output):
        raise SystemExit(f"{path} {' '.join(flags)}: the checkers differ\n{result.usual.output}{result.proved.output}")
    return result


def seconds(results: list[Result]) -> tuple[float, float]:
    return sum(result.usual.seconds for result in results), sum(result.proved.seconds for result in results)


def row(group: str, results: list[Result]) -> Row:
    usual, proved = seconds(results)
    slowest = max(results, key=lambda result: result.proved.seconds)
    return {"Set": group, "Files": str(len(results)), "`routecert-check`, s": f"{usual:.2f}",
            "`routecert-proved`, s": f"{proved:.2f}", "Its slowest file": slowest.name,
            "s": f"{slowest.proved.seconds:.2f}",
            "Its most MB": f"{max(result.proved.megabytes for result in results):.0f}"}


def checkers(setup: Setup) -> str:
    if not (jobs := all_jobs(setup)):
        return ""
    groups: dict[str, list[Result]] = {}
    for job, group in jobs.items():
        groups.setdefault(group, []).append(check(job, setup.scratch / "certificate.json"))
    facts = [f"Both checkers verify all {len(jobs)} certificates, with the same cost and bound."]
    if TSPLIB in groups:
        usual, proved = seconds(groups[TSPLIB])
        facts.append(f"On the {len(groups[TSPLIB])} TSPLIB files with `--hamiltonian`, `routecert-proved` takes "
                     f"{proved / usual:.1f} times as long as `routecert-check`.")
    return paragraphs(bullets(facts), table([row(*group) for group in groups.items()]))
