"""Speed, memory and quality with the plain bound: ATSP on matrices beside LKH, and the other problems."""
import json
import re
from fractions import Fraction
from math import log
from pathlib import Path
from statistics import mean

from measuring import BIN, ROUTECERT, Run, Setup, measure, published_values, solve
from page import Row, bullets, paragraphs, percent, table

STAGES = BIN.parent / "tests" / "routecert-stages"
STAGE_NAMES = ["read", "solve", "write", "check"]
TSPLIB = "atsp/*.atsp"
LARGE_TSPLIB = ("kro", "ftv170", "rbg")  # those of 100 vertices or more
CRANE_SIZES, MOST_FOR_LKH = [300, 1000, 3000], 1000
OTHER_SETS = {"CVRP, Fischetti": "acvrp/fischetti/*.vrp", "CVRP, CVRPLIB, `--hamiltonian`": "acvrp/cvrplib/*.vrp",
              "CARP, NEARP": "carp/nearp/*", "CARP, mval": "carp/mval/*", "CARP, lpr": "carp/lpr/*",
              "Rural postman, Campos": "rpp/drpp/*", "Prize-collecting, Chaves and Lorena": "pctsp/*"}


def stages(path: Path, *flags: str) -> dict[str, float]:
    seconds: dict[str, float] = json.loads(measure(STAGES, path, *flags).output)
    return seconds


def stage_row(name: str, seconds: dict[str, float]) -> Row:
    return {"Seconds": name} | {stage: f"{seconds[stage]:.3f}" for stage in STAGE_NAMES}


def run_lkh(program: Path, path: Path, scratch: Path) -> Run:
    parameters = scratch / "lkh.par"
    parameters.write_text(f"PROBLEM_FILE = {path}\nRUNS = 1\n")
    usage = measure(program, parameters)
    return Run(usage, Fraction(re.findall(r"Cost\.min = (\d+)", usage.output)[-1]))


def own_cells(run: Run) -> Row:
    return {"Cost": str(run.cost), "s": f"{run.usage.seconds:.2f}", "MB": f"{run.usage.megabytes:.0f}"}


def lkh_cells(run: Run | None) -> Row:
    return dict(zip(["LKH cost", "LKH s", "LKH MB"], own_cells(run).values())) if run else {}


def facts_on_lkh(ours: dict[Path, Run], peers: dict[Path, Run], optima: dict[Path, int]) -> list[str]:
    facts = [f"LKH takes {sum(peer.usage.seconds for peer in peers.values()):.1f} s and finds "
             f"{sum(peer.cost == optima[path] for path, peer in peers.items())} optima."]
    for name, is_rbg in ("`rbg`", True), ("other", False):
        group = [path for path in peers if path.name.startswith("rbg") == is_rbg]
        own, other = (sum(runs[path].usage.seconds for path in group) for runs in (ours, peers))
        facts.append(f"On the {len(group)} {name} files, routecert takes {own:.2f} s and LKH {other:.2f} s.")
    return facts


def certificate_row(path: Path) -> Row:
    seconds = stages(path)
    solving = sum(seconds[stage] for stage in STAGE_NAMES if stage != "check")
    return {"With revisits": path.stem, "Checking time / solving time": f"{seconds['check'] / solving:.2f}",
            "Certificate size / file size": f"{seconds['certificate_bytes'] / path.stat().st_size:.2f}"}


def tsplib(setup: Setup) -> str:
    if not (paths := setup.files(TSPLIB)):
        return ""
    optima = published_values()
    ours = {path: solve(path, "--hamiltonian") for path in paths}
    proofs = {path: solve(path, "--hamiltonian", "--optimal", "--time-limit", 60) for path in paths}
    peers = {path: run_lkh(setup.lkh, path, setup.scratch) for path in paths if setup.lkh}
    parts = {path: stages(path, "--hamiltonian") for path in paths}
    total = {stage: sum(part[stage] for part in parts.values()) for stage in STAGE_NAMES}
    excess = [float(ours[path].cost / optima[path]) for path in paths]
    proved = {path: run.usage.seconds for path, run in proofs.items() if run.bound == run.cost == optima[path]}

    facts = [f"Solving and checking take {sum(run.usage.seconds for run in ours.values()):.2f} s in all. The costs "
             f"exceed the optima by {percent(mean(excess))} on average, and by {percent(max(excess))} at most.",
             *(facts_on_lkh(ours, peers, optima) if peers else []),
             f"`--optimal` proves {len(proved)} of the {len(paths)} published optima, the slowest in "
             f"{max(proved.values(), default=0):.1f} s."]
    rows = [{"File": path.stem, "Optimum": str(optima[path]), "Bound": f"{float(run.bound):.1f}", **own_cells(run),
             "Checking, s": f"{parts[path]['check']:.3f}",
             "`--optimal`, s": f"{proved[path]:.2f}" if path in proved else "not proved", **lkh_cells(peers.get(path))}
            for path, run in ours.items()]
    return paragraphs(bullets(facts), table(rows), table([stage_row(f"all {len(paths)}", total)]),
                      table([certificate_row(path) for path in paths if path.name.startswith(LARGE_TSPLIB)]))


def stacker_crane(setup: Setup) -> str:
    runs, parts, rows, facts = {}, {}, [], []
    for n, source in setup.generated("atsp", "stacker-crane", CRANE_SIZES).items():
        path = source.with_suffix(".atsp")
        measure(ROUTECERT, "convert", source, "-o", path)
        runs[n], parts[n] = solve(path), stages(path)
        peer = run_lkh(setup.lkh, path, setup.scratch) if setup.lkh and n <= MOST_FOR_LKH else None
        rows.append({"Vertices": str(n), "Ratio": f"{runs[n].ratio():.6f}", **own_cells(runs[n]), **lkh_cells(peer)})
    if len(runs) > 1:
        low, high = min(runs), max(runs)
        small, large = runs[low].usage, runs[high].usage
        checking = {n: 1e9 * part["check"] / part["certificate_bytes"] for n, part in parts.items()}
        facts = [f"From {low:,} to {high:,} vertices, time grows as "
                 f"n^{log(large.seconds / small.seconds, high / low):.2f} and memory as "
                 f"n^{log(large.megabytes / small.megabytes, high / low):.2f}.",
                 f"Checking takes {checking[low]:.0f} ns per byte of the certificate at {low:,}, and "
                 f"{checking[high]:.0f} ns at {high:,}."]
    return paragraphs(bullets(facts), table(rows),
                      table([stage_row(f"{n} vertices", part) for n, part in parts.items()]))


def flags_of(set_name: str) -> list[str]:
    return ["--hamiltonian"] if "hamiltonian" in set_name else []


def set_row(name: str, paths: list[Path]) -> Row:
    runs = {path: solve(path, *flags_of(name)) for path in paths}
    # The published prize-collecting values are for a problem with more constraints.
    published = {} if "Prize" in name else published_values()
    known = [(run, published[path]) for path, run in runs.items() if path in published]
    excess = [float(run.cost / value) for run, value in known]
    return {"Set": name, "Files": str(len(runs)), "Mean ratio": f"{mean(run.ratio() for run in runs.values()):.4f}",
            "Cost above published: mean, worst": f"{percent(mean(excess))}, {percent(max(excess))}" if known else "",
            "Mean bound / published": f"{mean(float(run.bound / value) for run, value in known):.3f}" if known else "",
            "Most s": f"{max(run.usage.seconds for run in runs.values()):.1f}",
            "Most MB": f"{max(run.usage.megabytes for run in runs.values()):.0f}"}


def other_problems(setup: Setup) -> str:
    return table([set_row(name, paths) for name, pattern in OTHER_SETS.items() if (paths := setup.files(pattern))])
